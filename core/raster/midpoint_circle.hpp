// The midpoint form of Bresenham, "A Linear Algorithm for Incremental Digital Display of Circular Arcs" (1977).
#pragma once

#include "raster/mirror.hpp"
#include "raster/scan_observer.hpp"

namespace rasterlab::scan {

/// Its steps run from the top, (0, r), to the diagonal. Step k is in column k.
struct PixelCircle {
  PixelCircle(const Point<Rational>& at, const Rational& radius)
      : centre(checked_pixel(at)), r(checked_radius(radius)) {}

  Point<Rational> centre;
  Rational r;

  /// x² + (y - 1/2)² - r², less 1/4. That makes it whole, and it stays negative exactly inside the circle.
  Rational below_pixel(const Rational& x, const Rational& y) const { return x * x + y * y - y - r * r; }

  Point<Rational> offset_at(const Rational& x) const {
    return {x, last_where(0, r, [&](const Rational& y) { return below_pixel(x, y) < 0; })};
  }

  Rational last_step() const {
    return last_where(0, r, [&](const Rational& x) { return below_pixel(x, x) < 0; });
  }
};

/// Walks one octant, and mirrors each pixel into all eight. p is negative if the midpoint of the next two is inside.
template <class Observer = SilentScan>
void midpoint_circle(const PixelCircle& circle, const StepRange& steps, const Plot& plot, Observer&& observer = {}) {
  // At step 0 these are (0, r), and p = 1 - r.
  Point<Rational> at = circle.offset_at(steps.first);
  const auto& [x, y] = at.coordinates;  // They move with `at`.
  Rational p = circle.below_pixel(x + 1, y);

  while (x <= steps.last && x <= y) {
    for (std::size_t copy = 0; copy < kOctants; ++copy) plot(x, copy, mirrored(circle.centre, at, copy), 1);
    if (x == y) {
      observer.plotted(x, at);
      break;
    }

    const bool diagonal = p >= 0;
    const Rational next_p = diagonal ? p + 2 * (x + 1) + 1 - 2 * (y - 1) : p + 2 * (x + 1) + 1;
    const Decision decision{at, Point<Rational>{x + 1, y}, Point<Rational>{x + 1, y - 1}, p, diagonal, next_p};
    observer.decided(x, decision);
    at = decision.next();
    p = next_p;
  }
}

}  // namespace rasterlab::scan
