#pragma once

#include <cmath>
#include <cstddef>

namespace rasterlab {

/// Which of `total` items a poll asks at its i-th turn. Steps of the golden ratio spread evenly however early the
/// poll stops, and fall in with no pattern of the input.
inline std::size_t golden_step(std::size_t i, std::size_t total) {
  constexpr double kGoldenRatio = 0.6180339887498949;
  const double turns = static_cast<double>(i) * kGoldenRatio;
  return static_cast<std::size_t>((turns - std::floor(turns)) * static_cast<double>(total));
}

}  // namespace rasterlab
