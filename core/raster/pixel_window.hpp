#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "geometry/counted.hpp"
#include "geometry/simple_polygon.hpp"
#include "raster/whole_numbers.hpp"

namespace rasterlab::scan {

enum class Overlap { kInside, kOutside, kPartly };

/// A closed window with its corners on pixel centres. It holds the pixels whose centres it holds.
/// Its arithmetic is counted.
class PixelWindow {
 public:
  /// Two corners are a rectangle's lowest and highest. More are a polygon, filled by the even-odd rule.
  /// Throws `InputError` if there are fewer, or if one is as far out as `kFar`.
  explicit PixelWindow(const std::vector<Cell>& corners) {
    if (corners.size() < 2) throw InputError("window", "wrong-length");
    const auto is_near = [](std::int64_t value) { return std::abs(static_cast<double>(value)) < kFar; };
    for (const Cell& corner : corners) {
      if (!is_near(corner[kX]) || !is_near(corner[kY])) throw InputError("window", "out-of-range");
      corners_.push_back(counted(corner));
    }
  }

  bool contains(const Cell& pixel) const {
    const Corner point = counted(pixel);
    return is_rectangle() ? boxes_meet(point, point, corners_[0], corners_[1]) : polygon_contains(point);
  }

  /// How the box from `low` to `high` lies. One that touches a polygon's boundary is only partly inside.
  Overlap overlap(const Cell& low_pixel, const Cell& high_pixel) const {
    if (low_pixel == high_pixel) return contains(low_pixel) ? Overlap::kInside : Overlap::kOutside;
    const Corner low = counted(low_pixel);
    const Corner high = counted(high_pixel);
    if (is_rectangle()) {
      if (!boxes_meet(low, high, corners_[0], corners_[1])) return Overlap::kOutside;
      const auto within = [&](Axis axis) { return corners_[0][axis] <= low[axis] && high[axis] <= corners_[1][axis]; };
      return within(kX) && within(kY) ? Overlap::kInside : Overlap::kPartly;
    }
    for (std::size_t i = 0; i < corners_.size(); ++i) {
      if (edge_meets_box(corners_[i], corners_[(i + 1) % corners_.size()], low, high)) return Overlap::kPartly;
    }
    return polygon_contains(low) ? Overlap::kInside : Overlap::kOutside;
  }

 private:
  using Whole = Counted<std::int64_t>;
  using Corner = Point<Whole>;

  static Corner counted(const Cell& cell) { return {Whole{cell[kX]}, Whole{cell[kY]}}; }

  static bool boxes_meet(const Corner& low, const Corner& high, const Corner& other_low, const Corner& other_high) {
    return other_low[kX] <= high[kX] && low[kX] <= other_high[kX] && other_low[kY] <= high[kY] &&
           low[kY] <= other_high[kY];
  }

  /// They are apart only if an axis, or the edge's own line, separates them.
  static bool edge_meets_box(const Corner& a, const Corner& b, const Corner& low, const Corner& high) {
    const auto [left, right] = std::minmax(a[kX], b[kX]);
    const auto [bottom, top] = std::minmax(a[kY], b[kY]);
    if (!boxes_meet(low, high, Corner{left, bottom}, Corner{right, top})) return false;
    const bool rising = (a[kX] < b[kX]) == (a[kY] < b[kY]);
    const Whole one = turn(a, b, rising ? Corner{low[kX], high[kY]} : low);
    const Whole other = turn(a, b, rising ? Corner{high[kX], low[kY]} : high);
    return std::min(one, other) <= 0 && std::max(one, other) >= 0;
  }

  /// Counts the edges that a ray to the right crosses.
  bool polygon_contains(const Corner& point) const {
    bool inside = false;
    for (std::size_t i = 0; i < corners_.size(); ++i) {
      const Corner& a = corners_[i];
      const Corner& b = corners_[(i + 1) % corners_.size()];
      if (edge_meets_box(a, b, point, point)) return true;
      if (ray_crosses(point, {a, b})) inside = !inside;
    }
    return inside;
  }

  bool is_rectangle() const { return corners_.size() == 2; }

  std::vector<Corner> corners_;
};

}  // namespace rasterlab::scan
