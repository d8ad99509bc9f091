#include "geometry/view_volume.hpp"

#include <cmath>
#include <numbers>
#include <string>

namespace rasterlab::volume {
namespace {

void require(bool holds, const std::string& field) {
  if (!holds) throw InputError("window." + field, "empty-frustum");
}

Matrix<Exact> perspective_matrix(const Frustum& frustum) {
  const auto& [l, r, b, t, n, f, target] = frustum;
  require(n > 0, "near");
  require(f > n, "far");
  require(r > l, "right");
  require(t > b, "top");

  // z / w runs from `low` on the near plane to 1 on the far one.
  const Exact low = target.cube().min[kZ];
  Matrix<Exact> matrix{};
  matrix[kX][kX] = 2 * n / (r - l);
  matrix[kX][kZ] = (r + l) / (r - l);
  matrix[kY][kY] = 2 * n / (t - b);
  matrix[kY][kZ] = (t + b) / (t - b);
  matrix[kZ][kZ] = (low * n - f) / (f - n);
  matrix[kZ][kW] = (low - 1) * f * n / (f - n);
  matrix[kW][kZ] = -1;
  return matrix;
}

Matrix<Exact> orthographic_matrix(const Box<Exact, 3>& box) {
  box.check_not_empty();
  Matrix<Exact> matrix = identity<Exact>();
  for (const std::size_t axis : {kX, kY, kZ}) {
    const Exact size = box.max[axis] - box.min[axis];
    matrix[axis][axis] = 2 / size;
    matrix[axis][kW] = -(box.max[axis] + box.min[axis]) / size;
  }
  return matrix;
}

}  // namespace

Box<Exact, 3> ClipSpace::cube() const {
  using Corner = Point<Exact, 3>;
  return {Corner{{-1, -1, depth == DepthRange::kZeroToOne ? 0 : -1}}, Corner{{1, 1, 1}}};
}

std::vector<ClipSpaceBoundary<Exact>> ClipSpace::boundaries(std::span<const Side> order, YDirection y) const {
  std::vector<ClipSpaceBoundary<Exact>> list;
  for (const auto& side : cube().boundaries(order, y)) {
    list.push_back({side.name, side.axis, side.lower, side.bound == 0});
  }
  return list;
}

Frustum Frustum::perspective(double fovy_degrees, const Exact& aspect, const Exact& near, const Exact& far,
                             ClipSpace target) {
  constexpr int kScale = 10'000;
  const bool is_an_angle = fovy_degrees > 0 && fovy_degrees < 180;
  if (!is_an_angle) throw InputError("window.fovy", "out-of-range");
  require(aspect > 0, "aspect");
  const Exact top = near * std::lround(kScale * std::tan(fovy_degrees * std::numbers::pi / 360)) / kScale;
  return {-top * aspect, top * aspect, -top, top, near, far, target};
}

std::array<Exact, 4> Frustum::slopes() const { return {left / near, right / near, bottom / near, top / near}; }

std::vector<PlaneBoundary<Exact, 3>> Frustum::boundaries(std::span<const Side> order, YDirection y) const {
  std::vector<PlaneBoundary<Exact, 3>> list;
  for (const auto& side : target.cube().boundaries(order, y)) {
    PlaneBoundary<Exact, 3> plane{side.name, {}, {}};
    const int sign = side.lower ? -1 : 1;
    if (side.axis == kZ) {
      plane.anchor[kZ] = side.lower ? -near : -far;
      plane.outward[kZ] = -sign;
    } else {
      plane.outward[side.axis] = sign;
      plane.outward[kZ] = sign * slopes()[2 * side.axis + (side.lower ? 0 : 1)];
    }
    list.push_back(plane);
  }
  return list;
}

Projection::Projection(const ViewVolume& volume) {
  if (const auto* box = std::get_if<Box<Exact, 3>>(&volume)) matrix = orthographic_matrix(*box);
  if (const auto* space = std::get_if<ClipSpace>(&volume)) target = *space;
  if (const auto* frustum = std::get_if<Frustum>(&volume)) {
    matrix = perspective_matrix(*frustum);
    target = frustum->target;
  }
  inverse = inverse_of(matrix);
}

}  // namespace rasterlab::volume
