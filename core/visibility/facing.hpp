// Back-face culling, worked for one triangle: the sign of the cross product of two edges in the window.
#pragma once

#include <array>
#include <cstddef>
#include <optional>

#include "geometry/point.hpp"
#include "pipeline/frame.hpp"

namespace rasterlab {

enum class TriangleFate { kKept, kCulled, kOutside };

struct ProjectedTriangle {
  std::array<Point<double>, 3> corners;  ///< In the window, snapped.
  Vector<double> u;                      ///< From corner 0 to corner 1.
  Vector<double> v;                      ///< From corner 0 to corner 2.
  double cross;                          ///< Positive when the corners run counter-clockwise.
};

struct Facing {
  std::array<glm::vec4, 3> clip;
  std::optional<ProjectedTriangle> projected;  ///< Absent if a corner is not in front of the camera.
  TriangleFate fate;                           ///< What the pipeline does with it.
};

std::size_t count_triangles(const Draw& draw);

/// The frame gives the size of the window and the snapping. Throws `InputError` if the draw has no such triangle.
Facing facing_of(const Frame& frame, const Draw& draw, std::size_t triangle);

/// How many pixels differ between the frame and the same frame with no face culled.
std::size_t pixels_changed_by_culling(Frame frame);

}  // namespace rasterlab
