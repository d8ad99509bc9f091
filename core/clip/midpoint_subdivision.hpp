// Sproull and Sutherland, "A Clipping Divider" (1968): clipping by adding and halving alone.
#pragma once

#include <array>
#include <cstddef>
#include <optional>

#include "clip/outcode.hpp"
#include "geometry/counted.hpp"
#include "geometry/input_error.hpp"

namespace rasterlab {

struct SilentMidpointSubdivision {
  void coded(const auto& /*ends*/, const auto& /*codes*/) {}
  void halved(std::size_t /*end*/, const auto& /*half*/, const auto& /*middle*/, Outcode /*outer_code*/,
              Outcode /*middle_code*/, bool /*outer_half_hidden*/) {}
};

/// Each end of the result is a point of the segment, inside the window, and within `tolerance` of the exact end.
/// A visible part shorter than `tolerance` can be missed.
template <Number T, class Window, class Observer = SilentMidpointSubdivision>
std::optional<Segment<T>> midpoint_subdivision(const Segment<T>& segment, const Window& window, const T& tolerance,
                                               Observer&& observer = {}) {
  if (uncounted([&] { return tolerance <= 0; })) throw InputError("tolerance", "out-of-range");
  std::array ends{segment.from, segment.to};
  std::array codes{outcode(ends[0], window), outcode(ends[1], window)};
  observer.coded(ends, codes);
  const auto gap = [](const T& a, const T& b) { return a < b ? b - a : a - b; };
  const T half = uncounted([] { return T{1} / 2; });

  for (const std::size_t end : {0, 1}) {
    if (codes[end].is_zero()) continue;
    // The first visible point, seen from this end, always lies between `outer` and `inner`.
    Point<T> outer = ends[end];
    Point<T> inner = ends[1 - end];
    Outcode outer_code = codes[end];
    Outcode inner_code = codes[1 - end];
    while ((outer_code & inner_code).is_zero() && gap(outer[kX], inner[kX]) + gap(outer[kY], inner[kY]) > tolerance) {
      const Point<T> middle{outer[kX] * half + inner[kX] * half, outer[kY] * half + inner[kY] * half};
      if (uncounted([&] { return middle == outer || middle == inner; })) break;  // Doubles run out of midpoints.
      const Outcode code = outcode(middle, window);
      const bool outer_half_hidden = !(code & outer_code).is_zero();
      observer.halved(end, Segment<T>{outer, inner}, middle, outer_code, code, outer_half_hidden);
      if (outer_half_hidden) {
        outer = middle;
        outer_code = code;
      } else {
        inner = middle;
        inner_code = code;
      }
    }
    if (!inner_code.is_zero()) return std::nullopt;
    ends[end] = inner;
    codes[end] = inner_code;
  }
  return Segment<T>{ends[0], ends[1]};
}

}  // namespace rasterlab
