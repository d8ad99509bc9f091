#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "geometry/area_sign.hpp"
#include "geometry/ring.hpp"
#include "solve/shape.hpp"

namespace rasterlab {

/// The ring as it is seen along all axes but two.
template <std::size_t N>
std::vector<Point<Exact>> shadow_of(const Path<N>& ring, std::size_t across, std::size_t up) {
  std::vector<Point<Exact>> shadow;
  for (const auto& vertex : ring) shadow.push_back({vertex.position[across], vertex.position[up]});
  return shadow;
}

/// Makes the holes (every ring but the first) run against the outer ring. Returns whether they leave any area.
/// The rings lie in one plane, so any coordinate plane in which the outer one has an area serves to compare them.
template <std::size_t N>
bool subtract_holes(std::vector<Path<N>>& rings) {
  for (std::size_t across = 0; across < N; ++across) {
    for (std::size_t up = across + 1; up < N; ++up) {
      Rings<Exact> shadows{shadow_of(rings.front(), across, up)};
      const int outer = area_sign(shadows.front());
      if (outer == 0) continue;
      for (auto hole = rings.begin() + 1; hole != rings.end(); ++hole) {
        if (area_sign(shadow_of(*hole, across, up)) == outer) std::reverse(hole->begin(), hole->end());
        shadows.push_back(shadow_of(*hole, across, up));
      }
      return area_sign(shadows) != 0;
    }
  }
  return true;
}

/// Clips a polygon to a convex window, where the outer ring and each hole can be clipped alone by `clip(ring)`.
/// The steps of each ring end in "accept" or "reject".
template <std::size_t N, class Clip>
std::vector<Path<N>> clip_rings(const Shape<N>& polygon, StepLog& log, Clip clip) {
  std::vector<Path<N>> pieces;
  for (std::size_t i = 0; i < polygon.path_count(); ++i) {
    Path<N> ring = clip(polygon.path(i));
    const bool visible = uncounted([&] {
      drop_repeats(ring);
      return encloses_area(ring);
    });
    log.record([&] { return step(visible ? "accept" : "reject", {{"part", i}, {"ring", ring}}); });
    if (visible) pieces.push_back(std::move(ring));
    if (pieces.empty()) break;  // With the outer ring gone, so are its holes.
  }
  if (pieces.size() > 1 && !uncounted([&] { return subtract_holes(pieces); })) pieces.clear();
  return pieces;
}

}  // namespace rasterlab
