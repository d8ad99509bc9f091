#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "pipeline/draw.hpp"
#include "pipeline/sampling.hpp"
#include "pipeline/srgb.hpp"

namespace rasterlab {

inline constexpr int kMaxPictureSide = 4096;
inline constexpr int kMaxDepthBits = 24;
inline constexpr float kMaxPointSize = 1024;
inline constexpr std::int64_t kMaxSamples = std::int64_t{1} << 26;  // 604 MB of colour, depth and stencil.

/// A rendering Scene: a cleared picture and the draws that go into it.
struct Frame {
  int width = 1;
  int height = 1;
  Color clear{0};
  Antialias antialias{};
  int subpixel_bits = 4;
  std::vector<Draw> draws{};
  BlendSpace blend_space = BlendSpace::kSrgb;
  std::optional<int> depth_bits{};  ///< Without it, depth is stored as a float.

  PixelRect picture() const { return {0, 0, width, height}; }
};

/// Throws `InputError` unless each side is from 1 to `kMaxPictureSide`.
void check_size(int width, int height);

/// Throws `InputError` unless the size, precision and draws are in range. That is enough for the geometry stage.
void check_values(const Frame& frame);

/// Throws `InputError` unless the frame can be drawn, and takes that work from the `Allowance`.
void check(const Frame& frame);

/// The same for a region of its picture, which alone needs memory.
void check(const Frame& frame, const PixelRect& region);

}  // namespace rasterlab
