#include "solve/scan_conversion.hpp"

#include <set>
#include <utility>
#include <vector>

#include "exact_values.hpp"
#include "geometry/input_error.hpp"
#include "raster/bresenham.hpp"
#include "raster/midpoint_circle.hpp"
#include "raster/midpoint_ellipse.hpp"

namespace rasterlab::scan {
namespace {

using Pixels = std::vector<Point<Rational>>;

Point<Rational> at(int x, int y) { return {x, y}; }

/// Keeps the first pixel of each step.
Plot into(Pixels& pixels) {
  return [&](const Rational&, std::size_t copy, const Point<Rational>& pixel, const Rational&) {
    if (copy == 0) pixels.push_back(pixel);
  };
}

struct Decisions : SilentScan {
  std::vector<Rational> values;
  void decided(const Rational& /*k*/, const Decision& decision) { values.push_back(decision.p); }
};

std::set<std::pair<int, int>> kept_pixels(const Problem& problem, Clipping clipping) {
  StepLog log{0};
  std::set<std::pair<int, int>> pixels;
  for (const FragmentRun& run : scan_convert(problem, clipping, log).runs) {
    for (int x = run.begin; x < run.end && run.kept != 0; ++x) pixels.emplace(x, run.y);
  }
  return pixels;
}

// Three common course exercises. Each p is the implicit equation at the midpoint, worked by hand.

TEST(Bresenham, GivesTheTextbookDecisions) {
  Pixels pixels;
  Decisions decisions;
  bresenham(PixelLine{Segment<Rational>{at(20, 10), at(30, 18)}}, {0, 10}, into(pixels), decisions);
  EXPECT_EQ(decisions.values, (std::vector<Rational>{6, 2, -2, 14, 10, 6, 2, -2, 14, 10}));
  EXPECT_EQ(pixels.back(), at(30, 18));
}

TEST(MidpointCircle, GivesTheTextbookDecisions) {
  Pixels pixels;
  Decisions decisions;
  midpoint_circle(PixelCircle{at(0, 0), 10}, {0, 10}, into(pixels), decisions);
  EXPECT_EQ(decisions.values, (std::vector<Rational>{-9, -6, -1, 6, -3, 8, 5}));
  EXPECT_EQ(pixels.back(), at(7, 7));
}

TEST(MidpointEllipse, GivesTheTextbookDecisions) {
  Pixels pixels;
  Decisions decisions;
  midpoint_ellipse(PixelEllipse{at(0, 0), 8, 6}, {0, 10}, into(pixels), decisions);
  // Region 2 starts with f(7.5, 2) = 36 * 56.25 + 64 * 4 - 2304.
  EXPECT_EQ(decisions.values, (std::vector<Rational>{-332, -224, -44, 208, -108, 288, 244, -23, 361, 297}));
  EXPECT_EQ(pixels.back(), at(8, 0));
}

TEST(MidpointCircle, JumpsToWhereWalkingLeads) {
  for (int r = 0; r <= 40; ++r) {
    const PixelCircle circle{at(0, 0), r};
    Pixels walked;
    midpoint_circle(circle, {0, r}, into(walked));
    ASSERT_EQ(circle.last_step() + 1, walked.size()) << r;
    for (std::size_t k = 0; k < walked.size(); ++k) ASSERT_EQ(circle.offset_at(k), walked[k]) << r;
  }
}

TEST(MidpointEllipse, JumpsToWhereWalkingLeadsAndReachesItsTip) {
  for (const int a : {0, 1, 2, 3, 4, 5, 7, 10, 13, 30}) {
    for (const int b : {0, 1, 2, 3, 4, 6, 9, 13, 25}) {
      const PixelEllipse ellipse{at(0, 0), a, b};
      Pixels walked;
      midpoint_ellipse(ellipse, {0, ellipse.last_step()}, into(walked));
      ASSERT_EQ(walked.back(), at(a, 0)) << b;
      for (std::size_t k = 0; k < walked.size(); ++k) ASSERT_EQ(ellipse.offset_at(k), walked[k]) << a << " " << b;
    }
  }
}

TEST(ScanConversion, TakesFractionsOnlyForAPolygon) {
  const auto pixels_of = [](Algorithm algorithm, const Pixels& points, const std::vector<Rational>& radii = {}) {
    return kept_pixels({algorithm, PixelRect{0, 0, 8, 8}, points, radii}, Clipping::kFirst);
  };
  const Point<Rational> between{1 + half(), 0};
  EXPECT_THROW(pixels_of(Algorithm::kBresenham, {at(0, 0), between}), InputError);
  EXPECT_THROW(pixels_of(Algorithm::kMidpointCircle, {between}, {1}), InputError);
  EXPECT_THROW(pixels_of(Algorithm::kMidpointCircle, {at(0, 0)}, {half()}), InputError);
  EXPECT_THROW(PixelEllipse(at(0, 0), 1, half()), InputError);
  EXPECT_EQ(pixels_of(Algorithm::kScanline, {at(0, 0), between, at(0, 1)}),
            (std::set{std::pair{0, 0}, std::pair{1, 0}}));
}

TEST(ClippingFirst, KeepsWhatTestingEachFragmentKeeps) {
  SmallGrid grid{-4, 14};
  for (int round = 0; round < 120; ++round) {
    Problem problem{static_cast<Algorithm>(round % 6), PixelRect{-1, 0, 11, 10},
                    Pixels{grid.point(), grid.point(), grid.point(), grid.point()}};
    problem.radii = {grid.number() + 4, grid.number() + 4};
    std::vector<Cell> corners(3 + round % 5);
    for (Cell& corner : corners) corner = grid.point<std::int64_t>();
    problem.window.emplace(corners);
    EXPECT_EQ(kept_pixels(problem, Clipping::kFirst), kept_pixels(problem, Clipping::kEachFragment)) << round;
  }
}

}  // namespace
}  // namespace rasterlab::scan
