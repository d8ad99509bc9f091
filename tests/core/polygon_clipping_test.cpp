#include <set>
#include <vector>

#include "clip/sutherland_hodgman.hpp"
#include "clip/triangle_clipping.hpp"
#include "exact_values.hpp"
#include "geometry/area_sign.hpp"
#include "geometry/box.hpp"

namespace rasterlab {
namespace {

using Ring = std::vector<Point<Rational>>;

Ring clip_to(const Ring& subject, const Box<Rational>& box) {
  return sutherland_hodgman(subject, box.boundaries(kRectSides));
}

}  // namespace

TEST(SutherlandHodgman, EnteringGivesTheCrossingAndThenTheVertex) {
  const Ring expected{{0, 2}, {0, 1}, {2, 1}, {2, 3}};
  EXPECT_EQ(clip_to({{-2, 1}, {2, 1}, {2, 3}}, {{0, 0}, {4, 4}}), expected);
}

TEST(SutherlandHodgman, ASubjectAroundTheWindowLeavesTheWindow) {
  const Ring result = clip_to({{-20, -10}, {20, -10}, {0, 30}}, {{0, 0}, {4, 3}});
  EXPECT_EQ(result.size(), 4U);
  EXPECT_EQ(twice_signed_area(result), 24);
}

TEST(SutherlandHodgman, InterpolatesAttributesAtNewVertices) {
  const std::vector<Vertex<Rational>> triangle{{{-1, 0}, {0}}, {{3, 0}, {8}}, {{3, 4}, {4}}};
  const auto result = clip_to_boundary(triangle, Box<Rational>{{0, 0}, {9, 9}}.boundary(Side::kLeft));
  EXPECT_EQ(result[0], (Vertex<Rational>{{0, 1}, {1}}));
  EXPECT_EQ(result[1], (Vertex<Rational>{{0, 0}, {2}}));
}

TEST(SutherlandHodgman, TheTwoSidesOfAnyLineAddUpToTheWhole) {
  SmallGrid grid{-3, 3};
  for (int i = 0; i < 200; ++i) {
    const Ring subject{grid.point(), grid.point(), grid.point(), grid.point(), grid.point()};
    const PlaneBoundary<Rational> side{{Side::kEdge}, grid.point(), {1, grid.number()}};
    const PlaneBoundary<Rational> other{side.name, side.anchor, Rational{-1} * side.outward};
    ASSERT_EQ(twice_signed_area(clip_to_boundary(subject, side)) + twice_signed_area(clip_to_boundary(subject, other)),
              twice_signed_area(subject));
  }
}

TEST(TriangleClipping, TriangulatingAtEachBoundaryGivesMoreTrianglesOfTheSameArea) {
  // The right side leaves a diagonal from (0, 0) to (6, 2), which the top then cuts at (3, 1).
  const Ring triangle{{0, 0}, {8, 0}, {0, 8}};
  const auto window = Box<Rational>{{0, 0}, {6, 1}}.boundaries(kRectSides);
  const auto twice_areas = [](const std::vector<Ring>& triangles) {
    std::multiset<Rational> found;
    for (const Ring& piece : triangles) found.insert(twice_signed_area(piece));
    return found;
  };
  EXPECT_EQ(twice_areas(triangulate_at_end(triangle, window)), (std::multiset<Rational>{6, 6}));
  EXPECT_EQ(twice_areas(triangulate_each_boundary(triangle, window)), (std::multiset<Rational>{3, 3, 6}));
}

TEST(Ring, APathThatRetracesItselfHasNoAreaButABowTieHas) {
  EXPECT_FALSE(encloses_area(Ring{{0, 0}, {0, 2}, {0, 0}, {3, 0}}));
  EXPECT_FALSE(encloses_area(Ring{{0, 1}, {0, 0}, {3, 0}, {0, 0}, {0, 2}}));
  EXPECT_TRUE(encloses_area(Ring{{0, 0}, {2, 2}, {2, 0}, {0, 2}}));
}

TEST(AreaSign, IsExactWhereDoublesCannotTell) {
  const auto sliver = [](const char* height) {
    return std::vector<Point<Rational>>{{0, 0}, {3, 1}, {1, fraction(1, 3) + Rational::parse(height)}};
  };
  for (const auto& [above, below] : {std::pair{"1", "-1"}, {"1e-30", "-1e-30"}, {"1e400", "-1e400"}}) {
    EXPECT_EQ(area_sign(sliver(above)), 1);
    EXPECT_EQ(area_sign(sliver(below)), -1);
    EXPECT_EQ(area_sign(Rings<Rational>{sliver(above), sliver(below)}), 0);
  }
  EXPECT_EQ(area_sign(sliver("0")), 0);
}

}  // namespace rasterlab
