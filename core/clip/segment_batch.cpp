#include "clip/segment_batch.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "clip/rect_line_clipper.hpp"

namespace rasterlab {
namespace {

bool is_finite(const Segment<double>& segment) {
  return std::isfinite(segment.from[kX]) && std::isfinite(segment.from[kY]) && std::isfinite(segment.to[kX]) &&
         std::isfinite(segment.to[kY]);
}

template <class Clipper>
std::size_t clip_each(std::span<double> segments, std::span<std::uint32_t> indices, std::uint32_t first_index,
                      const Box<double>& window, Clipper clip) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < indices.size(); ++i) {
    const auto in = segments.subspan(4 * i, 4);
    const Segment<double> segment{{in[0], in[1]}, {in[2], in[3]}};
    if (!is_finite(segment)) continue;
    const auto piece = clip(segment);
    if (!piece || !is_finite(*piece)) continue;

    const auto out = segments.subspan(4 * count, 4);
    for (const std::size_t axis : {kX, kY}) {  // Rounding can leave an end a hair outside.
      out[axis] = std::clamp(piece->from[axis], window.min[axis], window.max[axis]);
      out[2 + axis] = std::clamp(piece->to[axis], window.min[axis], window.max[axis]);
    }
    indices[count++] = first_index + static_cast<std::uint32_t>(i);
  }
  return count;
}

}  // namespace

std::size_t clip_segments(std::span<double> segments, std::span<std::uint32_t> indices, std::uint32_t first_index,
                          const Box<double>& window, LineAlgorithm algorithm) {
  if (segments.size() != 4 * indices.size()) throw InputError("segments", "wrong-length");
  // For midpoint subdivision.
  const double tolerance =
      std::max(1e-10 * (window.max[kX] - window.min[kX]), std::numeric_limits<double>::denorm_min());
  return with_line_clipper(algorithm, window, tolerance,
                           [&](auto clip) { return clip_each(segments, indices, first_index, window, clip); });
}

}  // namespace rasterlab
