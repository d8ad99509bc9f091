#include <emscripten/bind.h>

#include <cstdint>

#include "bindings/picture_value.hpp"
#include "bindings/read_frame.hpp"
#include "pipeline/buffers.hpp"
#include "pipeline/draw_depth.hpp"
#include "pipeline/pixel_history.hpp"
#include "pipeline/render.hpp"
#include "pipeline/viewport.hpp"
#include "steps/geometry_json.hpp"
#include "steps/pipeline_json.hpp"

namespace rasterlab::bindings {
namespace {

/// `into` is an array as long as the pixels, or undefined for a new one.
val render_scene(const val& scene, const val& into) {
  return answer([&] {
    const Picture picture = render(read_frame(scene));
    val result =
        to_value(Json::object({{"width", picture.width}, {"height", picture.height}, {"counts", picture.counts}}));
    const auto pixels = parts_of<std::uint8_t>(picture.pixels);
    if (!into.isUndefined()) into.call<void>("set", view_of(pixels));
    result.set("pixels", into.isUndefined() ? copy_of(pixels) : into);
    return result;
  });
}

val inspect_pixel(const val& scene, int x, int y) {
  return answer([&] { return to_value(pixel_history(read_frame(scene), x, y)); });
}

val frame_buffers(const val& scene) {
  return answer([&] {
    const Buffers buffers = inspect_buffers(read_frame(scene));
    val result = to_value(Json::object({{"before", buffers.before}, {"after", buffers.after}}));
    result.set("depth", copy_of(std::span{buffers.depth}));
    result.set("stencil", copy_of(std::span{buffers.stencil}));
    result.set("outcomes", copy_of(std::span{buffers.outcomes}));
    return result;
  });
}

val draw_depths(const val& scene) {
  return answer([&] { return to_value(Json::array(read_frame(scene).draws, draw_depth)); });
}

/// For each draw, the clip-space positions and the colours that the pipeline is given.
val vertex_arrays(const val& scene) {
  return answer([&] {
    const Frame frame = read_frame(scene);
    val list = val::array();
    for (const Draw& draw : frame.draws) list.call<void>("push", vertices_value(draw));
    return list;
  });
}

/// For each draw, where its vertices land in the window: null for one that is not in front of the camera.
val window_points(const val& scene) {
  return answer([&] {
    const Frame frame = read_frame(scene);
    const auto project = [&](const glm::vec4& clip) {
      return clip.w > 0 ? Json(Viewport{frame.width, frame.height}.to_window({clip.x, clip.y, clip.z, clip.w}))
                        : Json();
    };
    return to_value(Json::array(frame.draws, [&](const Draw& draw) { return Json::array(draw.positions, project); }));
  });
}

/// The clip-space position, with the given z and w, that lands on a point of the window.
val clip_position(const val& size, const val& point, float z, float w) {
  const Viewport viewport{size[0].as<int>(), size[1].as<int>()};
  return to_value(channels(viewport.to_clip({point[0].as<double>(), point[1].as<double>()}, z, w)));
}

}  // namespace

EMSCRIPTEN_BINDINGS(rendering) {
  emscripten::function("render", &render_scene);
  emscripten::function("inspectPixel", &inspect_pixel);
  emscripten::function("inspectBuffers", &frame_buffers);
  emscripten::function("drawDepths", &draw_depths);
  emscripten::function("vertexArrays", &vertex_arrays);
  emscripten::function("windowPoints", &window_points);
  emscripten::function("clipPosition", &clip_position);
}

}  // namespace rasterlab::bindings
