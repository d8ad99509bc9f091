#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include "geometry/progress.hpp"
#include "solve/clipping_work.hpp"
#include "solve/shape.hpp"

namespace rasterlab {

/// Nobody steps through more than this, and recording costs more than clipping.
inline constexpr std::size_t kStepsPerShape = 2'000;
inline constexpr std::size_t kStepsPerScene = 20'000;

/// Clips every shape, unless that is too much work. An `InputError` about "shapes" is given the shape's index.
template <std::size_t N>
std::vector<ClippedShape<N>> clip_each_shape(const std::vector<Shape<N>>& shapes, Grain grain,
                                             const ShapeClipper<N>& clip) {
  expect_clipping(shapes, grain, clip);
  std::vector<ClippedShape<N>> results;
  std::size_t steps_left = kStepsPerScene;
  Progress progress{shapes.size()};
  try {
    for (const Shape<N>& shape : shapes) {
      check(shape);
      StepLog log{std::min(kStepsPerShape, steps_left)};
      const Tally tally;
      std::vector<Path<N>> pieces = clip(shape, log);
      steps_left -= log.recorded();
      results.push_back({std::move(pieces), std::move(log), tally.counts()});
      progress.advance();
    }
  } catch (const InputError& error) {
    if (error.field != "shapes") throw;
    throw InputError("shapes[" + std::to_string(results.size()) + "]", error.cause, error.places);
  }
  return results;
}

}  // namespace rasterlab
