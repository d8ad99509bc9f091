#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "clip/line_algorithm.hpp"
#include "geometry/box.hpp"

namespace rasterlab {

/// Clips many segments (x0, y0, x1, y1 each) in doubles. Packs the survivors at the front of `segments`, writes
/// the position each came from, plus `first_index`, to `indices`, and returns how many there are.
/// Every result lies in the window. A segment with NaN or infinity never survives.
/// Throws `InputError` if the window is empty, or unless there are four numbers for each index.
std::size_t clip_segments(std::span<double> segments, std::span<std::uint32_t> indices, std::uint32_t first_index,
                          const Box<double>& window, LineAlgorithm algorithm);

}  // namespace rasterlab
