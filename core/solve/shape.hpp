// solve/ turns the algorithms, which know one segment or one ring, into answers for a Scene's shapes.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "geometry/exact.hpp"
#include "geometry/input_error.hpp"
#include "geometry/vertex.hpp"
#include "steps/step_log.hpp"

namespace rasterlab {

enum class ShapeType { kPoint, kLine, kPolygon };

constexpr std::size_t fewest_vertices(ShapeType type) {
  return type == ShapeType::kPolygon ? 3 : type == ShapeType::kLine ? 2 : 1;
}

/// The vertices of a line or a ring.
template <std::size_t N>
using Path = std::vector<Vertex<Exact, N>>;

template <std::size_t N>
struct Shape {
  ShapeType type;
  Path<N> vertices;
  std::vector<Path<N>> holes{};

  /// The vertices, and then each hole.
  const Path<N>& path(std::size_t index) const { return index == 0 ? vertices : holes[index - 1]; }
  std::size_t path_count() const { return 1 + holes.size(); }
};

/// Throws `InputError` unless each ring or line has enough vertices, and all have equally many attributes.
template <std::size_t N>
void check(const Shape<N>& shape) {
  const auto is_sound = [&](const Path<N>& path) {
    const auto like_the_first = [&](const auto& vertex) {
      return vertex.attributes.size() == shape.vertices.front().attributes.size();
    };
    return path.size() >= fewest_vertices(shape.type) && std::all_of(path.begin(), path.end(), like_the_first);
  };
  if (!is_sound(shape.vertices) || !std::all_of(shape.holes.begin(), shape.holes.end(), is_sound)) {
    throw InputError("shapes", "wrong-length");
  }
}

/// What is left of one shape, how it came about, and what it cost.
template <std::size_t N>
struct ClippedShape {
  std::vector<Path<N>> pieces;
  StepLog log;
  OperationCounts counts;
};

template <std::size_t N>
Json to_json(const ClippedShape<N>& shape) {
  const auto each_vertex = [&](auto write) {
    return Json::array(shape.pieces, [&](const Path<N>& piece) { return Json::array(piece, write); });
  };
  const auto rounded = [](const auto& numbers) {
    return Json::array(numbers, [](const Exact& number) { return number.value().to_double(); });
  };
  return Json::object(
      {{"pieces", each_vertex([&](const auto& vertex) { return rounded(vertex.position.coordinates); })},
       {"exact", each_vertex([](const auto& vertex) { return Json(vertex.position); })},
       {"attributes", each_vertex([&](const auto& vertex) { return rounded(vertex.attributes); })},
       {"steps", shape.log.steps()},
       {"omittedSteps", shape.log.omitted()},
       {"counts", shape.counts}});
}

}  // namespace rasterlab
