// Two ways to clip a triangle and end with triangles.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "clip/sutherland_hodgman.hpp"

namespace rasterlab {

struct SilentTriangleClipping : SilentSutherlandHodgman {
  void fanned(const auto& /*triangles*/) {}
  void split(const auto& /*boundary*/, const auto& /*before*/, const auto& /*after*/) {}
};

/// Adds the triangles of a convex ring, all from its first vertex. Those without area are left out.
template <class V>
void append_fan(const std::vector<V>& ring, std::vector<std::vector<V>>& triangles) {
  for (std::size_t i = 2; i < ring.size(); ++i) {
    std::vector<V> triangle{ring[0], ring[i - 1], ring[i]};
    if (uncounted([&] { return encloses_area(triangle); })) triangles.push_back(std::move(triangle));
  }
}

/// Clips the triangle as a polygon, and triangulates once. That gives the fewest triangles.
template <class V, class Window, class Observer = SilentTriangleClipping>
std::vector<std::vector<V>> triangulate_at_end(const std::vector<V>& triangle, const Window& window,
                                               Observer&& observer = {}) {
  std::vector<std::vector<V>> triangles;
  append_fan(sutherland_hodgman(triangle, window, observer), triangles);
  observer.fanned(triangles);
  return triangles;
}

/// Keeps only triangles between the stages. Each is simple, but later boundaries cut the inner edges too.
template <class V, class Window, class Observer = SilentTriangleClipping>
std::vector<std::vector<V>> triangulate_each_boundary(const std::vector<V>& triangle, const Window& window,
                                                      Observer&& observer = {}) {
  std::vector<std::vector<V>> triangles;
  append_fan(triangle, triangles);
  for (const auto& boundary : window) {
    std::vector<std::vector<V>> next;
    for (const std::vector<V>& piece : triangles) append_fan(clip_to_boundary(piece, boundary), next);
    observer.split(boundary, triangles, next);
    triangles = std::move(next);
  }
  return triangles;
}

}  // namespace rasterlab
