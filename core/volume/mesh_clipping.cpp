#include "volume/mesh_clipping.hpp"

#include <algorithm>
#include <utility>

#include "clip/outcode.hpp"
#include "clip/sutherland_hodgman.hpp"
#include "geometry/clip_space.hpp"
#include "geometry/input_error.hpp"

namespace rasterlab::volume {

// With these two, Sutherland–Hodgman takes a mesh's vertices.
const Point<double, 4>& position_of(const MeshVertex& vertex) { return vertex.position; }

MeshVertex vertex_between(const MeshVertex& a, const MeshVertex& b, const Crossing<double, 4>& crossing) {
  MeshVertex vertex{crossing.point, {}};
  for (std::size_t i = 0; i < vertex.attributes.size(); ++i) {
    vertex.attributes[i] = interpolate(a.attributes[i], b.attributes[i], crossing.t);
  }
  return vertex;
}

namespace {

std::array<double, 4> color_of(const Attributes& attributes, Paint paint) {
  const auto [red, green, blue, x, y, z, u, v] = attributes;
  if (paint == Paint::kNormal) return {(x + 1) / 2, (y + 1) / 2, (z + 1) / 2, 1};
  if (paint == Paint::kTexture) return {u, v, 0.5, 1};
  const double light = 0.75 + 0.25 * (0.36 * x + 0.8 * y + 0.48 * z);  // From above, and wrapped round to the back.
  return {light * red, light * green, light * blue, 1};
}

void append(TriangleList& list, const std::array<const MeshVertex*, 3>& triangle, std::uint32_t source, Paint paint) {
  const auto extend = [](std::vector<float>& numbers, const auto& more) {
    for (const double number : more) numbers.push_back(static_cast<float>(number));
  };
  for (const MeshVertex* vertex : triangle) {
    extend(list.positions, vertex->position.coordinates);
    extend(list.attributes, vertex->attributes);
    extend(list.colors, color_of(vertex->attributes, paint));
  }
  list.sources.push_back(source);
}

/// The sum of the squares of its edges.
double size_of(const std::vector<MeshVertex>& polygon) {
  double size = 0;
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const Vector<double, 4> edge = polygon[(i + 1) % polygon.size()].position - polygon[i].position;
    size += dot(edge, edge);
  }
  return size;
}

std::vector<MeshVertex> to_clip_space(const Mesh& mesh, const Matrix<double>& projection) {
  for (const auto& [a, b, c] : mesh.triangles) {
    if (std::max({a, b, c}) >= mesh.vertices.size()) throw InputError("mesh.triangles", "no-such-vertex");
  }
  std::vector<MeshVertex> vertices = mesh.vertices;
  for (MeshVertex& vertex : vertices) vertex.position = transformed(projection, vertex.position);
  return vertices;
}

}  // namespace

ClippedMesh clip_mesh(const Mesh& mesh, const Matrix<double>& projection, bool depth_from_zero, Paint paint) {
  auto window = kClipSpace<double>;
  for (auto& boundary : window) boundary.at_zero = depth_from_zero && boundary.name.side == Side::kNear;

  const std::vector<MeshVertex> vertices = to_clip_space(mesh, projection);
  std::vector<Outcode> codes;
  codes.reserve(vertices.size());
  for (const MeshVertex& vertex : vertices) codes.push_back(outcode(vertex.position, window));

  // Outcodes settle nearly every triangle.
  ClippedMesh result;
  std::vector<std::uint32_t> undecided;
  for (std::uint32_t i = 0; i < mesh.triangles.size(); ++i) {
    const auto [a, b, c] = mesh.triangles[i];
    if ((codes[a] | codes[b] | codes[c]).is_zero()) {
      ++result.inside;
      append(result.visible, {&vertices[a], &vertices[b], &vertices[c]}, i, paint);
    } else if ((codes[a] & codes[b] & codes[c]).is_zero()) {
      undecided.push_back(i);
    }
  }

  double largest = 0;
  for (const std::uint32_t i : undecided) {
    const auto [a, b, c] = mesh.triangles[i];
    const auto polygon = sutherland_hodgman(std::vector{vertices[a], vertices[b], vertices[c]}, window);
    if (polygon.size() < 3) continue;
    ++result.cut;
    if (const double size = size_of(polygon); size > largest) {
      largest = size;
      result.largest_cut = i;
    }
    for (std::size_t last = 2; last < polygon.size(); ++last) {
      append(result.visible, {&polygon.front(), &polygon[last - 1], &polygon[last]}, i, paint);
    }
  }
  result.outside = mesh.triangles.size() - result.inside - result.cut;
  return result;
}

TriangleList project_mesh(const Mesh& mesh, const Matrix<double>& projection, Paint paint) {
  const std::vector<MeshVertex> vertices = to_clip_space(mesh, projection);
  TriangleList list;
  for (std::uint32_t i = 0; i < mesh.triangles.size(); ++i) {
    const auto [a, b, c] = mesh.triangles[i];
    append(list, {&vertices[a], &vertices[b], &vertices[c]}, i, paint);
  }
  return list;
}

std::vector<Point<double, 4>> clip_outline(std::vector<Point<double, 4>> outline) {
  return sutherland_hodgman(std::move(outline), kClipSpace<double>);
}

}  // namespace rasterlab::volume
