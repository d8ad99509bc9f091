// Bresenham, "Algorithm for computer control of a digital plotter" (1965).
#pragma once

#include "raster/pixel_line.hpp"
#include "raster/scan_observer.hpp"

namespace rasterlab::scan {

/// p is 2 * run times the distance by which the line passes beyond the midpoint of the next two pixels.
template <class Observer = SilentScan>
void bresenham(const PixelLine& line, const StepRange& steps, const Plot& plot, Observer&& observer = {}) {
  // At step 0 these are the start's own y, and p = 2 * rise - run.
  Rational y = nearest_whole(line.height(steps.first));
  const Rational risen = (y - line.from[line.minor]) * line.sideways;
  Rational p = 2 * line.rise * (steps.first + 1) - line.run * (2 * risen + 1);

  for (Rational k = steps.first; k <= steps.last; k = k + 1) {
    const Point<Rational> pixel = line.point(k, y);
    plot(k, 0, pixel, 1);
    if (k == line.run) {
      observer.plotted(k, pixel);
      break;
    }

    // A tie goes to the larger coordinate, so that swapping the ends changes no pixel.
    const bool diagonal = line.sideways > 0 ? p >= 0 : p > 0;
    const Rational next_p = diagonal ? p + 2 * line.rise - 2 * line.run : p + 2 * line.rise;
    observer.decided(k,
                     Decision{pixel, line.point(k + 1, y), line.point(k + 1, y + line.sideways), p, diagonal, next_p});
    if (diagonal) y = y + line.sideways;
    p = next_p;
  }
}

}  // namespace rasterlab::scan
