#include <emscripten/bind.h>

#include <array>
#include <cstdint>

#include "bindings/read_frame.hpp"
#include "solve/edge_tests.hpp"
#include "solve/scan_conversion.hpp"
#include "solve/segment_family.hpp"
#include "steps/pipeline_json.hpp"

namespace rasterlab::bindings {
namespace {

Point<Rational> read_exact(const val& point) { return {read_rational(point[0]), read_rational(point[1])}; }

PixelRect read_picture(const val& problem) {
  const val origin = problem["origin"];
  const int x = origin[0].as<int>();
  const int y = origin[1].as<int>();
  return {x, y, x + problem["size"][0].as<int>(), y + problem["size"][1].as<int>()};
}

scan::Problem read_scan_problem(const val& problem) {
  scan::Problem result{
      read_enum<scan::Algorithm>(problem["algorithm"],
                                 {"dda", "bresenham", "wu", "midpoint-circle", "midpoint-ellipse", "scanline"}),
      read_picture(problem), read_list(problem["points"], read_exact), read_list(problem["radii"], read_rational),
      read_enum<scan::FillRule>(problem["fillRule"], {"even-odd", "nonzero"})};
  const auto corners = read_list(problem["corners"], [](const val& point) { return scan::to_cell(read_exact(point)); });
  if (!corners.empty()) result.window.emplace(corners);
  return result;
}

Json describe_piece(const scan::TestedPiece& piece) {
  return Json::object({{"low", piece.low}, {"high", piece.high}, {"inside", piece.overlap == scan::Overlap::kInside}});
}

val scan_convert(const val& input, bool clip_first, std::size_t step_limit) {
  return answer([&] {
    const scan::Problem problem = read_scan_problem(input);
    StepLog log{step_limit};
    const scan::Plotted plotted =
        scan::scan_convert(problem, clip_first ? scan::Clipping::kFirst : scan::Clipping::kEachFragment, log);
    const Picture picture = scan::picture_of(problem.picture, plotted);
    const Json summary =
        Json::object({{"width", picture.width}, {"height", picture.height}, {"counts", picture.counts}});
    val result = to_value(Json::object({{"picture", summary},
                                        {"steps", log.steps()},
                                        {"pieces", Json::array(plotted.pieces, describe_piece)},
                                        {"tests", plotted.tests},
                                        {"operations", plotted.operations}}));
    result["picture"].set("pixels", copy_of(parts_of<std::uint8_t>(picture.pixels)));
    result.set("runs", copy_of(parts_of<std::int32_t>(plotted.runs)));
    return result;
  });
}

val segment_family(const val& input, const val& offsets) {
  return answer([&] {
    const scan::Problem problem = read_scan_problem(input);
    const scan::PixelLine line{Segment<Rational>{problem.points[0], problem.points[1]}};
    return to_value(scan::segment_family(line, problem.picture, read_exact(offsets)));
  });
}

val triangle_setups(const val& scene, int x, int y) {
  return answer([&] { return to_value(scan::triangle_setups(read_frame(scene), x, y)); });
}

val edge_tests(const val& points, int y, int begin, int end) {
  Corners corners;
  for (std::size_t i = 0; i < corners.size(); ++i) corners[i] = {points[i][0].as<double>(), points[i][1].as<double>()};
  return to_value(scan::edge_tests(corners, y, {begin, end}));
}

}  // namespace

EMSCRIPTEN_BINDINGS(raster) {
  emscripten::function("scanConvert", &scan_convert);
  emscripten::function("segmentFamily", &segment_family);
  emscripten::function("triangleSetups", &triangle_setups);
  emscripten::function("edgeTests", &edge_tests);
}

}  // namespace rasterlab::bindings
