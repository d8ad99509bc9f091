#include "solve/planar.hpp"

#include "clip/point_clipping.hpp"
#include "geometry/simple_polygon.hpp"
#include "solve/each_shape.hpp"
#include "solve/points.hpp"
#include "steps/point_steps.hpp"

namespace rasterlab {
namespace {

WindowKind window_needed(LineAlgorithm algorithm) {
  switch (algorithm) {
    case LineAlgorithm::kEdgeCrossings: return WindowKind::kPolygon;
    case LineAlgorithm::kBruteForce:
    case LineAlgorithm::kCyrusBeck:
    case LineAlgorithm::kSkala: return WindowKind::kConvex;
    default: return WindowKind::kRect;
  }
}

WindowKind window_needed(SegmentAlgorithm) { return WindowKind::kSegment; }

WindowKind window_needed(PolygonAlgorithm algorithm) {
  return algorithm == PolygonAlgorithm::kWeilerAtherton ? WindowKind::kPolygon : WindowKind::kConvex;
}

bool is_visible(const Point<Exact>& point, const PlanarWindow& window, StepLog& log) {
  if (!window.planes.empty()) {
    return window.with_half_spaces(
        [&](const auto& boundaries) { return clip_point(point, boundaries, PointSteps{log}); });
  }
  if (window.rings.empty()) return lies_on(point, window.edges.front().segment);
  const Location location = locate(point, window.edges);
  log.record([&] {
    return step("point-ray", {{"crossings", location.crossings}, {"onBoundary", location.on_boundary}});
  });
  return location.inside();
}

}  // namespace

std::vector<ClippedShape<2>> solve(const PlanarProblem& problem) {
  if (problem.tolerance <= 0) throw InputError("tolerance", "out-of-range");
  const WindowKind needed = std::visit([](auto algorithm) { return window_needed(algorithm); }, problem.algorithm);
  const PlanarWindow window{problem.window, problem.notation, needed};
  const auto* const for_polygons = std::get_if<PolygonAlgorithm>(&problem.algorithm);
  const bool by_lists = for_polygons != nullptr && *for_polygons == PolygonAlgorithm::kWeilerAtherton;
  const Grain grain = by_lists ? Grain::kShapes : Grain::kEdges;

  return clip_each_shape<2>(problem.shapes, grain, [&](const Shape<2>& shape, StepLog& log) {
    if (shape.type == ShapeType::kPoint) {
      return clip_points(shape.vertices, log, [&](const auto& point) { return is_visible(point, window, log); });
    }
    if ((shape.type == ShapeType::kPolygon) != (for_polygons != nullptr)) throw InputError("shapes", "wrong-shape");
    return for_polygons != nullptr ? solve_polygon(problem, window, shape, log)
                                   : solve_line(problem, window, shape.vertices, log);
  });
}

}  // namespace rasterlab
