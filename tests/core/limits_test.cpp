#include <vector>

#include "exact_values.hpp"
#include "geometry/allowance.hpp"
#include "geometry/near_pairs.hpp"
#include "geometry/progress.hpp"
#include "pipeline/drawing_work.hpp"
#include "pipeline/render.hpp"
#include "solve/planar.hpp"

namespace rasterlab {
namespace {

Frame frame_of(int side, const std::vector<glm::vec4>& positions) {
  Frame frame;
  frame.width = frame.height = side;
  Draw& draw = frame.draws.emplace_back();
  draw.positions = positions;
  draw.colors.assign(positions.size(), Color{1});
  return frame;
}

std::vector<glm::vec4> repeated(const std::vector<glm::vec4>& triangle, int times) {
  std::vector<glm::vec4> positions;
  for (int i = 0; i < times; ++i) positions.insert(positions.end(), triangle.begin(), triangle.end());
  return positions;
}

constexpr std::int64_t kPlenty = 1'000'000'000;

}  // namespace

TEST(Allowance, StopsArithmeticThatGrowsWithoutEndAndThenIsGone) {
  const auto square_for_ever = [] {
    const Allowance allowance{1'000'000};
    for (Rational number = fraction(3, 2);;) number = number * number;
  };
  EXPECT_THROW(square_for_ever(), InputError);
  EXPECT_EQ(fraction(1, 2) + fraction(1, 3), fraction(5, 6));
}

TEST(Allowance, RefusesTooManyCrossingsBeforeVisitingOne) {
  std::vector<Segment<double>> lattice;
  for (int i = 1; i < 100; ++i) {
    const double at = i;
    lattice.push_back({{at, 0}, {at, 100}});
    lattice.push_back({{0, at}, {100, at}});
  }
  int visited = 0;
  const Allowance allowance{1'000'000};
  EXPECT_THROW(for_each_near_pair(lattice, [&](std::size_t, std::size_t) { ++visited; }), InputError);
  EXPECT_EQ(visited, 0);
}

TEST(Allowance, CanBeOverdrawnByCountedWorkButNotByEstimates) {
  const Allowance allowance{100, 50};
  EXPECT_THROW(Allowance::expect(101), InputError);
  EXPECT_THROW(Allowance::reserve(101), InputError);
  Allowance::spend(150);
  EXPECT_EQ(Allowance::left(), 0);
  EXPECT_THROW(Allowance::spend(1), InputError);
}

/// The cheap half comes first, so that the pace of the work would give no warning.
TEST(ClippingWork, PastTheAllowanceIsRefusedBeforeItIsDone) {
  Path<2> line;
  for (int i = 0; i < 2048; ++i) line.push_back({{{i, i < 1024 ? 5 : i % 2 * 3 - 1}}});
  PlanarProblem problem{LineAlgorithm::kCohenSutherland, Box<Exact>{{0, 0}, {2048, 1}}, {}};
  problem.shapes.push_back(Shape<2>{ShapeType::kLine, line, {}});
  const auto work_within = [&](std::int64_t units) {
    const Allowance allowance{units};
    try {
      const Json result = solve(problem);
    } catch (const InputError& error) {
      EXPECT_EQ(error.cause, Allowance::kCause);
    }
    return Allowance::spent();
  };
  const std::int64_t whole = work_within(kPlenty);
  EXPECT_EQ(work_within(whole * 5 / 4), whole);
  EXPECT_LT(work_within(whole / 2), whole / 100);
}

TEST(DrawingWork, IsThePictureAndEachTrianglesAreaAndExtent) {
  const std::vector<glm::vec4> half{{-1, -1, 0, 1}, {1, -1, 0, 1}, {-1, 1, 0, 1}};
  Frame frame = frame_of(100, half);
  EXPECT_EQ(drawing_work(frame, kPlenty), 10'000 + 5'000 + 200);
  frame.antialias = {AntialiasMethod::kMsaa, 4};
  EXPECT_EQ(drawing_work(frame, kPlenty), 4 * 15'200);
  EXPECT_EQ(drawing_work(frame_of(100, repeated(half, 4096)), kPlenty), 10'000 + 4096 * 5'200);
}

TEST(DrawingWork, LeavesOutWhatIsBehindTheCameraOrBesideThePicture) {
  const Frame frame =
      frame_of(100, {{0, 0, -2, -1}, {1, 0, -2, 1}, {0, 1, -2, 1}, {2, 0, 0, 1}, {9, 0, 0, 1}, {2, 9, 0, 1}});
  EXPECT_EQ(drawing_work(frame, kPlenty), 10'000);
}

TEST(DrawingWork, PastTheAllowanceIsRefused) {
  const std::vector<glm::vec4> cover{{-1, -1, 0, 1}, {3, -1, 0, 1}, {-1, 3, 0, 1}};
  const Allowance allowance{100'000};
  EXPECT_THROW(render(frame_of(100, repeated(cover, 10))), InputError);
  EXPECT_EQ(render(frame_of(100, repeated(cover, 2))).counts.fragments, 20'000);
}

TEST(Progress, DividesAPartAmongTheTaskInsideIt) {
  static std::vector<double> heard;
  Progress::listen([](double done) { heard.push_back(done); });
  {
    Progress outer{2};
    outer.advance();
    Progress inner{4};
    inner.advance();
    inner.advance();
  }
  Progress::listen(nullptr);
  EXPECT_EQ(heard, (std::vector{0.5, 0.625, 0.75}));
}

}  // namespace rasterlab
