#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>

#include "geometry/point.hpp"

namespace rasterlab {

/// The part of a segment between two parameters.
template <Number T>
struct Interval {
  T enter;
  T leave;

  bool empty() const { return enter > leave; }
};

/// The shortest interval that holds both.
template <Number T>
Interval<T> widened(const std::optional<Interval<T>>& so_far, const Interval<T>& more) {
  if (!so_far) return more;
  return {std::min(so_far->enter, more.enter), std::max(so_far->leave, more.leave)};
}

/// What lies between the segment's ends, at 0 and 1, of an interval on its line.
template <Number T>
std::optional<Interval<T>> between_ends(const Interval<T>& interval) {
  const Interval<T> part{std::max<T>(interval.enter, 0), std::min<T>(interval.leave, 1)};
  if (part.empty()) return std::nullopt;
  return part;
}

/// `direction` is the segment's. An end that was not cut is kept as it is, free of cost and of rounding.
template <Number T, std::size_t N>
Segment<T, N> part_of(const Segment<T, N>& segment, const Vector<T, N>& direction, const Interval<T>& interval) {
  return {interval.enter > 0 ? segment.from + interval.enter * direction : segment.from,
          interval.leave < 1 ? segment.from + interval.leave * direction : segment.to};
}

}  // namespace rasterlab
