#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "geometry/box.hpp"

namespace rasterlab::kernels {

/// What `clip_segments` gives for Liang–Barsky, number for number. `pieces` is as long as `segments`, and the two may
/// overlap if `pieces` does not start later. It refuses what `clip_segments` does.
std::size_t liang_barsky(std::span<const double> segments, std::span<double> pieces, std::span<std::uint32_t> indices,
                         std::uint32_t first_index, const Box<double>& window);

}  // namespace rasterlab::kernels
