// The exact area of a long ring is a sum of fractions whose common denominator grows with each of them. Its sign is
// nearly always plain in doubles.
#pragma once

#include <cmath>
#include <cstddef>
#include <limits>
#include <vector>

#include "geometry/exact.hpp"
#include "geometry/ring.hpp"

namespace rasterlab {

/// The outer ring, and then the holes.
template <Number T>
using Rings = std::vector<std::vector<Point<T>>>;

/// The sign of the rings' signed areas in all: 1 for a ring that runs counter-clockwise with y up. It is exact.
template <Number T>
int area_sign(const Rings<T>& rings) {
  constexpr double kUnderflow = 1e-290;
  constexpr double kRoundingsInATerm = 4;
  double sum = 0;
  double magnitude = 0;
  double terms = 0;
  for (const auto& ring : rings) {
    Vector<double> last{0, 0};
    for (const Point<T>& point : ring) {
      const Vector<T> offset = point - ring.front();  // Before rounding, since a map is far from its origin.
      const Vector<double> next{to_double(offset[kX]), to_double(offset[kY])};
      sum += cross(last, next);
      magnitude += (std::abs(last[kX]) + kUnderflow) * (std::abs(next[kY]) + kUnderflow) +
                   (std::abs(last[kY]) + kUnderflow) * (std::abs(next[kX]) + kUnderflow);
      last = next;
      ++terms;
    }
  }
  const double error = (terms + kRoundingsInATerm) * std::numeric_limits<double>::epsilon() * magnitude + kUnderflow;
  if (std::abs(sum) > error) return sum > 0 ? 1 : -1;  // Never after an overflow.

  T exact = 0;
  for (const auto& ring : rings) exact = exact + twice_signed_area(ring);
  return static_cast<int>(exact > 0) - static_cast<int>(exact < 0);
}

template <Number T>
int area_sign(const std::vector<Point<T>>& ring) {
  return area_sign(Rings<T>{ring});
}

}  // namespace rasterlab
