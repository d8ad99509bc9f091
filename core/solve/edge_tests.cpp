#include "solve/edge_tests.hpp"

#include <algorithm>

#include "pipeline/geometry_stage.hpp"
#include "steps/geometry_json.hpp"

namespace rasterlab::scan {
namespace {

constexpr std::size_t kMaxStepped = 24;
constexpr std::size_t kMaxTouching = 8;
constexpr std::size_t kMaxAreaWithTies = 4096;

/// An edge function's value with lengths in pixels. The divisor is a power of two, so this is exact.
double in_pixels(Subpixel value) { return static_cast<double>(value) / (kPixel * kPixel); }

/// Negative outside the triangle, and zero on its boundary.
Subpixel least_value(const TriangleEdges& triangle, int x, int y) {
  const SubpixelPoint centre = point_in_pixel(x, y, kPixelCentre);
  const auto& edges = triangle.edges();
  return std::min({edges[0].at(centre), edges[1].at(centre), edges[2].at(centre)});
}

Json describe_edge(const EdgeFunction& edge) {
  return Json::object({{"a", in_pixels(edge.a * kPixel)},
                       {"b", in_pixels(edge.b * kPixel)},
                       {"c", in_pixels(edge.c)},
                       {"ownsTies", edge.owns_ties()}});
}

/// The centres that lie exactly on the boundary, in a triangle small enough for them to be seen.
Json ties_of(const TriangleEdges& edges, const PixelRect& bounds) {
  Json ties = Json::array();
  if (bounds.area() > kMaxAreaWithTies) return ties;
  for (int y = bounds.y0; y < bounds.y1; ++y) {
    for (int x = bounds.x0; x < bounds.x1; ++x) {
      if (least_value(edges, x, y) == 0) ties.push(std::array{x, y});
    }
  }
  return ties;
}

Json describe_triangle(const WindowTriangle& triangle, const PixelRect& picture) {
  const Corners& corners = triangle.corners;
  const TriangleEdges edges{corners};
  const PixelRect bounds = pixel_bounds(corners).intersection(picture);
  Json spans = Json::array();
  for (int y = bounds.y0; y < bounds.y1; ++y) {
    const Span span = edges.covered_span(y, kPixelCentre, {bounds.x0, bounds.x1});
    spans.push(std::array{span.begin, std::max(span.begin, span.end)});
  }
  const auto color_of = [](const Varyings& at) { return std::array{at.color.r, at.color.g, at.color.b, at.color.a}; };
  return Json::object({{"corners", corners},
                       {"colors", triangle.anchors == corners ? Json::array(triangle.varyings, color_of) : Json()},
                       {"edges", Json::array(edges.edges(), describe_edge)},
                       {"twiceArea", turn(corners[0], corners[1], corners[2])},
                       {"bounds", std::array{bounds.x0, bounds.y0, bounds.x1, bounds.y1}},
                       {"spans", spans},
                       {"ties", ties_of(edges, bounds)}});
}

}  // namespace

Json triangle_setups(const Frame& frame, int x, int y) {
  check_values(frame);
  Json triangles = Json::array();
  std::size_t total = 0;
  std::size_t touching = 0;
  RenderCounts counts;
  const GeometrySettings geometry{Viewport{frame.width, frame.height}, frame.subpixel_bits};
  const auto visit = [&](const WindowTriangle& triangle) {
    const bool touches = least_value(TriangleEdges{triangle.corners}, x, y) >= 0 && ++touching <= kMaxTouching;
    if (++total > kMaxStepped && !touches) return;
    Json json = describe_triangle(triangle, frame.picture());
    json.add({{"number", total}, {"stepped", total <= kMaxStepped}, {"touches", touches}});
    triangles.push(json);
  };
  for (const Draw& draw : frame.draws) {
    for_each_window_primitive(draw, geometry, counts, [&](WindowPrimitive primitive) {
      for (const WindowTriangle& triangle : primitive) visit(triangle);
    });
  }
  return Json::object({{"triangles", triangles}, {"total", total}});
}

Json edge_tests(const Corners& corners, int y, Span pixels) {
  const TriangleEdges triangle{corners};
  Json tests = Json::array();
  for (int x = pixels.begin; x < pixels.end; ++x) {
    const SubpixelPoint centre = point_in_pixel(x, y, kPixelCentre);
    const auto value = [&](const EdgeFunction& edge) { return in_pixels(edge.at(centre)); };
    tests.push(Json::object({{"x", x},
                             {"values", Json::array(triangle.edges(), value)},
                             {"weights", barycentric(corners, to_pixels(centre))},
                             {"covered", triangle.covers(centre)}}));
  }
  return tests;
}

}  // namespace rasterlab::scan
