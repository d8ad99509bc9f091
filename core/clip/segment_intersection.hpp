// Where two segments meet: P(t) on the subject, Q(u) on the edge. The edge must have a length.
#pragma once

#include <optional>

#include "geometry/implicit_line.hpp"
#include "geometry/interval.hpp"

namespace rasterlab {

struct SilentIntersection {
  void equations(const auto& /*subject*/, const auto& /*edge*/) {}
  void determinant(const auto& /*value*/) {}
  void solved(const auto& /*t*/, const auto& /*u*/) {}
  void parallel() {}
  void collinear(const auto& /*edge_interval*/) {}
};

template <Number T>
bool within_unit(const T& parameter) {
  return parameter >= 0 && parameter <= 1;
}

/// For segments on one line: projects the edge onto the subject, and keeps what lies in [0, 1].
template <Number T, class Observer>
std::optional<Interval<T>> overlap(const Segment<T>& subject, const Segment<T>& edge, Observer& observer) {
  const Vector<T> d = subject.direction();
  const T length_squared = dot(d, d);
  if (length_squared == 0) {  // The subject is a point: it is on the edge if the edge's ends lie on opposite sides.
    if (dot(edge.from - subject.from, edge.to - subject.from) > 0) return std::nullopt;
    return Interval<T>{0, 0};
  }
  const T first = dot(edge.from - subject.from, d) / length_squared;
  const T second = dot(edge.to - subject.from, d) / length_squared;
  const Interval<T> projected = first < second ? Interval<T>{first, second} : Interval<T>{second, first};
  observer.collinear(projected);
  return between_ends(projected);
}

/// Solves P0 + t d = Q0 + u e by Cramer's rule. Returns the subject's parameters that the two share.
template <Number T, class Observer = SilentIntersection>
std::optional<Interval<T>> intersect_parametric(const Segment<T>& subject, const Segment<T>& edge,
                                                Observer&& observer = {}) {
  const Vector<T> d = subject.direction();
  const Vector<T> e = edge.direction();
  const Vector<T> w = edge.from - subject.from;
  const T determinant = cross(d, e);
  observer.determinant(determinant);
  if (determinant == 0) {
    if (cross(w, e) == 0) return overlap(subject, edge, observer);
    observer.parallel();
    return std::nullopt;
  }
  const T t = cross(w, e) / determinant;
  const T u = cross(w, d) / determinant;
  observer.solved(t, u);
  return within_unit(t) && within_unit(u) ? std::optional{Interval<T>{t, t}} : std::nullopt;
}

/// Solves the two lines' implicit equations, and then asks how far along each segment the point lies.
template <Number T, class Observer = SilentIntersection>
std::optional<Interval<T>> intersect_implicit(const Segment<T>& subject, const Segment<T>& edge,
                                              Observer&& observer = {}) {
  const auto f = ImplicitLine<T>::through(subject);
  const auto g = ImplicitLine<T>::through(edge);
  observer.equations(f, g);
  const T determinant = f.a * g.b - g.a * f.b;
  observer.determinant(determinant);
  if (determinant == 0) {
    if (g.at(subject.from) == 0) return overlap(subject, edge, observer);
    observer.parallel();
    return std::nullopt;
  }
  const Point<T> point{(f.b * g.c - g.b * f.c) / determinant, (g.a * f.c - f.a * g.c) / determinant};
  const auto along = [&](const Segment<T>& segment) -> T {
    const Axis axis = segment.from[kX] != segment.to[kX] ? kX : kY;
    return (point[axis] - segment.from[axis]) / (segment.to[axis] - segment.from[axis]);
  };
  const T t = along(subject);
  const T u = along(edge);
  observer.solved(t, u);
  return within_unit(t) && within_unit(u) ? std::optional{Interval<T>{t, t}} : std::nullopt;
}

}  // namespace rasterlab
