#pragma once

#include <optional>
#include <vector>

#include "clip/point_clipping.hpp"
#include "clip/segment_intersection.hpp"
#include "geometry/edges.hpp"

namespace rasterlab {

struct SilentBruteForce : SilentIntersection {
  void ends_tested(bool /*from_inside*/, bool /*to_inside*/) {}
  void edge_done(const auto& /*edge*/, const auto& /*shared*/) {}
};

/// Intersects the segment with every edge of a convex window, needed or not. What is visible runs from the first
/// to the last of those intersections and of the ends that are inside.
template <Number T, class Window, class Observer = SilentBruteForce>
std::optional<Segment<T>> brute_force(const Segment<T>& segment, const Window& window,
                                      const std::vector<Edge<T>>& edges, Observer&& observer = {}) {
  const bool from_inside = clip_point(segment.from, window);
  const bool to_inside = clip_point(segment.to, window);
  observer.ends_tested(from_inside, to_inside);

  std::optional<Interval<T>> visible;
  if (from_inside) visible = Interval<T>{0, 0};
  if (to_inside) visible = widened(visible, {1, 1});
  for (const Edge<T>& edge : edges) {
    const auto shared = intersect_parametric(segment, edge.segment, observer);
    observer.edge_done(edge, shared);
    if (shared) visible = widened(visible, *shared);
  }
  if (!visible) return std::nullopt;
  return part_of(segment, segment.direction(), *visible);
}

}  // namespace rasterlab
