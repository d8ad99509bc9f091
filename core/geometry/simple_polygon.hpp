// Point in polygon, by the crossing number: Shimrat, "Algorithm 112" (1962).
#pragma once

#include <cstddef>
#include <vector>

#include "geometry/edges.hpp"

namespace rasterlab {

/// What `ray_crosses` usually takes of the `Allowance`, with exact numbers.
inline constexpr double kWorkForARay = 64;

/// Whether a ray from the point towards +x crosses the edge. An edge owns its lower end only, so a ray through
/// a vertex counts once, or else twice or not at all where the outline turns back.
template <Number T>
bool ray_crosses(const Point<T>& point, const Segment<T>& edge) {
  const bool rises = edge.to[kY] > point[kY];
  if ((edge.from[kY] > point[kY]) == rises) return false;
  const T side = turn(edge.from, edge.to, point);
  return rises ? side > 0 : side < 0;
}

template <Number T>
bool lies_on(const Point<T>& point, const Segment<T>& edge) {
  for (const std::size_t axis : {kY, kX}) {
    const bool before = point[axis] < edge.from[axis];
    if (before == (point[axis] < edge.to[axis]) && point[axis] != edge.from[axis] && point[axis] != edge.to[axis])
      return false;
  }
  return turn(edge.from, edge.to, point) == 0;
}

struct Location {
  bool on_boundary = false;
  std::size_t crossings = 0;

  /// The polygon is closed: its boundary is inside.
  bool inside() const { return on_boundary || crossings % 2 == 1; }
};

/// `edges` are those of the outer ring and of any holes.
template <Number T>
Location locate(const Point<T>& point, const std::vector<Edge<T>>& edges) {
  Location location;
  for (const Edge<T>& edge : edges) {
    if (lies_on(point, edge.segment)) return {true, 0};
    if (ray_crosses(point, edge.segment)) ++location.crossings;
  }
  return location;
}

}  // namespace rasterlab
