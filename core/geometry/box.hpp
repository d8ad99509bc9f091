#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "geometry/half_space.hpp"
#include "geometry/input_error.hpp"

namespace rasterlab {

inline constexpr std::array kRectSides{Side::kLeft, Side::kRight, Side::kBottom, Side::kTop};
inline constexpr std::array kBoxSides{Side::kLeft, Side::kRight, Side::kBottom, Side::kTop, Side::kNear, Side::kFar};

/// With y down, as on a screen, the top is the smaller y.
enum class YDirection { kUp, kDown };

/// A closed, axis-aligned rectangle or box.
template <Number T, std::size_t N = 2>
struct Box {
  Point<T, N> min;
  Point<T, N> max;

  /// Throws `InputError` unless `min` is below `max` on every axis.
  void check_not_empty() const {
    for (std::size_t axis = 0; axis < N; ++axis) {
      if (!(min[axis] < max[axis])) throw InputError("window", "empty-window", {axis});
    }
  }

  AxisBoundary<T, N> boundary(Side side, YDirection y = YDirection::kUp) const {
    const std::size_t axis = static_cast<std::size_t>(side) / 2;  // Sides come in pairs, the lower first.
    if (axis >= N) throw InputError("notation", "no-such-side");
    const bool flipped = axis == kY && y == YDirection::kDown;
    const bool lower = (static_cast<std::size_t>(side) % 2 == 0) != flipped;
    return {{side}, axis, lower, lower ? min[axis] : max[axis]};
  }

  /// The box as half-spaces, in the order in which an algorithm will try them.
  std::vector<AxisBoundary<T, N>> boundaries(std::span<const Side> order, YDirection y = YDirection::kUp) const {
    check_not_empty();
    std::vector<AxisBoundary<T, N>> list;
    list.reserve(order.size());
    for (const Side side : order) list.push_back(boundary(side, y));
    return list;
  }
};

}  // namespace rasterlab
