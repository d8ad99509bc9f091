#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <random>

#include "frames.hpp"
#include "geometry/ring.hpp"
#include "visibility/footprint.hpp"
#include "visibility/funnel.hpp"
#include "visibility/named_meshes.hpp"
#include "visibility/uniform_grid.hpp"

namespace rasterlab {
namespace {

/// At the origin, looking along -z. Its side planes are |x| = -z and |y| = -z.
const ViewCamera kRightAngle{.fov = 90, .near = 1, .far = 100};

BoundingBox cube_at(const glm::dvec3& centre, double half = 1) { return {centre - half, centre + half}; }

}  // namespace

TEST(ViewFrustum, ABoxIsOutsideCrossingOrInside) {
  const ViewFrustum frustum{kRightAngle.world_to_clip(1)};
  EXPECT_EQ(frustum.test(cube_at({0, 0, -10})).verdict, Containment::kInside);
  EXPECT_EQ(frustum.test(cube_at({11, 0, -10})).verdict, Containment::kCrossing);
  EXPECT_EQ(frustum.test(cube_at({0, 0, -102})).plane.side, Side::kFar);

  const BoxTest beyond = frustum.test(cube_at({14, 0, -10}));
  EXPECT_EQ(beyond.verdict, Containment::kOutside);
  EXPECT_EQ(beyond.plane.side, Side::kRight);
  EXPECT_NEAR(beyond.distance, -4 / std::sqrt(2), 1e-9);
  EXPECT_NEAR(beyond.radius, std::sqrt(2), 1e-9);
}

TEST(ViewFrustum, ItsFootprintIsATrapezoidWhenTheCameraIsLevel) {
  const auto outline = frustum_footprint(kRightAngle, 1, 500);
  EXPECT_NEAR(twice_signed_area(outline) / 2, (2 + 200) / 2.0 * 99, 1e-6);
}

TEST(FrustumCulling, TakesFlatBoxesAndNone) {
  const ViewFrustum frustum{kRightAngle.world_to_clip(1)};
  const std::vector<BoundingBox> walls{{{0, 0, -10}, {1, 1, -10}}, {{20, 0, -10}, {21, 1, -10}}};
  EXPECT_EQ(cull_by_grid(build_grid(walls, 2), walls, frustum), (std::vector{true, false}));
  EXPECT_TRUE(VolumeHierarchy{std::vector<BoundingBox>{}}.cull(frustum).empty());
}

TEST(DepthPyramid, EachTexelHoldsTheFarthestBelowItEvenWithOddSides) {
  DepthPyramid pyramid{3, 3};
  pyramid.update({0.1F, 0.2F, 0.3F, 0.4F, 0.1F, 0.1F, 0.5F, 0.6F, 0.2F}, {0, 0, 3, 3});
  ASSERT_EQ(pyramid.levels().size(), 3U);
  EXPECT_EQ(pyramid.levels()[1].depths, (std::vector{0.4F, 0.3F, 0.6F, 0.2F}));
  EXPECT_EQ(pyramid.levels()[2].depths, std::vector{0.6F});
}

TEST(DepthPyramid, AWallHidesWhatIsBehindItUnlessItHasAHole) {
  using Verdict = OcclusionTest::Verdict;
  const glm::dmat4 world_to_clip = kRightAngle.world_to_clip(1);
  std::vector<float> wall(256, 10 / 11.0F);  // 10 ahead: far (10 - near) / (10 (far - near)).
  DepthPyramid pyramid{16, 16};
  pyramid.update(wall, {0, 0, 16, 16});
  EXPECT_EQ(pyramid.test(cube_at({0, 0, -11.1}), world_to_clip).verdict, Verdict::kHidden);
  EXPECT_EQ(pyramid.test(cube_at({0, 0, -10.9}), world_to_clip).verdict, Verdict::kMayShow);
  EXPECT_EQ(pyramid.test(cube_at({0, 0, -1}), world_to_clip).verdict, Verdict::kAtNearPlane);
  EXPECT_EQ(pyramid.test(cube_at({50, 0, -20}), world_to_clip).verdict, Verdict::kOffScreen);
  wall[8 * 16 + 8] = 1;
  pyramid.update(wall, {8, 8, 9, 9});
  EXPECT_EQ(pyramid.test(cube_at({0, 0, -11.1}), world_to_clip).verdict, Verdict::kMayShow);
}

TEST(TallyingRenderer, ATieInDepthGoesToTheLowerNumberInEitherOrder) {
  Frame frame = black_frame(1);
  add_draw(frame, {{0, 0}, {2, 0}, {0, 2}}, {1, 0, 0, 1}).depth.emplace();
  add_draw(frame, {{0, 0}, {2, 0}, {0, 2}}, {0, 1, 0, 1}).depth.emplace();
  for (const std::size_t first : {0, 1}) {
    TallyingRenderer renderer{frame, 2, true};
    renderer.draw(frame.draws[first], first);
    renderer.draw(frame.draws[1 - first], 1 - first);
    const FragmentTally tally = renderer.finish();
    EXPECT_EQ(tally.pixels[0].r, 255);
    EXPECT_EQ(tally.counts.shaded, first == 0 ? 1 : 2);
  }
}

TEST(Town, EverySwitchOnGivesThePictureOfThePlainPipeline) {
  const Town town = build_town({7, 2});
  std::mt19937 random{1974};
  const auto roll = [&](int low, int high) { return low + static_cast<double>(random() % (high - low)); };
  for (int i = 0; i < 12; ++i) {
    TownView view{41, 30};
    view.camera = {{roll(-50, 50), roll(1, 40), roll(-50, 50)}, roll(-180, 180), roll(-50, 10)};
    view.culling = {i % 2 == 0 ? FrustumMethod::kGrid : FrustumMethod::kHierarchy, 3, true, true, true};
    Frame plain = view.blank_frame();
    plain.draws.push_back(town.ground.to_draw(view.world_to_clip(), Cull::kBack));
    for (const TriangleMesh& mesh : town.objects)
      plain.draws.push_back(mesh.to_draw(view.world_to_clip(), Cull::kBack));

    const TownFrame frame = draw_town(town, view);
    EXPECT_TRUE(frame.tally.pixels == render(plain).pixels) << i;
    for (Draw& draw : plain.draws) draw.cull = Cull::kNone;
    EXPECT_EQ(measure_funnel(town, view, frame).town.fragments, render(plain).counts.fragments) << i;
  }
}

TEST(NamedMesh, InAClosedOneEachEdgeIsWalkedOnceEachWayAndTheVolumeIsPositive) {
  for (const MeshName name : {MeshName::kCube, MeshName::kSphere, MeshName::kTorus}) {
    const TriangleMesh mesh = named_mesh(name);
    std::map<std::array<double, 6>, int> walks;
    double volume = 0;
    for (std::size_t i = 0; i < mesh.corners.size(); ++i) {
      const glm::dvec3& a = mesh.corners[i];
      const glm::dvec3& b = mesh.corners[i % 3 == 2 ? i - 2 : i + 1];
      ++walks[std::array{a.x, a.y, a.z, b.x, b.y, b.z}];
      --walks[std::array{b.x, b.y, b.z, a.x, a.y, a.z}];
      if (i % 3 == 0) volume += glm::dot(glm::cross(a, b), mesh.corners[i + 2]) / 6;
    }
    EXPECT_TRUE(std::all_of(walks.begin(), walks.end(), [](const auto& edge) { return edge.second == 0; }));
    EXPECT_GT(volume, 1);
  }
}

}  // namespace rasterlab
