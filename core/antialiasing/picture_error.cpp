#include "antialiasing/picture_error.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <utility>

#include "geometry/input_error.hpp"

namespace rasterlab {

Rgba8 error_color(double error) {
  if (std::isnan(error) || error < 0) throw InputError("error", "out-of-range");
  // Each is darker than the one before, so that the order shows without colour vision too.
  constexpr std::array<std::array<float, 3>, 4> kStops{{{255, 255, 255}, {252, 196, 98}, {208, 44, 60}, {52, 8, 40}}};
  const auto stop = [&](std::size_t i) { return Color{kStops[i][0], kStops[i][1], kStops[i][2], 255} / 255.0F; };
  // The power spreads out the small errors, which are most of them.
  const double along = 3 * std::pow(std::min(2 * error, 1.0), 2.0 / 3);
  const std::size_t below = std::min(static_cast<std::size_t>(along), kStops.size() - 2);
  return to_rgba8(glm::mix(stop(below), stop(below + 1), static_cast<float>(along - static_cast<double>(below))));
}

PictureError picture_error(std::span<const Rgba8> pixels, std::span<const Rgba8> reference) {
  if (pixels.empty() || pixels.size() != reference.size()) throw InputError("size", "wrong-length");
  std::vector<Rgba8> picture(pixels.size(), error_color(0));
  double sum = 0;
  double largest = 0;
  for (std::size_t i = 0; i < pixels.size(); ++i) {
    if (pixels[i] == reference[i]) continue;
    double mean_square = 0;
    for (int channel = 0; channel < 3; ++channel) {
      const double apart = std::abs(pixels[i][channel] - reference[i][channel]) / 255.0;
      mean_square += apart * apart / 3;
      largest = std::max(largest, apart);
    }
    sum += mean_square;
    picture[i] = error_color(std::sqrt(mean_square));
  }
  return {std::sqrt(sum / static_cast<double>(pixels.size())), largest, std::move(picture)};
}

}  // namespace rasterlab
