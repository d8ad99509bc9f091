// Clipping in bulk, as a GPU does: in clip space and in floating point.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "volume/surface.hpp"

namespace rasterlab::volume {

/// Which attribute gives the colour on screen.
enum class Paint { kColor, kNormal, kTexture };

/// Separate triangles, ready to draw.
struct TriangleList {
  std::vector<float> positions;        ///< Four a vertex, in clip space.
  std::vector<float> attributes;       ///< Eight a vertex.
  std::vector<float> colors;           ///< Four a vertex.
  std::vector<std::uint32_t> sources;  ///< For each triangle, the mesh's triangle that it is part of.
};

struct ClippedMesh {
  TriangleList visible;  ///< The whole triangles come first, and then the pieces of those that were cut.
  std::size_t inside = 0;
  std::size_t cut = 0;
  std::size_t outside = 0;
  std::uint32_t largest_cut = 0;  ///< Of the cut triangles, the one of which most is left. It is the best to watch.
};

/// `depth_from_zero` asks for 0 <= z <= w. Throws `InputError` if a triangle names a vertex that the mesh lacks.
ClippedMesh clip_mesh(const Mesh& mesh, const Matrix<double>& projection, bool depth_from_zero, Paint paint);

/// The same triangles without clipping.
TriangleList project_mesh(const Mesh& mesh, const Matrix<double>& projection, Paint paint);

/// What is inside clip space of a segment or a convex polygon. The lab's own 3D view needs clipping too.
std::vector<Point<double, 4>> clip_outline(std::vector<Point<double, 4>> outline);

}  // namespace rasterlab::volume
