#include "pipeline/frame.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <span>

#include "geometry/allowance.hpp"
#include "geometry/input_error.hpp"
#include "pipeline/drawing_work.hpp"

namespace rasterlab {
namespace {

bool all_finite(std::span<const glm::vec4> values) {
  // Zero times a number is zero, and zero times anything else is NaN. Without a branch, the loop is vectorized.
  glm::vec4 sum{0};
  for (const glm::vec4& value : values) sum += 0.0F * value;
  return sum == glm::vec4{0};
}

bool all_finite(const Draw& draw) {
  const Checker checker = draw.checker.value_or(Checker{});
  const std::array constants{draw.blend ? draw.blend->constant : Color{0}, checker.even, checker.odd};
  return all_finite(draw.positions) && all_finite(draw.colors) && all_finite(constants);
}

}  // namespace

void check_size(int width, int height) {
  if (std::min(width, height) < 1 || std::max(width, height) > kMaxPictureSide) {
    throw InputError("size", "out-of-range");
  }
}

void check_values(const Frame& frame) {
  check_size(frame.width, frame.height);
  if (frame.subpixel_bits < 0 || frame.subpixel_bits > kSubpixelBits) throw InputError("subpixelBits", "out-of-range");
  if (const auto& bits = frame.depth_bits; bits && (*bits < 1 || *bits > kMaxDepthBits)) {
    throw InputError("depthBits", "out-of-range");
  }
  if (!all_finite(std::array{frame.clear})) throw InputError("clear", "not-a-number");
  for (std::size_t i = 0; i < frame.draws.size(); ++i) {
    const Draw& draw = frame.draws[i];
    if (draw.colors.size() != draw.positions.size()) throw InputError("draws", "wrong-length", {i});
    if (!all_finite(draw)) throw InputError("draws", "not-a-number", {i});
    const bool size_fits = draw.point_size >= 1 && draw.point_size <= kMaxPointSize;
    if (!size_fits || (draw.checker && draw.checker->squares < 1)) throw InputError("draws", "out-of-range", {i});
  }
}

void check(const Frame& frame) { check(frame, frame.picture()); }

void check(const Frame& frame, const PixelRect& region) {
  check_values(frame);
  if (std::int64_t{region.width()} * region.height() * sampling_for(frame.antialias).samples_per_pixel() >
      kMaxSamples) {
    throw InputError("antialias.samples", "out-of-range");
  }
  // A region is taken to cost its share of the whole.
  const auto parts = static_cast<std::int64_t>(frame.picture().area() / std::max<std::size_t>(region.area(), 1));
  const std::int64_t share = std::max<std::int64_t>(parts, 1);
  const std::int64_t enough = std::min(Allowance::left(), std::numeric_limits<std::int64_t>::max() / share) * share;
  Allowance::reserve(drawing_work(frame, enough) / share);
}

}  // namespace rasterlab
