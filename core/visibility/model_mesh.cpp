#include "visibility/model_mesh.hpp"

#include <algorithm>
#include <cmath>

#include "geometry/input_error.hpp"

namespace rasterlab {

TriangleMesh model_mesh(std::span<const double> vertices, std::span<const std::uint32_t> triangles) {
  constexpr double kRadius = 1.2;
  if (triangles.size() % 3 != 0) throw InputError("mesh.triangles", "not-three-each");
  if (!std::all_of(vertices.begin(), vertices.end(), [](double value) { return std::isfinite(value); })) {
    throw InputError("mesh.vertices", "not-a-number");
  }

  TriangleMesh given;
  for (const std::size_t index : triangles) {
    if (index >= vertices.size() / 3) throw InputError("mesh.triangles", "no-such-vertex");
    given.corners.emplace_back(vertices[3 * index], vertices[3 * index + 1], vertices[3 * index + 2]);
  }
  const glm::dvec3 centre = given.bounds().centre();
  double radius = 0;
  for (const glm::dvec3& corner : given.corners) radius = std::max(radius, glm::distance(corner, centre));

  TriangleMesh mesh;
  const auto fitted = [&](std::size_t i) { return (given.corners[i] - centre) * (kRadius / radius); };
  for (std::size_t i = 0; radius > 0 && i < given.corners.size(); i += 3) {
    mesh.add_triangle(fitted(i), fitted(i + 1), fitted(i + 2), Color{1});
  }
  return mesh;
}

}  // namespace rasterlab
