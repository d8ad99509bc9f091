#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "geometry/edges.hpp"

namespace rasterlab {

/// The first vertex at which a ring turns against its direction, or doubles back. `edges` run around it in order.
/// A ring that does not cross itself and has no such vertex is convex.
template <Number T>
std::optional<std::size_t> find_dent(const std::vector<Edge<T>>& edges, bool counter_clockwise) {
  if (edges.empty()) return std::nullopt;
  Vector<T> arriving = edges.back().segment.direction();
  for (const Edge<T>& edge : edges) {
    const Vector<T> leaving = edge.segment.direction();
    const T bend = cross(arriving, leaving);
    if (bend == 0 ? dot(arriving, leaving) < 0 : (bend > 0) != counter_clockwise) return edge.name.edge;
    arriving = leaving;
  }
  return std::nullopt;
}

/// A convex polygon as half-planes. Each normal is its edge turned a quarter, so it has no square root in it.
template <Number T>
std::vector<PlaneBoundary<T>> half_planes(const std::vector<Edge<T>>& edges, bool counter_clockwise) {
  std::vector<PlaneBoundary<T>> planes;
  for (const auto& [name, segment] : edges) {
    const Vector<T> along = counter_clockwise ? segment.direction() : segment.from - segment.to;
    planes.push_back({name, segment.from, {along[kY], -along[kX]}});
  }
  return planes;
}

/// A rectangle as half-planes with unit normals.
template <Number T>
std::vector<PlaneBoundary<T>> half_planes(const Box<T>& box, std::span<const Side> order,
                                          YDirection y = YDirection::kUp) {
  std::vector<PlaneBoundary<T>> planes;
  for (const AxisBoundary<T>& side : box.boundaries(order, y)) {
    Vector<T> outward;
    outward[side.axis] = side.lower ? -1 : 1;
    planes.push_back({side.name, side.lower ? box.min : box.max, outward});
  }
  return planes;
}

}  // namespace rasterlab
