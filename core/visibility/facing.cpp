#include "visibility/facing.hpp"

#include <cmath>

#include "geometry/input_error.hpp"
#include "pipeline/assembly.hpp"
#include "pipeline/geometry_stage.hpp"
#include "pipeline/render.hpp"
#include "visibility/false_color.hpp"

namespace rasterlab {

std::size_t count_triangles(const Draw& draw) {
  return draw.mode == Mode::kPoints || makes_lines(draw.mode) ? 0 : primitive_count(draw.mode, draw.positions.size());
}

Facing facing_of(const Frame& frame, const Draw& draw, std::size_t triangle) {
  if (triangle >= count_triangles(draw)) throw InputError("triangle", "out-of-range");
  Draw single{.colors = std::vector<Color>(3), .cull = draw.cull, .front_face = draw.front_face};
  for (const std::size_t i : assemble_triangle(draw.mode, triangle)) single.positions.push_back(draw.positions[i]);
  check_values({.width = frame.width, .height = frame.height, .subpixel_bits = frame.subpixel_bits, .draws = {single}});

  const Viewport viewport{frame.width, frame.height};
  RenderCounts counts;
  for_each_window_primitive(single, {viewport, frame.subpixel_bits}, counts, [](WindowPrimitive) {});
  Facing facing{{single.positions[0], single.positions[1], single.positions[2]}, {}, TriangleFate::kKept};
  if (counts.culled > 0) facing.fate = TriangleFate::kCulled;
  if (counts.outside > 0) facing.fate = TriangleFate::kOutside;

  std::array<Point<double>, 3> corners;
  for (std::size_t i = 0; i < 3; ++i) {
    const glm::vec4& clip = facing.clip[i];
    if (clip.w <= 0) return facing;
    corners[i] = snap(viewport.to_window({clip.x, clip.y, clip.z, clip.w}), frame.subpixel_bits);
  }
  const Vector<double> u = corners[1] - corners[0];
  const Vector<double> v = corners[2] - corners[0];
  if (std::isfinite(cross(u, v))) facing.projected = {corners, u, v, cross(u, v)};
  return facing;
}

std::size_t pixels_changed_by_culling(Frame frame) {
  const Picture culled = render(frame);
  for (Draw& draw : frame.draws) draw.cull = Cull::kNone;
  return count_changed(culled.pixels, render(frame).pixels);
}

}  // namespace rasterlab
