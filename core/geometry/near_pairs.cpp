#include "geometry/near_pairs.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "geometry/allowance.hpp"
#include "geometry/box.hpp"
#include "geometry/progress.hpp"

namespace rasterlab {
namespace {

/// What an exact test of one pair costs, with the node and links that it makes.
constexpr double kWorkForAPair = 10'000;

/// Rounding keeps order, so boxes that are apart in doubles are apart exactly.
Box<double> box_of(const Segment<double>& segment) {
  const auto [left, right] = std::minmax(segment.from[kX], segment.to[kX]);
  const auto [low, high] = std::minmax(segment.from[kY], segment.to[kY]);
  return {{left, low}, {right, high}};
}

/// The side of `line` that the point is on, or zero if rounding could have changed it.
int certain_side(const Segment<double>& line, const Point<double>& point) {
  constexpr double kRounding = 1e-14;  // About a hundred units in the last place; the analysis needs twenty.
  constexpr double kUnderflow = 1e-290;
  double size = 0;
  double extent = 0;
  for (const std::size_t axis : {kX, kY}) {
    size += std::abs(line.from[axis]) + std::abs(line.to[axis]) + std::abs(point[axis]);
    extent += std::abs(line.to[axis] - line.from[axis]) + std::abs(point[axis] - line.from[axis]);
  }
  const double error = kRounding * size * (extent + kRounding * size) + kUnderflow;
  const double side = turn(line.from, line.to, point);
  return static_cast<int>(side > error) - static_cast<int>(side < -error);
}

bool certainly_beside(const Segment<double>& line, const Segment<double>& other) {
  return certain_side(line, other.from) * certain_side(line, other.to) > 0;
}

}  // namespace

void for_each_near_pair(const std::vector<Segment<double>>& segments,
                        const std::function<void(std::size_t, std::size_t)>& visit) {
  std::vector<Box<double>> boxes(segments.size());
  std::transform(segments.begin(), segments.end(), boxes.begin(), box_of);
  std::vector<std::size_t> order(segments.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) {
    return std::pair{boxes[a].min[kX], a} < std::pair{boxes[b].min[kX], b};
  });

  // A sweep from left to right: each box is compared with those that start before it ends.
  std::vector<std::pair<std::size_t, std::size_t>> pairs;
  for (auto a = order.begin(); a != order.end(); ++a) {
    const Box<double>& box = boxes[*a];
    auto b = a + 1;
    for (; b != order.end() && boxes[*b].min[kX] <= box.max[kX]; ++b) {
      if (boxes[*b].min[kY] > box.max[kY] || boxes[*b].max[kY] < box.min[kY]) continue;
      if (certainly_beside(segments[*a], segments[*b]) || certainly_beside(segments[*b], segments[*a])) continue;
      pairs.emplace_back(std::min(*a, *b), std::max(*a, *b));
    }
    Allowance::spend(b - a);
    Allowance::expect(kWorkForAPair * static_cast<double>(pairs.size()));  // Before any pair is visited.
  }

  Progress progress{pairs.size()};
  for (const auto& [first, second] : pairs) {
    visit(first, second);
    progress.advance();
  }
}

}  // namespace rasterlab
