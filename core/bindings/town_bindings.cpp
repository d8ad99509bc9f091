// The engine fills in a town Scene's defaults before it comes here.
#include <emscripten/bind.h>

#include <optional>

#include "bindings/picture_value.hpp"
#include "steps/geometry_json.hpp"
#include "steps/pipeline_json.hpp"
#include "steps/visibility_json.hpp"
#include "visibility/false_color.hpp"
#include "visibility/footprint.hpp"

namespace rasterlab::bindings {
namespace {

/// The last town is kept, because moving the camera asks for the same one again and again.
const Town& read_town(const val& scene) {
  static TownPlan built;
  static std::optional<Town> town;
  const TownPlan plan{scene["town"]["seed"].as<std::uint32_t>(), scene["town"]["blocks"].as<int>()};
  if (!town || plan != built) town.emplace(build_town(plan));
  built = plan;
  return *town;
}

TownView read_view(const val& scene) {
  const val camera = scene["camera"];
  const val culling = scene["culling"];
  TownView view{scene["size"][0].as<int>(), scene["size"][1].as<int>()};
  for (int i = 0; i < 4; ++i) view.sky[i] = scene["clear"][i].as<float>();
  for (int i = 0; i < 3; ++i) view.camera.eye[i] = camera["position"][i].as<double>();
  view.camera.yaw = camera["yaw"].as<double>();
  view.camera.pitch = camera["pitch"].as<double>();
  view.camera.fov = camera["fov"].as<double>();
  view.camera.far = camera["far"].as<double>();
  view.culling = {read_enum<FrustumMethod>(culling["frustum"], {"none", "objects", "grid", "bvh"}),
                  culling["cells"].as<int>(), culling["occlusion"].as<bool>(), culling["earlyZ"].as<bool>(),
                  culling["frontToBack"].as<bool>()};
  return view;
}

val fates_value(const TownFrame& frame) { return copy_of(parts_of<std::uint8_t>(frame.fates)); }

val render_town(const val& scene, bool draft) {
  return answer([&] {
    const Town& town = read_town(scene);
    const TownView view = read_view(scene);
    const TownFrame frame = draw_town(town, view);
    val result = picture_value(view.width, view.height, frame.tally.pixels);
    result.set("counts", to_value(frame.tally.counts));
    result.set("funnel",
               to_value(measure_funnel(town, view, frame, draft ? FunnelDetail::kDraft : FunnelDetail::kFull)));
    result.set("boxTests", frame.frustum.steps.size());
    result.set("fates", fates_value(frame));
    result.set("heat", picture_value(view.width, view.height, heat_map(frame.tally.overdraw)));
    return result;
  });
}

val town_map(const val& scene) {
  return answer([&] {
    const Town& town = read_town(scene);
    const TownView view = read_view(scene);
    const BoundingBox all = town.bounds();
    const glm::dvec3 ahead = ViewCamera{.yaw = view.camera.yaw}.forward();
    val map = to_value(Json::object({{"bounds", std::array{all.min.x, all.min.z, all.max.x, all.max.z}},
                                     {"footprint", frustum_footprint(view.camera, view.aspect(), all.max.y)},
                                     {"ahead", std::array{ahead.x, ahead.z}}}));
    std::vector<float> lots;
    for (const auto& [low, high] : town.boxes) {
      for (const double value : {low.x, low.z, high.x, high.z}) lots.push_back(static_cast<float>(value));
    }
    map.set("lots", copy_of(std::span{lots}));
    return map;
  });
}

val frustum_steps(const val& scene) {
  return answer([&] {
    const TownView view = read_view(scene);
    const FrustumCulling culling =
        cull_to_frustum(read_town(scene), ViewFrustum{view.world_to_clip()}, view.culling.frustum, view.culling.cells);
    return to_value(Json::object({{"steps", culling.steps}, {"settledAt", culling.settled_at}}));
  });
}

/// The town as it is when the object at `place` in the queue has been tested. Past the end, it is finished.
val occlusion_step(const val& scene, std::size_t place) {
  return answer([&] {
    const TownView view = read_view(scene);
    const TownFrame frame = draw_town(read_town(scene), view, place);
    val step = val::object();
    if (place < frame.occlusion_tests.size()) {
      step.set("test", to_value(occlusion_json(frame.occlusion_tests[place], view.camera)));
      step.set("object", frame.queue[place]);
    }
    val levels = val::array();
    for (const auto& [width, height, depths] : frame.pyramid.levels()) {
      levels.call<void>("push", picture_value(width, height, depth_map(depths, view.camera)));
    }
    step.set("levels", levels);
    step.set("picture", picture_value(view.width, view.height, frame.tally.pixels));
    step.set("fates", fates_value(frame));
    return step;
  });
}

/// Draws the town with every switch off, and compares that with `pixels`.
val compare_with_unculled(const val& scene, const val& pixels) {
  return answer([&] {
    TownView view = read_view(scene);
    view.culling = {};
    const FragmentTally whole = draw_town(read_town(scene), view).tally;
    return to_value(
        Json::object({{"changed", count_changed(read_pixels(pixels), whole.pixels)}, {"counts", whole.counts}}));
  });
}

val heat_colors() { return to_value(kHeatColors); }

}  // namespace

EMSCRIPTEN_BINDINGS(town) {
  emscripten::function("renderTown", &render_town);
  emscripten::function("townMap", &town_map);
  emscripten::function("frustumSteps", &frustum_steps);
  emscripten::function("occlusionStep", &occlusion_step);
  emscripten::function("compareWithUnculled", &compare_with_unculled);
  emscripten::function("heatColors", &heat_colors);
}

}  // namespace rasterlab::bindings
