#include "solve/scan_conversion.hpp"

#include <algorithm>
#include <functional>

#include "geometry/input_error.hpp"
#include "raster/bresenham.hpp"
#include "raster/dda.hpp"
#include "raster/midpoint_circle.hpp"
#include "raster/midpoint_ellipse.hpp"
#include "raster/wu.hpp"
#include "steps/scan_steps.hpp"

namespace rasterlab::scan {
namespace {

/// A line or curve. Each of its steps plots the same number of pixels, and each of these copies is a `Track`.
struct Outline {
  std::size_t copies;
  Rational last_step;
  std::function<Point<Rational>(const Rational& k, std::size_t copy)> pixel_at;
  std::function<void(const StepRange&, const Plot&)> walk;
};

int steps_taken(const StepLog& log) { return static_cast<int>(log.recorded() + log.omitted()); }

/// Walks each step that any copy needs, once.
void draw_outline(const Outline& outline, Plotter& plotter, const StepLog& log) {
  std::vector<std::vector<StepRange>> wanted;
  std::vector<StepRange> in_order;
  for (std::size_t copy = 0; copy < outline.copies; ++copy) {
    const Track track = [&](const Rational& k) { return to_cell(outline.pixel_at(k, copy)); };
    wanted.push_back(plotter.steps_to_take(track, {0, outline.last_step}));
    for (const StepRange& steps : wanted.back()) {
      const auto is_later = [&](const StepRange& other) { return other.first > steps.first; };
      in_order.insert(std::find_if(in_order.begin(), in_order.end(), is_later), steps);
    }
  }
  std::vector<StepRange> joined;
  for (const StepRange& steps : in_order) append_steps(joined, steps);

  const Plot plot = [&](const Rational& k, std::size_t copy, const Point<Rational>& pixel, const Rational& intensity) {
    const auto holds_k = [&](const StepRange& steps) { return steps.first <= k && k <= steps.last; };
    if (std::none_of(wanted[copy].begin(), wanted[copy].end(), holds_k)) return;
    const auto level = static_cast<int>(to_machine(nearest_whole(intensity * kFullIntensity)));
    plotter.plot(steps_taken(log), to_cell(pixel), level);
  };
  for (const StepRange& steps : joined) outline.walk(steps, plot);
}

void draw_line(const Problem& problem, Plotter& plotter, StepLog& log) {
  const PixelLine line{Segment<Rational>{problem.points[0], problem.points[1]}};
  log.record([&] { return step("line", {{"line", line}}); });
  const bool two_pixels = problem.algorithm == Algorithm::kWu;
  const auto pixel_at = [&](const Rational& k, std::size_t copy) {
    return two_pixels ? line.point(k, line.height(k).floor() + copy) : line.nearest_pixel(k);
  };
  const auto walk = [&](const StepRange& steps, const Plot& plot) {
    if (problem.algorithm == Algorithm::kDda) dda(line, steps, plot, ScanSteps{log});
    if (problem.algorithm == Algorithm::kBresenham) bresenham(line, steps, plot, ScanSteps{log});
    if (problem.algorithm == Algorithm::kWu) wu(line, steps, plot, ScanSteps{log});
  };
  draw_outline({two_pixels ? 2U : 1U, line.run, pixel_at, walk}, plotter, log);
}

void draw_circle(const Problem& problem, Plotter& plotter, StepLog& log) {
  const PixelCircle circle{problem.points[0], problem.radii[0]};
  log.record([&] { return step("curve", {{"p", circle.below_pixel(1, circle.r)}}); });
  const auto pixel_at = [&](const Rational& k, std::size_t copy) {
    return mirrored(circle.centre, circle.offset_at(k), copy);
  };
  const auto walk = [&](const StepRange& steps, const Plot& plot) {
    midpoint_circle(circle, steps, plot, ScanSteps{log});
  };
  draw_outline({kOctants, circle.last_step(), pixel_at, walk}, plotter, log);
}

void draw_ellipse(const Problem& problem, Plotter& plotter, StepLog& log) {
  const PixelEllipse ellipse{problem.points[0], problem.radii[0], problem.radii[1]};
  log.record([&] {
    return step("curve",
                {{"p", ellipse.f(1, problem.radii[1] - half())}, {"squares", std::array{ellipse.a2, ellipse.b2}}});
  });
  const auto pixel_at = [&](const Rational& k, std::size_t copy) {
    return mirrored(ellipse.centre, ellipse.offset_at(k), copy);
  };
  const auto walk = [&](const StepRange& steps, const Plot& plot) {
    midpoint_ellipse(ellipse, steps, plot, ScanSteps{log});
  };
  draw_outline({kQuadrants, ellipse.last_step(), pixel_at, walk}, plotter, log);
}

void draw_polygon(const Problem& problem, Plotter& plotter, StepLog& log) {
  const std::vector<ScanEdge> table = edge_table(problem.points);
  log.record([&] { return step("edges", {{"edges", table}}); });
  const auto fill = [&](int y, const ScanSpan& span) {
    const StepRange seen{std::max<Rational>(span.begin, problem.picture.x0),
                         std::min<Rational>(span.end, problem.picture.x1) - 1};
    if (seen.first > seen.last) return;
    const Track track = [&](const Rational& x) { return Cell{to_machine(x), y}; };
    for (const StepRange& part : plotter.steps_to_take(track, seen)) {
      const std::int64_t last = to_machine(part.last);
      for (std::int64_t x = to_machine(part.first); x <= last; ++x) {
        plotter.plot(steps_taken(log), Cell{x, y}, kFullIntensity);
      }
    }
  };
  scanline(table, problem.fill_rule, problem.picture, fill, ScanSteps{log});
}

struct Arity {
  std::size_t points;
  std::size_t radii;
};

Arity least_arity(Algorithm algorithm) {
  switch (algorithm) {
    case Algorithm::kMidpointCircle: return {.points = 1, .radii = 1};
    case Algorithm::kMidpointEllipse: return {.points = 1, .radii = 2};
    case Algorithm::kScanline: return {.points = 3, .radii = 0};
    default: return {.points = 2, .radii = 0};
  }
}

void check(const Problem& problem) {
  check_size(problem.picture.width(), problem.picture.height());

  const Arity least = least_arity(problem.algorithm);
  if (problem.points.size() < least.points) throw InputError("points", "wrong-length");
  if (problem.radii.size() < least.radii) throw InputError("radii", "wrong-length");
}

}  // namespace

Plotted scan_convert(const Problem& problem, Clipping clipping, StepLog& log) {
  check(problem);
  Plotter plotter{problem.picture, problem.window, clipping};
  switch (problem.algorithm) {
    case Algorithm::kMidpointCircle: draw_circle(problem, plotter, log); break;
    case Algorithm::kMidpointEllipse: draw_ellipse(problem, plotter, log); break;
    case Algorithm::kScanline: draw_polygon(problem, plotter, log); break;
    default: draw_line(problem, plotter, log);
  }
  return plotter.finish();
}

Picture picture_of(const PixelRect& picture, const Plotted& plotted) {
  Picture result{};
  result.width = picture.width();
  result.height = picture.height();
  result.pixels.assign(picture.area(), Rgba8{kFullIntensity});
  for (const FragmentRun& run : plotted.runs) {
    if (run.kept == 0) continue;
    const int grey = kFullIntensity - run.intensity;
    const int start = (run.y - picture.y0) * picture.width() + run.begin - picture.x0;
    std::fill_n(result.pixels.begin() + start, run.end - run.begin, Rgba8{grey, grey, grey, kFullIntensity});
  }
  result.counts.fragments = plotted.fragments;
  result.counts.failed_scissor = plotted.fragments - plotted.written;
  result.counts.shaded = result.counts.written = plotted.written;
  return result;
}

}  // namespace rasterlab::scan
