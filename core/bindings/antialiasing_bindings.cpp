#include <emscripten/bind.h>

#include "antialiasing/picture_error.hpp"
#include "antialiasing/resolve_sum.hpp"
#include "antialiasing/tile.hpp"
#include "bindings/picture_value.hpp"
#include "bindings/read_frame.hpp"
#include "steps/geometry_json.hpp"
#include "steps/pipeline_json.hpp"

namespace rasterlab::bindings {
namespace {

val tile_of(const val& scene, const val& box) {
  return answer([&] {
    const PixelRect region{box[0].as<int>(), box[1].as<int>(), box[2].as<int>(), box[3].as<int>()};
    const Tile tile = draw_tile(read_frame(scene), region);
    val result = picture_value(region.width(), region.height(), tile.pixels);
    result.set("shaded", static_cast<double>(tile.shaded));
    return result;
  });
}

val bytes_of(const val& scene) {
  return answer([&] {
    const auto [color, depth, stencil] = buffer_bytes(read_frame(scene));
    return to_value(Json::object({{"color", color}, {"depth", depth}, {"stencil", stencil}}));
  });
}

val error_of(const val& picture, const val& reference) {
  return answer([&] {
    const PictureError error = picture_error(read_pixels(picture["pixels"]), read_pixels(reference["pixels"]));
    val result = to_value(Json::object({{"rms", error.root_mean_square}, {"largest", error.largest}}));
    result.set("picture", picture_value(picture["width"].as<int>(), picture["height"].as<int>(), error.picture));
    return result;
  });
}

val color_of_error(double error) { return to_value(channels(error_color(error))); }

val sum_of(const val& scene, int x, int y) {
  const auto tap_json = [](const Tap& tap) {
    return Json::object({{"position", tap.position}, {"color", channels(tap.color)}, {"weight", tap.weight}});
  };
  const auto term_json = [](const ResolveTerm& term) {
    return Json::object({{"color", channels(term.color)},
                         {"value", channels(term.value)},
                         {"samples", term.samples},
                         {"weight", term.weight}});
  };
  return answer([&] {
    const ResolveSum sum = resolve_sum(read_frame(scene), x, y);
    return to_value(Json::object({{"taps", Json::array(sum.taps, tap_json)},
                                  {"terms", Json::array(sum.terms, term_json)},
                                  {"mean", channels(sum.mean)}}));
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(antialiasing) {
  emscripten::function("drawTile", &tile_of);
  emscripten::function("bufferBytes", &bytes_of);
  emscripten::function("pictureError", &error_of);
  emscripten::function("errorColor", &color_of_error);
  emscripten::function("resolveSum", &sum_of);
}

}  // namespace rasterlab::bindings
