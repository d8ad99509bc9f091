// Skala, "A New Approach to Line and Line Segment Clipping in Homogeneous Coordinates" (2005).
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

#include "geometry/implicit_line.hpp"
#include "geometry/input_error.hpp"
#include "geometry/interval.hpp"
#include "geometry/simple_polygon.hpp"

namespace rasterlab {

struct SilentSkala {
  void line_found(const auto& /*line*/) {}
  void corner_valued(const auto& /*corner*/, const auto& /*value*/) {}
  void classified(const auto& /*edges*/, const auto& /*is_set*/) {}
  void crossed(const auto& /*edge*/, const auto& /*t*/) {}
};

/// Classifies the corners of a convex window against the line, instead of the line's ends against the window.
/// The line crosses just the two edges whose corners differ. `edges` run around the window in order.
template <Number T, class Observer = SilentSkala>
std::optional<Segment<T>> skala(const Segment<T>& segment, const std::vector<Edge<T>>& edges,
                                Observer&& observer = {}) {
  if (edges.empty()) throw InputError("window", "flat-window");
  if (segment.from == segment.to) {  // A point has no line.
    return locate(segment.from, edges).inside() ? std::optional{segment} : std::nullopt;
  }
  const auto line = ImplicitLine<T>::through(segment);
  observer.line_found(line);

  std::vector<T> values;
  values.reserve(edges.size());
  for (const Edge<T>& edge : edges) {
    values.push_back(line.at(edge.segment.from));
    observer.corner_valued(edge.segment.from, values.back());
  }
  // A corner on the line counts with the side that has no others, so that a touch is still found.
  const bool any_negative = std::any_of(values.begin(), values.end(), [](const T& value) { return value < 0; });
  const auto is_set = [&](std::size_t corner) { return any_negative ? values[corner] >= 0 : values[corner] > 0; };
  observer.classified(edges, is_set);

  const Vector<T> direction = segment.direction();
  std::optional<Interval<T>> chord;
  const bool first = is_set(0);
  bool previous = first;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const bool next = i + 1 < edges.size() ? is_set(i + 1) : first;
    if (next == previous) continue;
    previous = next;
    const Vector<T> along = edges[i].segment.direction();
    const T t = cross(edges[i].segment.from - segment.from, along) / cross(direction, along);
    observer.crossed(edges[i], t);
    chord = widened(chord, {t, t});
  }
  if (!chord) return std::nullopt;

  const auto visible = between_ends(*chord);
  if (!visible) return std::nullopt;
  return part_of(segment, direction, *visible);
}

}  // namespace rasterlab
