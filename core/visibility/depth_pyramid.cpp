#include "visibility/depth_pyramid.hpp"

#include <algorithm>
#include <cmath>

#include "geometry/input_error.hpp"
#include "pipeline/frame.hpp"

namespace rasterlab {
namespace {

/// A few units in the last place of a float: the most by which rounding can bring a fragment nearer than its box.
constexpr double kDepthSlack = 3e-7;

/// The texels of the next level that cover these.
PixelRect halved(const PixelRect& rect) { return {rect.x0 / 2, rect.y0 / 2, (rect.x1 + 1) / 2, (rect.y1 + 1) / 2}; }

}  // namespace

DepthPyramid::DepthPyramid(int width, int height) {
  check_size(width, height);
  for (PixelRect level{0, 0, width, height};; level = halved(level)) {
    levels_.push_back({level.x1, level.y1, std::vector<float>(level.area(), 1)});
    if (level.area() == 1) break;
  }
}

void DepthPyramid::update(const std::vector<float>& depth_buffer, PixelRect changed) {
  DepthLevel& base = levels_.front();
  if (depth_buffer.size() != base.depths.size()) throw InputError("size", "wrong-length");
  changed = changed.intersection({0, 0, base.width, base.height});
  if (changed.area() == 0) return;
  for (int y = changed.y0; y < changed.y1; ++y) {
    std::copy_n(&depth_buffer[y * base.width + changed.x0], changed.width(), &base.at(changed.x0, y));
  }
  for (std::size_t level = 1; level < levels_.size(); ++level) {
    const DepthLevel& below = levels_[level - 1];
    changed = halved(changed);
    for (int y = changed.y0; y < changed.y1; ++y) {
      const int upper = std::min(2 * y + 1, below.height - 1);  // An odd side leaves the last texel half empty.
      for (int x = changed.x0; x < changed.x1; ++x) {
        const int right = std::min(2 * x + 1, below.width - 1);
        levels_[level].at(x, y) = std::max(std::max(below.at(2 * x, 2 * y), below.at(right, 2 * y)),
                                           std::max(below.at(2 * x, upper), below.at(right, upper)));
      }
    }
  }
}

OcclusionTest DepthPyramid::test(const BoundingBox& box, const glm::dmat4& world_to_clip) const {
  using Verdict = OcclusionTest::Verdict;

  // The box around the eight corners in the window, with depth as z.
  const glm::dvec3 size{levels_.front().width, levels_.front().height, 1};
  BoundingBox window;
  for (int i = 0; i < 8; ++i) {
    const glm::dvec4 clip = world_to_clip * glm::dvec4{box.corner(i), 1};
    if (clip.z <= -clip.w) return {Verdict::kAtNearPlane};
    const glm::dvec3 corner = (glm::dvec3{clip} / clip.w + 1.0) / 2.0 * size;
    window.include({corner, corner});
  }

  // Rounding outwards leaves half a pixel to the next sample, which is more than snapping moves a vertex.
  const glm::dvec3 low = glm::floor(glm::clamp(window.min, glm::dvec3{0}, size));
  const glm::dvec3 high = glm::ceil(glm::clamp(window.max, glm::dvec3{0}, size));
  const PixelRect pixels{static_cast<int>(low.x), static_cast<int>(low.y), static_cast<int>(high.x),
                         static_cast<int>(high.y)};
  if (pixels.area() == 0 || window.min.z > 1) return {Verdict::kOffScreen};

  int level = 0;
  PixelRect texels = pixels;
  for (; std::max(texels.width(), texels.height()) > kMaxTexels; ++level) texels = halved(texels);

  float farthest = 0;
  for (int y = texels.y0; y < texels.y1; ++y) {
    for (int x = texels.x0; x < texels.x1; ++x) farthest = std::max(farthest, levels_[level].at(x, y));
  }
  const bool hidden = window.min.z - kDepthSlack > farthest;
  return {hidden ? Verdict::kHidden : Verdict::kMayShow, pixels, window.min.z, level, texels, farthest};
}

}  // namespace rasterlab
