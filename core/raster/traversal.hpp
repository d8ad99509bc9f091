#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "raster/triangle.hpp"

namespace rasterlab {

/// Bit i is set when a pixel's i-th sample is covered.
using CoverageMask = std::uint64_t;
inline constexpr std::size_t kMaxSamplesPerPixel = 64;

/// Calls `visit(x, y, mask)` for each pixel of `region` in which the triangle covers a sample of `pattern`,
/// which has at most `kMaxSamplesPerPixel`.
template <class Visit>
void for_each_covered_pixel(const Corners& corners, std::span<const SubpixelPoint> pattern, const PixelRect& region,
                            Visit visit) {
  const TriangleEdges edges{corners};
  const PixelRect bounds = pixel_bounds(corners).intersection(region);
  std::array<Span, kMaxSamplesPerPixel> spans;
  for (int y = bounds.y0; y < bounds.y1; ++y) {
    Span row{bounds.x1, bounds.x0};
    for (std::size_t i = 0; i < pattern.size(); ++i) {
      spans[i] = edges.covered_span(y, pattern[i], {bounds.x0, bounds.x1});
      row = {std::min(row.begin, spans[i].begin), std::max(row.end, spans[i].end)};
    }
    for (int x = row.begin; x < row.end; ++x) {
      CoverageMask mask = 0;
      for (std::size_t i = 0; i < pattern.size(); ++i) mask |= static_cast<CoverageMask>(spans[i].contains(x)) << i;
      if (mask != 0) visit(x, y, mask);
    }
  }
}

}  // namespace rasterlab
