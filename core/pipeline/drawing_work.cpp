#include "pipeline/drawing_work.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <glm/common.hpp>
#include <glm/ext/vector_double2.hpp>

#include "geometry/golden_steps.hpp"
#include "pipeline/assembly.hpp"

namespace rasterlab {
namespace {

/// Area coverage clips a polygon in every pixel, which costs about as much as this many samples.
constexpr int kAreaCost = 16;
constexpr std::size_t kPolled = 512;
/// A poll is trusted if its result is this many times below what matters.
constexpr double kPollMargin = 8;

/// A bit for each side of the view volume that the vertex lies beyond.
unsigned outcode_of(const glm::vec4& clip) {
  unsigned code = 0;
  for (int axis = 0; axis < 3; ++axis) {
    code = code << 2U | (clip[axis] < -clip.w ? 1U : 0U) | (clip[axis] > clip.w ? 2U : 0U);
  }
  return code;
}

/// The pixels that a triangle covers or crosses. A line is a triangle with two equal corners.
double pixels_touched(const std::array<glm::vec4, 3>& clip, const glm::dvec2& size) {
  if ((outcode_of(clip[0]) & outcode_of(clip[1]) & outcode_of(clip[2])) != 0) return 0;
  if (std::min({clip[0].w, clip[1].w, clip[2].w}) <= 0) return clip[1] == clip[2] ? size.x + size.y : size.x * size.y;

  const auto project = [&](const glm::vec4& v) { return (glm::dvec2{v.x, v.y} / double{v.w} + 1.0) * size / 2.0; };
  const glm::dvec2 a = project(clip[0]);
  const glm::dvec2 b = project(clip[1]);
  const glm::dvec2 c = project(clip[2]);
  const auto in_picture = [&](const glm::dvec2& point) { return glm::clamp(point, glm::dvec2{0}, size); };
  const glm::dvec2 box = in_picture(glm::max(a, glm::max(b, c))) - in_picture(glm::min(a, glm::min(b, c)));
  const double area = std::abs((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)) / 2;
  return std::min(area, box.x * box.y) + box.x + box.y;
}

double pixels_touched(const Draw& draw, std::size_t primitive, const glm::dvec2& size) {
  const auto& at = draw.positions;
  if (draw.mode == Mode::kPoints) {
    const double side = draw.point_size;
    return outcode_of(at[primitive]) != 0 ? 0 : std::min(side, size.x) * std::min(side, size.y);
  }
  if (makes_lines(draw.mode)) {
    const auto [a, b] = assemble_line(draw.mode, primitive, at.size());
    return pixels_touched({at[a], at[b], at[b]}, size);
  }
  const auto [a, b, c] = assemble_triangle(draw.mode, primitive);
  return pixels_touched({at[a], at[b], at[c]}, size);
}

/// An estimate from a few primitives.
double poll(const Draw& draw, std::size_t count, const glm::dvec2& size) {
  double pixels = 0;
  for (std::size_t i = 0; i < kPolled; ++i) pixels += pixels_touched(draw, golden_step(i, count), size);
  return pixels * static_cast<double>(count) / kPolled;
}

double pixels_touched(const Draw& draw, const glm::dvec2& size, double enough) {
  const std::size_t count = primitive_count(draw.mode, draw.positions.size());
  if (count > kPolled) {
    if (const double rough = poll(draw, count, size); rough * kPollMargin < enough) return rough;
  }
  double pixels = 0;
  for (std::size_t i = 0; i < count && pixels <= enough; ++i) pixels += pixels_touched(draw, i, size);
  return pixels;
}

}  // namespace

std::int64_t drawing_work(const Frame& frame, std::int64_t enough) {
  const bool by_area = frame.antialias.method == AntialiasMethod::kArea;
  const double cost = by_area ? kAreaCost : sampling_for(frame.antialias).samples_per_pixel();
  const glm::dvec2 size{frame.width, frame.height};
  const double most = static_cast<double>(enough) / cost;
  double pixels = size.x * size.y;  // Clearing and resolving.
  for (const Draw& draw : frame.draws) pixels += pixels_touched(draw, size, most - pixels);
  return static_cast<std::int64_t>(pixels * cost);
}

}  // namespace rasterlab
