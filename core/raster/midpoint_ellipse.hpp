// The midpoint ellipse, in the two regions that textbooks teach.
#pragma once

#include <algorithm>

#include "raster/mirror.hpp"
#include "raster/scan_observer.hpp"

namespace rasterlab::scan {

/// Its steps run from the top, (0, b), to the right end, (a, 0).
class PixelEllipse {
 public:
  PixelEllipse(const Point<Rational>& at, const Rational& a, const Rational& b)
      : centre(checked_pixel(at)), a2(a * a), b2(b * b), a_(checked_radius(a)), b_(checked_radius(b)), turn_{0, b} {
    if (!is_shallow(turn_)) return;
    const Rational x = last_where(0, a, [&](const Rational& column) { return is_shallow({column, row_of(column)}); });
    turn_ = {x + 1, std::max(row_of(x + 1), row_of(x) - 1)};
  }

  Point<Rational> centre;
  Rational a2;
  Rational b2;

  /// Negative inside the ellipse, and positive outside.
  Rational f(const Rational& x, const Rational& y) const { return b2 * x * x + a2 * y * y - a2 * b2; }

  /// Region 1, where the curve falls by less than a pixel for each column.
  bool is_shallow(const Point<Rational>& at) const { return b2 * at[kX] < a2 * at[kY]; }

  Rational last_step() const { return axis_step() + a_ - offset_at(axis_step())[kX]; }

  /// Where the algorithm is at step k, found without walking there.
  Point<Rational> offset_at(const Rational& k) const {
    if (k < turn_[kX]) return {k, row_of(k)};
    const Rational down = std::min(k, axis_step());
    const Rational y = axis_step() - down;
    const Rational x = std::clamp(column_of(y), turn_[kX], down);  // It moves by at most one column a step.
    return {x + (k - down), y};
  }

 private:
  /// The step that reaches y = 0.
  Rational axis_step() const { return turn_[kX] + turn_[kY]; }

  Rational row_of(const Rational& x) const {
    return last_where(0, b_, [&](const Rational& y) { return f(x, y - half()) < 0; });
  }

  Rational column_of(const Rational& y) const {
    return last_where(0, a_, [&](const Rational& x) { return f(x - half(), y) <= 0; });
  }

  Rational a_;
  Rational b_;
  Point<Rational> turn_;  ///< The first point of region 2.
};

/// Walks one quadrant, and mirrors each pixel into all four. p is f at the midpoint of the next two.
template <class Observer = SilentScan>
void midpoint_ellipse(const PixelEllipse& ellipse, const StepRange& steps, const Plot& plot, Observer&& observer = {}) {
  const Rational& a2 = ellipse.a2;
  const Rational& b2 = ellipse.b2;
  Rational k = steps.first;
  Point<Rational> at = ellipse.offset_at(k);
  const Rational& x = at[kX];  // Like y, it moves with `at`.
  const Rational& y = at[kY];
  Rational p;

  const auto plot_four = [&] {
    for (std::size_t copy = 0; copy < kQuadrants; ++copy) plot(k, copy, mirrored(ellipse.centre, at, copy), 1);
  };
  const auto advance = [&](const Point<Rational>& straight, bool diagonal, const Rational& next_p) {
    const Decision decision{at, straight, Point<Rational>{x + 1, y - 1}, p, diagonal, next_p};
    observer.decided(k, decision);
    at = decision.next();
    p = next_p;
  };

  // Region 1: always one to the right, and perhaps one down.
  for (p = ellipse.f(x + 1, y - half()); k <= steps.last && ellipse.is_shallow(at); k = k + 1) {
    plot_four();
    const bool diagonal = p >= 0;
    const Rational moved = p + 2 * b2 * (x + 1) + b2;
    advance({x + 1, y}, diagonal, diagonal ? moved - 2 * a2 * (y - 1) : moved);
  }

  // Region 2: always one down, and perhaps one to the right.
  for (p = ellipse.f(x + half(), y - 1); k <= steps.last && y > 0; k = k + 1) {
    plot_four();
    const bool diagonal = p <= 0;
    const Rational moved = p - 2 * a2 * (y - 1) + a2;
    advance({x, y - 1}, diagonal, diagonal ? moved + 2 * b2 * (x + 1) : moved);
  }

  // A flat ellipse reaches its axis early. The textbook stops there, and leaves the tips out.
  for (; k <= steps.last; k = k + 1) {
    plot_four();
    observer.plotted(k, at);
    at[kX] = x + 1;
  }
}

}  // namespace rasterlab::scan
