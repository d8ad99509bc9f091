#pragma once

#include <vector>

#include "pipeline/frame.hpp"
#include "pipeline/render_counts.hpp"

namespace rasterlab {

struct Picture {
  int width;
  int height;
  std::vector<Rgba8> pixels;  ///< As `readPixels` gives them: row 0 is the bottom.
  RenderCounts counts;
};

/// Throws `InputError` if the frame cannot be drawn. It takes the SIMD kernels if they can draw the frame.
Picture render(const Frame& frame);

/// The same picture and counts from the readable pipeline, a sample at a time.
Picture render_plain(const Frame& frame);

}  // namespace rasterlab
