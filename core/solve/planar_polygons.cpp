#include <optional>

#include "clip/faulty.hpp"
#include "clip/triangle_clipping.hpp"
#include "clip/weiler_atherton.hpp"
#include "solve/planar.hpp"
#include "solve/polygon.hpp"
#include "solve/polyline.hpp"
#include "steps/sutherland_hodgman_steps.hpp"
#include "steps/weiler_atherton_steps.hpp"

namespace rasterlab {
namespace {

using Corner = Vertex<Exact>;

/// A polygon's edges with their attributes, numbered as `VertexLists` numbers them.
std::vector<std::pair<const Corner*, const Corner*>> attributed_edges(const Shape<2>& polygon) {
  std::vector<std::pair<const Corner*, const Corner*>> edges;
  for (std::size_t r = 0; r < polygon.path_count(); ++r) {
    const Path<2>& ring = polygon.path(r);
    for (std::size_t i = 0; i < ring.size(); ++i) edges.emplace_back(&ring[i], &ring[(i + 1) % ring.size()]);
  }
  return edges;
}

/// A corner of the window lies on no edge of the subject. It takes its attributes as a scanline would: between the
/// nearest edges to its left and right. For a triangle, that is the barycentric value.
Corner interior_vertex(const Point<Exact>& point, const std::vector<std::pair<const Corner*, const Corner*>>& edges) {
  const AxisBoundary<Exact> scanline{{}, kY, false, point[kY]};
  std::optional<Corner> left;
  std::optional<Corner> right;
  for (const auto& [a, b] : edges) {
    if (scanline.contains(a->position) == scanline.contains(b->position)) continue;
    const Corner hit = vertex_between(*a, *b, scanline.cut({a->position, b->position}));
    const Exact& x = hit.position[kX];
    if (x <= point[kX] && (!left || x > left->position[kX])) left = hit;
    if (x >= point[kX] && (!right || x < right->position[kX])) right = hit;
  }
  return left && right ? vertex_on(*left, *right, point) : Corner{point, edges.front().first->attributes};
}

std::vector<Path<2>> by_weiler_atherton(const Shape<2>& polygon, const PlanarWindow& window, StepLog& log) {
  Rings<Exact> subject;
  for (std::size_t r = 0; r < polygon.path_count(); ++r) {
    auto& ring = subject.emplace_back();
    for (const Corner& vertex : polygon.path(r)) ring.push_back(vertex.position);
  }

  std::vector<Path<2>> pieces;
  if (uncounted([&] { return encloses_area(subject.front()); })) {
    const VertexLists<Exact> lists{subject, window.rings};
    const auto edges = attributed_edges(polygon);
    const auto vertex_at = [&](std::size_t index) -> Corner {
      const auto& node = lists.nodes()[index];
      if (polygon.vertices.front().attributes.empty()) return {node.point};
      const auto& link = lists.links()[node.links.front()];  // The subject's, if it has one here: they come first.
      if (link.owner == Owner::kWindow) return interior_vertex(node.point, edges);
      return vertex_on(*edges[link.edge].first, *edges[link.edge].second, node.point);
    };
    for (const auto& ring : weiler_atherton(lists, WeilerAthertonSteps{log})) {
      std::transform(ring.begin(), ring.end(), std::back_inserter(pieces.emplace_back()), vertex_at);
    }
  }
  log.record([&] { return step(pieces.empty() ? "reject" : "accept", {{"part", 0}}); });
  return pieces;
}

template <class Window>
std::vector<Path<2>> by_triangles(Triangulation when, const Shape<2>& polygon, const Window& window, StepLog& log) {
  constexpr std::size_t kMaxBoundaries = 12;  // Each boundary can double the triangles.
  if (polygon.vertices.size() != 3 || !polygon.holes.empty()) throw InputError("shapes", "needs-triangle");
  if (when == Triangulation::kEachBoundary && window.size() > kMaxBoundaries)
    throw InputError("shapes", "too-many-boundaries", {kMaxBoundaries});
  SutherlandHodgmanSteps<Exact> steps{log};
  auto triangles = when == Triangulation::kAtEnd ? triangulate_at_end(polygon.vertices, window, steps)
                                                 : triangulate_each_boundary(polygon.vertices, window, steps);
  log.record([&] { return step(triangles.empty() ? "reject" : "accept", {{"part", 0}}); });
  return triangles;
}

}  // namespace

std::vector<Path<2>> solve_polygon(const PlanarProblem& problem, const PlanarWindow& window, const Shape<2>& polygon,
                                   StepLog& log) {
  if (std::get<PolygonAlgorithm>(problem.algorithm) == PolygonAlgorithm::kWeilerAtherton)
    return by_weiler_atherton(polygon, window, log);
  return window.with_half_spaces([&](const auto& boundaries) {
    if (problem.triangulation != Triangulation::kNone)
      return by_triangles(problem.triangulation, polygon, boundaries, log);
    return clip_rings(polygon, log, [&](const Path<2>& ring) {
      SutherlandHodgmanSteps<Exact> steps{log};
      return problem.faulty ? faulty::exchanged_sutherland_hodgman(ring, boundaries, steps)
                            : sutherland_hodgman(ring, boundaries, steps);
    });
  });
}

}  // namespace rasterlab
