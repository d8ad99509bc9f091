#include "solve/volume_survey.hpp"

#include "steps/geometry_json.hpp"

namespace rasterlab::volume {
namespace {

Json finite(const Point<Exact, 4>& point) { return point[kW] == 0 ? Json() : Json(divided(point)); }

template <std::size_t N, class Window>
Json measure(const Point<Exact, N>& point, const Window& window, const Notation& notation) {
  return Json::object({{"code", notation.spell(outcode(point, window))},
                       {"margins", Json::array(window, [&](const auto& side) { return Json(side.margin(point)); })}});
}

}  // namespace

Json describe(const ViewVolume& volume) {
  const Projection projection{volume};
  Json json = Json::object({{"matrix", projection.matrix}, {"inverse", projection.inverse}});
  if (const auto* f = std::get_if<Frustum>(&volume)) {
    json.add({{"frustum", std::array{f->left, f->right, f->bottom, f->top, f->near, f->far}}, {"slopes", f->slopes()}});
  }
  return json;
}

Json locate(const std::vector<Point<Exact, 4>>& points, Space space, const ViewVolume& volume,
            const Notation& notation) {
  check(notation, kBoxSides);
  const Projection projection{volume};
  const auto measured = [&](const Point<Exact, 4>& point) {
    if (space == Space::kClip) return measure(point, projection.target.boundaries(kBoxSides, notation.y), notation);
    const auto* frustum = space == Space::kEye ? std::get_if<Frustum>(&volume) : nullptr;
    if (frustum != nullptr) return measure(divided(point), frustum->boundaries(kBoxSides, notation.y), notation);
    const auto* own = std::get_if<Box<Exact, 3>>(&volume);
    const Box<Exact, 3> box = space == Space::kEye && own != nullptr ? *own : projection.target.cube();
    return measure(divided(point), box.boundaries(kBoxSides, notation.y), notation);
  };
  return Json::array(points, [&](const Point<Exact, 4>& point) {
    const Point<Exact, 4> clip = space == Space::kEye ? transformed(projection.matrix, point) : point;
    Json json = measured(point);
    json.add({{"eye", finite(transformed(projection.inverse, clip))}, {"clip", clip}, {"normalized", finite(clip)}});
    return json;
  });
}

}  // namespace rasterlab::volume
