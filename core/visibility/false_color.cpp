#include "visibility/false_color.hpp"

#include <algorithm>
#include <cmath>

#include "geometry/input_error.hpp"

namespace rasterlab {

std::vector<Rgba8> heat_map(std::span<const std::uint32_t> overdraw) {
  std::vector<Rgba8> pixels(overdraw.size());
  for (std::size_t i = 0; i < pixels.size(); ++i) {
    const auto& [red, green, blue] = kHeatColors[std::min<std::size_t>(overdraw[i], kHeatColors.size() - 1)];
    pixels[i] = {red, green, blue, 0xFF};
  }
  return pixels;
}

std::vector<Rgba8> depth_map(std::span<const float> depths, const ViewCamera& camera) {
  const double darkest = camera.far / 128;
  std::vector<Rgba8> pixels(depths.size());
  for (std::size_t i = 0; i < pixels.size(); ++i) {
    const float light = std::log2(static_cast<float>(camera.distance_at(depths[i]) / darkest)) / 7;
    pixels[i] = to_rgba8(glm::mix(Color{0.08F, 0.11F, 0.18F, 1}, Color{0.97F, 0.98F, 1, 1}, std::max(light, 0.0F)));
  }
  return pixels;
}

std::size_t count_changed(std::span<const Rgba8> a, std::span<const Rgba8> b) {
  if (a.size() != b.size()) throw InputError("size", "wrong-length");
  std::size_t changed = 0;
  for (std::size_t i = 0; i < a.size(); ++i) changed += a[i] == b[i] ? 0 : 1;
  return changed;
}

}  // namespace rasterlab
