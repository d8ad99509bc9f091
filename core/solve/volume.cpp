#include "solve/volume.hpp"

#include "clip/triangle_clipping.hpp"
#include "solve/each_shape.hpp"
#include "solve/frustum_clipper.hpp"

namespace rasterlab::volume {
namespace {

/// A triangle that was cut ends with the two ways to make triangles of it again.
template <std::size_t N, class Window>
void record_triangles(const Shape<N>& shape, const std::vector<Path<N>>& pieces, const Window& window,
                      const Method& method, StepLog& log) {
  const bool triangle = shape.type == ShapeType::kPolygon && shape.vertices.size() == 3 && shape.holes.empty();
  if (!triangle || pieces.empty() || uncounted([&] { return pieces[0] == shape.vertices; })) return;
  const auto record = [&](const char* when, const auto& triangulate) {
    log.record([&] { return step("triangulate", {{"when", when}, {"triangles", triangulate()}}); });
  };
  if (method.algorithm != Algorithm::kAfterDivide) {
    record("each-boundary", [&] { return triangulate_each_boundary(shape.vertices, window); });
  }
  record("at-end", [&] {
    std::vector<Path<N>> triangles;
    append_fan(pieces[0], triangles);
    return triangles;
  });
}

/// `clip(part, clipper)` gives what is left of a part. `window` is the volume in the shapes' own space.
template <std::size_t N, class Window, class Clip>
std::vector<ClippedShape<N>> clip_shapes(const std::vector<Shape<N>>& shapes, const Window& window,
                                         const Method& method, const Clip& clip) {
  check(method.notation, kBoxSides);
  return clip_each_shape<N>(shapes, Grain::kEdges, [&](const Shape<N>& shape, StepLog& log) {
    const PartClipper clipper{shape.type, method, log};
    auto pieces = clip_parts<N>(shape, log, [&](const Path<N>& part) { return clip(part, clipper); });
    record_triangles(shape, pieces, window, method, log);
    return pieces;
  });
}

template <std::size_t N, class Window>
std::vector<ClippedShape<N>> clip_in_place(const std::vector<Shape<N>>& shapes, const Window& window,
                                           const Method& method) {
  return clip_shapes(shapes, window, method,
                     [&](const Path<N>& part, const PartClipper& clip) { return clip(part, window); });
}

}  // namespace

std::vector<ClippedShape<3>> solve(const std::vector<Shape<3>>& shapes, const Box<Exact, 3>& box,
                                   const Method& method) {
  return clip_in_place(shapes, box.boundaries(method.notation.order, method.notation.y), method);
}

std::vector<ClippedShape<3>> solve(const std::vector<Shape<3>>& shapes, const Frustum& frustum, const Method& method) {
  const FrustumClipper clipper{frustum, method.notation};
  return clip_shapes(shapes, clipper.planes(), method, clipper);
}

std::vector<ClippedShape<4>> solve(const std::vector<Shape<4>>& shapes, const ClipSpace& space, const Method& method) {
  return clip_in_place(shapes, space.boundaries(method.notation.order, method.notation.y), method);
}

}  // namespace rasterlab::volume
