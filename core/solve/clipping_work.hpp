// What exact clipping costs depends on the digits, the crossings and the algorithm, so no formula tells it. A poll
// does: a few parts of the shapes are clipped, and their work and the size of their result are scaled up.
#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <vector>

#include "geometry/allowance.hpp"
#include "geometry/golden_steps.hpp"
#include "geometry/progress.hpp"
#include "solve/shape.hpp"

namespace rasterlab {

/// Returns the pieces of a shape.
template <std::size_t N>
using ShapeClipper = std::function<std::vector<Path<N>>(const Shape<N>&, StepLog&)>;

/// Whether an algorithm's work on a shape is the sum of that on its edges, so that a few of them can stand for it.
enum class Grain { kEdges, kShapes };

/// As JSON. Writing it and reading it back takes several times this much memory.
inline constexpr double kMaxResultBytes = 1e8;

/// The shapes' vertices, numbered through.
template <std::size_t N>
class VertexNumbers {
 public:
  struct Place {
    const Shape<N>* shape;
    const Path<N>* path;
    std::size_t index;  ///< Of a vertex in the path.
  };

  explicit VertexNumbers(const std::vector<Shape<N>>& shapes) {
    for (const Shape<N>& shape : shapes) {
      for (std::size_t i = 0; i < shape.path_count(); ++i) {
        starts_.push_back({&shape, &shape.path(i), total_});
        total_ += shape.path(i).size();
      }
    }
  }

  std::size_t total() const { return total_; }

  Place operator[](std::size_t number) const {
    const auto begins_by_then = [&](const Place& start) { return start.index <= number; };
    const Place& start = *std::prev(std::partition_point(starts_.begin(), starts_.end(), begins_by_then));
    return {start.shape, start.path, number - start.index};
  }

 private:
  std::vector<Place> starts_;  ///< Here `index` is the number of the path's first vertex.
  std::size_t total_ = 0;
};

/// The smallest shape of its type that starts at a vertex: a point, a segment or a triangle.
template <std::size_t N>
Shape<N> part_at(const typename VertexNumbers<N>::Place& place) {
  Shape<N> part{place.shape->type, {}};
  for (std::size_t i = 0; i < fewest_vertices(part.type); ++i) {
    part.vertices.push_back((*place.path)[(place.index + i) % place.path->size()]);
  }
  return part;
}

template <std::size_t N>
std::size_t vertex_count(const Shape<N>& shape) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < shape.path_count(); ++i) count += shape.path(i).size();
  return count;
}

/// Throws `InputError` if clipping the shapes is expected to exceed the `Allowance` or `kMaxResultBytes`.
template <std::size_t N>
void expect_clipping(const std::vector<Shape<N>>& shapes, Grain grain, const ShapeClipper<N>& clip) {
  constexpr std::size_t kMostTurns = 256;
  constexpr std::size_t kShareOfVertices = 32;  // So that the poll adds a few percent to the work.
  constexpr std::int64_t kShareOfAllowance = 128;

  const VertexNumbers<N> vertices{shapes};
  const std::size_t most_vertices = vertices.total() / kShareOfVertices;
  std::size_t turns = 0;
  double work = 0;  // Like `bytes`, the sum over the turns of one vertex's share.
  double bytes = 0;
  {
    const Progress unreported{0};
    const Allowance for_the_poll{Allowance::left() / kShareOfAllowance};
    for (std::size_t asked = 0; asked < most_vertices && turns < kMostTurns && Allowance::left() > 0;) {
      const auto place = vertices[golden_step(turns++, vertices.total())];
      const bool whole = grain == Grain::kShapes && place.shape->type == ShapeType::kPolygon;
      // No segment starts at a line's last vertex, and a large shape that cannot be divided must estimate itself.
      if (place.shape->type == ShapeType::kLine && place.index + 1 == place.path->size()) continue;
      if (whole && vertex_count(*place.shape) > most_vertices) continue;

      const Shape<N> part = whole ? *place.shape : part_at<N>(place);
      const std::size_t stands_for = part.type == ShapeType::kPolygon ? vertex_count(part) : 1;
      const std::int64_t before = Allowance::spent();
      try {
        check(part);
        StepLog log{0};
        const Json result = ClippedShape<N>{clip(part, log), log, {}};
        bytes += static_cast<double>(result.text().size()) / static_cast<double>(stands_for);
      } catch (const InputError& error) {
        if (error.cause != Allowance::kCause) return;  // The real run reports it, with its place.
        Allowance::reserve(Allowance::left());
      }
      work += static_cast<double>(Allowance::spent() - before) / static_cast<double>(stands_for);
      asked += stands_for;
    }
  }
  if (turns == 0) return;
  const double scale = static_cast<double>(vertices.total()) / static_cast<double>(turns);
  Allowance::expect(work * scale);
  if (bytes * scale > kMaxResultBytes) throw InputError("", "out-of-memory");
}

}  // namespace rasterlab
