#include "solve/planar_window.hpp"

#include "clip/vertex_lists.hpp"
#include "geometry/convex_polygon.hpp"

namespace rasterlab {
namespace {

void prepare(PlanarWindow& window, const Box<Exact>& box, const Notation& notation) {
  check(notation, kRectSides);
  window.sides = box.boundaries(notation.order, notation.y);
  window.planes = half_planes(box, notation.order, notation.y);
  window.edges = edges_of(box, notation.order, notation.y);
  window.edges_in_turn = edges_around(box, notation.y);
  window.rings.emplace_back();
  for (const Edge<Exact>& edge : window.edges_in_turn) window.rings[0].push_back(edge.segment.from);
}

void prepare(PlanarWindow& window, const PlanarWindow::Polygon& polygon, WindowKind needed) {
  if (polygon.empty() || !encloses_area(polygon.front())) throw InputError("window", "flat-window");
  const VertexLists<Exact> checked{{}, polygon};
  window.rings = polygon;
  window.edges = window.edges_in_turn = edges_of(polygon);
  if (needed == WindowKind::kPolygon) return;

  if (polygon.size() > 1) throw InputError("window", "window-holes");
  const bool counter_clockwise = area_sign(polygon.front()) > 0;
  if (const auto dent = find_dent(window.edges, counter_clockwise))
    throw InputError("window", "concave-window", {*dent});
  if (needed == WindowKind::kRect) throw InputError("window", "needs-rect");
  window.planes = half_planes(window.edges, counter_clockwise);
}

}  // namespace

PlanarWindow::PlanarWindow(const Outline& outline, const Notation& notation, WindowKind needed) {
  const auto* const segment = std::get_if<Segment<Exact>>(&outline);
  if ((segment != nullptr) != (needed == WindowKind::kSegment))
    throw InputError("window", segment != nullptr ? "needs-area" : "needs-segment");
  if (segment != nullptr) {
    if (segment->from == segment->to) throw InputError("window", "flat-window");
    edges.push_back({{Side::kEdge, 0}, *segment});
  } else if (const auto* const box = std::get_if<Box<Exact>>(&outline)) {
    prepare(*this, *box, notation);
  } else {
    prepare(*this, std::get<Polygon>(outline), needed);
  }
}

}  // namespace rasterlab
