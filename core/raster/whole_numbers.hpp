// The classic algorithms put pixel (x, y) around the point (x, y), and work in whole numbers of any size.
#pragma once

#include <algorithm>
#include <cstdint>

#include "geometry/input_error.hpp"
#include "geometry/point.hpp"
#include "geometry/rational.hpp"

namespace rasterlab::scan {

/// The steps first <= k <= last. An algorithm can start at any step, so it never walks what is not seen.
struct StepRange {
  Rational first;
  Rational last;
};

inline Rational half() { return Rational{1} / 2; }
inline Rational ceiling(const Rational& value) { return -(-value).floor(); }

/// A tie goes to the larger neighbour.
inline Rational nearest_whole(const Rational& value) { return (value + half()).floor(); }

inline bool is_whole(const Rational& value) { return value == value.floor(); }

/// Each of these two returns its argument, or throws `InputError`.
inline Point<Rational> checked_pixel(const Point<Rational>& pixel) {
  if (!is_whole(pixel[kX]) || !is_whole(pixel[kY])) throw InputError("points", "out-of-range");
  return pixel;
}

inline Rational checked_radius(const Rational& radius) {
  if (radius < 0 || !is_whole(radius)) throw InputError("radii", "out-of-range");
  return radius;
}

/// The last whole number in (low, high] that passes a test, or else `low`. All that pass must come first.
template <class Test>
Rational last_where(Rational low, Rational high, Test passes) {
  while (low < high) {
    const Rational middle = ((low + high + 1) / 2).floor();
    if (passes(middle)) {
      low = middle;
    } else {
      high = middle - 1;
    }
  }
  return low;
}

/// A pixel, in machine integers.
using Cell = Point<std::int64_t>;

/// Beyond every picture and window, yet near enough for cross products to fit 64 bits.
inline constexpr double kFar = 1'000'000'001;

inline std::int64_t to_machine(const Rational& whole) {
  return static_cast<std::int64_t>(std::clamp(whole.to_double(), -kFar, kFar));
}

inline Cell to_cell(const Point<Rational>& pixel) { return {to_machine(pixel[kX]), to_machine(pixel[kY])}; }

}  // namespace rasterlab::scan
