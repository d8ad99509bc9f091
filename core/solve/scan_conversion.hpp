// From a shape to its fragments, in time bounded by the picture's size.
#pragma once

#include <optional>
#include <vector>

#include "pipeline/render.hpp"
#include "raster/scanline.hpp"
#include "solve/plotter.hpp"
#include "steps/step_log.hpp"

namespace rasterlab::scan {

enum class Algorithm { kDda, kBresenham, kWu, kMidpointCircle, kMidpointEllipse, kScanline };

struct Problem {
  Algorithm algorithm;
  PixelRect picture;
  std::vector<Point<Rational>> points;  ///< A line's two ends, a curve's centre, or a polygon's vertices.
  std::vector<Rational> radii{};        ///< One for a circle, and two for an ellipse.
  FillRule fill_rule = FillRule::kEvenOdd;
  std::optional<PixelWindow> window{};
};

/// The first step in the log is the setup. A line or curve must be given in whole numbers.
Plotted scan_convert(const Problem& problem, Clipping clipping, StepLog& log);

/// Black on white.
Picture picture_of(const PixelRect& picture, const Plotted& plotted);

}  // namespace rasterlab::scan
