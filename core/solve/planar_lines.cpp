#include "clip/faulty.hpp"
#include "clip/rect_line_clipper.hpp"
#include "geometry/allowance.hpp"
#include "solve/planar.hpp"
#include "solve/polyline.hpp"
#include "steps/cohen_sutherland_steps.hpp"
#include "steps/intersection_steps.hpp"
#include "steps/liang_barsky_steps.hpp"
#include "steps/nicholl_lee_nicholl_steps.hpp"
#include "steps/skala_steps.hpp"

namespace rasterlab {
namespace {

using Line = Segment<Exact>;

/// Once a segment's crossings are known, so is the work of placing the spans between them.
struct EdgeCrossingSteps : EdgeSteps {
  std::size_t edges;

  void sorted(const std::vector<Exact>& stops) {
    Allowance::expect(2 * kWorkForARay * static_cast<double>(stops.size()) * static_cast<double>(edges));
    EdgeSteps::sorted(stops);
  }
};

std::vector<Line> clip_segment(LineAlgorithm algorithm, const PlanarProblem& problem, const PlanarWindow& window,
                               const Line& line, StepLog& log) {
  CohenSutherlandSteps outcode_steps{log, problem.notation};
  switch (algorithm) {
    case LineAlgorithm::kBruteForce:
      return as_parts(window.with_half_spaces([&](const auto& boundaries) {
        return brute_force(line, boundaries, window.edges, EdgeSteps{log, line});
      }));
    case LineAlgorithm::kCohenSutherland:
      if (problem.faulty) return as_parts(faulty::truncating_cohen_sutherland(line, window.sides, outcode_steps));
      return as_parts(cohen_sutherland(line, window.sides, outcode_steps, problem.ends));
    case LineAlgorithm::kLiangBarsky:
      return as_parts(liang_barsky(line, window.sides, LiangBarskySteps<Exact, 2>{log, line}));
    case LineAlgorithm::kCyrusBeck:
      return as_parts(
          cyrus_beck(line, window.planes, LiangBarskySteps<Exact, 2>{log, line, problem.normals == Normals::kInward}));
    case LineAlgorithm::kNichollLeeNicholl:
      return as_parts(nicholl_lee_nicholl(line, window.sides, NichollLeeNichollSteps{outcode_steps}));
    case LineAlgorithm::kSkala: return as_parts(skala(line, window.edges_in_turn, SkalaSteps{log, line}));
    case LineAlgorithm::kMidpoint:
      return as_parts(midpoint_subdivision(line, window.sides, problem.tolerance, outcode_steps));
    case LineAlgorithm::kEdgeCrossings: break;
  }
  return edge_crossings(line, window.edges, EdgeCrossingSteps{{log, line}, window.edges.size()});
}

std::vector<Line> meet_segment(SegmentAlgorithm algorithm, const Line& edge, const Line& line, StepLog& log) {
  IntersectionSteps steps{log, line, edge};
  const auto shared = algorithm == SegmentAlgorithm::kImplicit ? intersect_implicit(line, edge, steps)
                                                               : intersect_parametric(line, edge, steps);
  if (!shared) return {};
  return {part_of(line, line.direction(), *shared)};
}

}  // namespace

std::vector<Path<2>> solve_line(const PlanarProblem& problem, const PlanarWindow& window, const Path<2>& line,
                                StepLog& log) {
  return clip_polyline(line, log, [&](const Line& segment) {
    if (const auto* const algorithm = std::get_if<SegmentAlgorithm>(&problem.algorithm)) {
      return meet_segment(*algorithm, window.edges.front().segment, segment, log);
    }
    return clip_segment(std::get<LineAlgorithm>(problem.algorithm), problem, window, segment, log);
  });
}

}  // namespace rasterlab
