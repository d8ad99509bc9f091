// What a program that links the library can pass, and a Scene cannot.
#include <cmath>
#include <vector>

#include "antialiasing/picture_error.hpp"
#include "clip/midpoint_subdivision.hpp"
#include "clip/skala.hpp"
#include "exact_values.hpp"
#include "frames.hpp"
#include "kernels/segment_kernel.hpp"
#include "solve/edge_tests.hpp"
#include "solve/planar.hpp"
#include "solve/scan_conversion.hpp"
#include "solve/volume.hpp"
#include "visibility/facing.hpp"
#include "visibility/false_color.hpp"
#include "visibility/model_mesh.hpp"
#include "visibility/town_frame.hpp"
#include "visibility/uniform_grid.hpp"
#include "volume/mesh_clipping.hpp"

namespace rasterlab {

TEST(Preconditions, AShapeNeedsItsVerticesAndEqualAttributes) {
  const auto clip = [](const Shape<4>& shape) {
    return volume::solve({shape}, volume::ClipSpace{}, {volume::Algorithm::kHomogeneous});
  };
  const Vertex<Exact, 4> plain{{{0, 0, 0, 1}}};
  const Vertex<Exact, 4> coloured{{{2, 0, 0, 1}}, {1}};
  EXPECT_THROW(clip({ShapeType::kPolygon, {}}), InputError);
  EXPECT_THROW(clip({ShapeType::kLine, {plain}}), InputError);
  EXPECT_THROW(clip({ShapeType::kLine, {coloured, plain}}), InputError);
  EXPECT_EQ(clip({ShapeType::kLine, {plain, plain}}).size(), 1U);
}

TEST(Preconditions, ScanConversionNeedsAPicturePointsAndRadii) {
  const auto convert = [](const scan::Problem& problem) {
    StepLog log{0};
    return scan::scan_convert(problem, {}, log);
  };
  const PixelRect picture{0, 0, 8, 8};
  const Point<Rational> centre{{4, 4}};
  EXPECT_THROW(convert({scan::Algorithm::kDda, {}, {centre, centre}}), InputError);
  EXPECT_THROW(convert({scan::Algorithm::kDda, picture, {centre}}), InputError);
  EXPECT_THROW(convert({scan::Algorithm::kMidpointEllipse, picture, {centre}, {1}}), InputError);
  EXPECT_THROW(convert({scan::Algorithm::kMidpointCircle, picture, {centre}, {-1}}), InputError);
}

TEST(Preconditions, CamerasGridsAndMeshesNeedASize) {
  EXPECT_THROW(ViewCamera{.fov = 0}.world_to_clip(1), InputError);
  EXPECT_THROW(ViewCamera{.pitch = 90}.world_to_clip(1), InputError);
  EXPECT_THROW(volume::Frustum::perspective(std::nan(""), 1, 1, 2, {}), InputError);
  EXPECT_THROW(build_grid({}, 0), InputError);
  EXPECT_THROW(volume::generate(volume::Surface::kTorus, 0, {}), InputError);
}

TEST(Preconditions, ANotationNamesEachSideOnce) {
  PlanarProblem problem{LineAlgorithm::kCohenSutherland, Box<Exact>{{0, 0}, {1, 1}}, {}};
  for (const char* order : {"", "LRB", "LRBB", "LRBTT"}) {
    problem.notation.order = sides_named(order);
    EXPECT_THROW(solve(problem), InputError) << order;
  }
  const volume::Method flat{volume::Algorithm::kHomogeneous, Notation{}};
  EXPECT_THROW(volume::solve({}, volume::ClipSpace{}, flat), InputError);
}

TEST(Preconditions, LineClippersNeedAToleranceAndAWindow) {
  const Segment<double> line{{-1, 1}, {1, 1}};
  EXPECT_THROW(midpoint_subdivision(line, Box<double>{{0, 0}, {2, 2}}.boundaries(kRectSides), 0.0), InputError);
  EXPECT_THROW(skala(line, {}), InputError);
}

TEST(Preconditions, TheSegmentKernelNeedsRoomAndAWindow) {
  std::vector<double> segments(8);
  std::vector<std::uint32_t> indices(2);
  const Box<double> window{{0, 0}, {1, 1}};
  EXPECT_THROW(kernels::liang_barsky(segments, {}, indices, 0, window), InputError);
  EXPECT_THROW(kernels::liang_barsky(segments, segments, {}, 0, window), InputError);
  EXPECT_THROW(kernels::liang_barsky(segments, segments, indices, 0, {window.max, window.min}), InputError);
}

TEST(Preconditions, APixelWindowNeedsCornersWhoseProductsFit) {
  using Cells = std::vector<scan::Cell>;
  EXPECT_THROW(scan::PixelWindow{Cells(1)}, InputError);
  EXPECT_THROW((scan::PixelWindow{Cells{{0, 0}, {4'000'000'000, 0}, {0, 1}}}), InputError);
}

TEST(Preconditions, EveryWayIntoThePipelineChecksTheFrame) {
  Frame frame = black_frame(2);
  add_draw(frame, {{0, 0}, {2, 0}, {0, 2}});
  EXPECT_THROW(facing_of(frame, frame.draws[0], 1), InputError);
  EXPECT_THROW(TallyingRenderer(frame, 1, false).draw(frame.draws[0], 1), InputError);
  frame.subpixel_bits = -1;
  EXPECT_THROW(render_plain(frame), InputError);
  EXPECT_THROW(scan::triangle_setups(frame, 0, 0), InputError);
  EXPECT_THROW(facing_of(frame, frame.draws[0], 0), InputError);
  EXPECT_THROW(TallyingRenderer(black_frame(2, {AntialiasMethod::kSsaa, 4}), 1, false), InputError);
}

TEST(Preconditions, EveryColourIsANumber) {
  const Color none{std::nanf("")};
  EXPECT_THROW(render({.clear = none}), InputError);
  EXPECT_THROW(render({.draws = {{.blend = BlendState{.constant = none}}}}), InputError);
  EXPECT_THROW(render({.draws = {{.checker = Checker{.odd = none}}}}), InputError);
  EXPECT_THROW(error_color(-1), InputError);
}

TEST(Preconditions, BuffersNeedOneSize) {
  EXPECT_THROW(DepthPyramid(0, 4), InputError);
  EXPECT_THROW(DepthPyramid(2, 2).update({1}, {0, 0, 2, 2}), InputError);
  EXPECT_THROW(count_changed(std::vector<Rgba8>(2), std::vector<Rgba8>(1)), InputError);
}

TEST(Preconditions, MeshesNeedTheirVerticesAndAGridItsBoxes) {
  volume::Mesh mesh;
  mesh.triangles.push_back({0, 1, 2});
  EXPECT_THROW(volume::clip_mesh(mesh, volume::identity<double>(), false, {}), InputError);
  EXPECT_THROW(model_mesh(std::vector{0.0, 0.0, std::nan("")}, {}), InputError);
  EXPECT_THROW(build_grid(std::vector<BoundingBox>(1), 2), InputError);
}

}  // namespace rasterlab
