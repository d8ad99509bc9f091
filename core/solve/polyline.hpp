#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "geometry/progress.hpp"
#include "solve/shape.hpp"

namespace rasterlab {

/// The vertex at `point`, which lies on the segment from a to b, with its attributes interpolated.
template <std::size_t N>
Vertex<Exact, N> vertex_on(const Vertex<Exact, N>& a, const Vertex<Exact, N>& b, const Point<Exact, N>& point) {
  if (a.attributes.empty()) return {point};
  for (std::size_t axis = 0; axis < N; ++axis) {
    const Exact run = b.position[axis] - a.position[axis];
    if (run != 0) return vertex_between(a, b, Crossing<Exact, N>{(point[axis] - a.position[axis]) / run, point});
  }
  return a;
}

/// Joins the visible parts of consecutive segments into pieces that are as long as possible.
template <std::size_t N>
class PieceJoiner {
 public:
  /// `parts` are what is visible of the segment from a to b, in order.
  void add(const Vertex<Exact, N>& a, const Vertex<Exact, N>& b, const std::vector<Segment<Exact, N>>& parts) {
    for (const auto& [from, to] : parts) {
      if (!open_ || from != a.position) pieces_.push_back({vertex_on(a, b, from)});
      if (to != pieces_.back().back().position) pieces_.back().push_back(vertex_on(a, b, to));
      open_ = false;
    }
    open_ = !parts.empty() && parts.back().to == b.position;
  }

  std::vector<Path<N>> finish() {
    for (Path<N>& piece : pieces_) {
      if (piece.size() == 1) piece.push_back(piece.front());  // A line that only touches is two equal points.
    }
    return std::move(pieces_);
  }

 private:
  std::vector<Path<N>> pieces_;
  bool open_ = false;  ///< The last piece reaches the end of its segment, so the next segment may continue it.
};

template <std::size_t N>
std::vector<Segment<Exact, N>> as_parts(const std::optional<Segment<Exact, N>>& part) {
  return part ? std::vector{*part} : std::vector<Segment<Exact, N>>{};
}

/// Clips a line segment by segment. `clip(segment)` returns the visible parts of one.
/// The steps of each segment end in "accept" or "reject".
template <std::size_t N, class Clip>
std::vector<Path<N>> clip_polyline(const Path<N>& line, StepLog& log, Clip clip) {
  PieceJoiner<N> joiner;
  Progress progress{line.size()};
  for (std::size_t i = 0; i + 1 < line.size(); ++i) {
    const std::vector<Segment<Exact, N>> parts = clip(Segment<Exact, N>{line[i].position, line[i + 1].position});
    log.record([&] { return step(parts.empty() ? "reject" : "accept", {{"part", i}, {"visible", parts}}); });
    uncounted([&] { joiner.add(line[i], line[i + 1], parts); });
    progress.advance();
  }
  return joiner.finish();
}

}  // namespace rasterlab
