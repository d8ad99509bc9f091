#include "bindings/read_frame.hpp"

#include <algorithm>
#include <cstdint>
#include <glm/ext/vector_int4.hpp>

#include "pipeline/turning.hpp"
#include "pipeline/viewport.hpp"

namespace rasterlab::bindings {
namespace {

template <class Channel>
glm::vec<4, Channel> read_four(const val& list, const glm::vec<4, Channel>& fallback) {
  if (list.isUndefined()) return fallback;
  return {list[0].as<Channel>(), list[1].as<Channel>(), list[2].as<Channel>(), list[3].as<Channel>()};
}

Comparison read_comparison(const val& name, Comparison fallback) {
  return read_enum(name, {"NEVER", "LESS", "EQUAL", "LEQUAL", "GREATER", "NOTEQUAL", "GEQUAL", "ALWAYS"}, fallback);
}

StencilState read_stencil(const val& stencil) {
  const auto operation = [&](const char* field) {
    return read_enum<StencilOperation>(stencil[field],
                                       {"KEEP", "ZERO", "REPLACE", "INCR", "INCR_WRAP", "DECR", "DECR_WRAP", "INVERT"});
  };
  const auto low_bits = [&](const char* field) {
    return static_cast<std::uint8_t>(static_cast<std::int64_t>(read_or<double>(stencil[field], 0xFF)));
  };
  return {read_comparison(stencil["func"], Comparison::kAlways),
          static_cast<std::uint8_t>(std::clamp(read_or<double>(stencil["ref"], 0), 0.0, 255.0)),
          low_bits("mask"),
          low_bits("writeMask"),
          operation("fail"),
          operation("zfail"),
          operation("zpass")};
}

BlendFunction read_blend_function(const val& source, const val& destination, const val& equation,
                                  const BlendFunction& fallback) {
  const auto factor = [](const val& name, BlendFactor otherwise) {
    return read_enum(name,
                     {"ZERO", "ONE", "SRC_COLOR", "ONE_MINUS_SRC_COLOR", "DST_COLOR", "ONE_MINUS_DST_COLOR",
                      "SRC_ALPHA", "ONE_MINUS_SRC_ALPHA", "DST_ALPHA", "ONE_MINUS_DST_ALPHA", "CONSTANT_COLOR",
                      "ONE_MINUS_CONSTANT_COLOR", "CONSTANT_ALPHA", "ONE_MINUS_CONSTANT_ALPHA", "SRC_ALPHA_SATURATE"},
                     otherwise);
  };
  return {factor(source, fallback.source), factor(destination, fallback.destination),
          read_enum(equation, {"FUNC_ADD", "FUNC_SUBTRACT", "FUNC_REVERSE_SUBTRACT", "MIN", "MAX"}, fallback.equation)};
}

BlendState read_blend(const val& blend) {
  const BlendFunction rgb = read_blend_function(blend["src"], blend["dst"], blend["equation"], {});
  return {rgb, read_blend_function(blend["srcAlpha"], blend["dstAlpha"], blend["equationAlpha"], rgb),
          read_four(blend["color"], Color{0})};
}

PixelRect read_scissor(const val& box) {
  const glm::ivec4 xywh = read_four(box, glm::ivec4{0});
  const auto end = [&](int axis) {
    return static_cast<int>(std::min<std::int64_t>(std::int64_t{xywh[axis]} + xywh[axis + 2], kMaxPictureSide));
  };
  const auto begin = [&](int axis) { return std::clamp(xywh[axis], 0, kMaxPictureSide); };
  return {begin(0), begin(1), std::max(end(0), begin(0)), std::max(end(1), begin(1))};
}

Checker read_checker(const val& checker) {
  const Checker usual;
  return {read_or(checker["squares"], usual.squares), read_four(checker["even"], usual.even),
          read_four(checker["odd"], usual.odd)};
}

/// `points` are in pixels, with an optional z from -1 to 1.
std::vector<glm::vec4> read_positions(const val& draw, const Viewport& viewport) {
  if (draw["points"].isUndefined()) return read_packed<glm::vec4, float>(draw["positions"]);
  return read_list(draw["points"], [&](const val& point) {
    return viewport.to_clip({point[0].as<double>(), point[1].as<double>()}, read_or<float>(point[2], 0));
  });
}

Draw read_draw(const val& call, const Viewport& viewport) {
  Draw draw;
  draw.mode = read_enum<Mode>(
      call["mode"], {"TRIANGLES", "TRIANGLE_STRIP", "TRIANGLE_FAN", "LINES", "LINE_STRIP", "LINE_LOOP", "POINTS"});
  draw.positions = read_positions(call, viewport);
  if (call["colors"].isUndefined()) {
    draw.colors.assign(draw.positions.size(), read_four(call["color"], Color{0, 0, 0, 1}));
  } else {
    draw.colors = read_packed<Color, float>(call["colors"]);
  }
  draw.cull = read_enum<Cull>(call["cull"], {"NONE", "FRONT", "BACK", "FRONT_AND_BACK"});
  draw.front_face = read_enum<FrontFace>(call["frontFace"], {"CCW", "CW"});
  if (const val box = call["scissor"]; !box.isUndefined()) draw.scissor = read_scissor(box);
  if (const val stencil = call["stencil"]; !stencil.isUndefined()) draw.stencil = read_stencil(stencil);
  if (const val depth = call["depth"]; !depth.isUndefined()) {
    draw.depth = {read_comparison(depth["func"], Comparison::kLess), read_or(depth["write"], true)};
  }
  if (const val blend = call["blend"]; !blend.isUndefined()) draw.blend = read_blend(blend);
  draw.color_mask = read_four(call["colorMask"], draw.color_mask);
  draw.point_size = read_or(call["pointSize"], draw.point_size);
  if (const val checker = call["checker"]; !checker.isUndefined()) draw.checker = read_checker(checker);
  if (const val spokes = call["spokes"]; !spokes.isUndefined()) repeat_as_spokes(draw, spokes.as<int>(), viewport);
  return draw;
}

/// Samples are averaged in the space that blending works in, unless the method names another.
Antialias read_antialias(const val& given, BlendSpace blend_space) {
  Antialias antialias{.resolve = blend_space};
  if (given.isUndefined()) return antialias;
  antialias.method = read_enum<AntialiasMethod>(given["method"], {"none", "area", "ssaa", "msaa"});
  antialias.samples = read_or(given["samples"], 4);
  if (const val pattern = given["pattern"]; pattern.isArray()) {
    antialias.pattern = SamplePattern::kByHand;
    antialias.positions = read_list(pattern, [](const val& at) {
      return Point<double>{at[0].as<double>(), at[1].as<double>()};
    });
  } else {
    antialias.pattern = read_enum<SamplePattern>(pattern, {"standard", "grid", "rotated", "jittered"});
  }
  antialias.filter = read_enum<Filter>(given["filter"], {"box", "tent"});
  antialias.resolve = read_enum(given["resolve"], {"srgb", "linear"}, blend_space);
  return antialias;
}

}  // namespace

Frame read_frame(const val& scene) {
  Frame frame;
  frame.width = scene["size"][0].as<int>();
  frame.height = scene["size"][1].as<int>();
  frame.clear = read_four(scene["clear"], frame.clear);
  frame.subpixel_bits = read_or(scene["subpixelBits"], frame.subpixel_bits);
  frame.blend_space = read_enum<BlendSpace>(scene["blendSpace"], {"srgb", "linear"});
  frame.antialias = read_antialias(scene["antialias"], frame.blend_space);
  if (const val bits = scene["depthBits"]; !bits.isUndefined()) frame.depth_bits = bits.as<int>();
  frame.draws = read_list(scene["draws"], [&](const val& call) {
    return read_draw(call, {frame.width, frame.height});
  });
  if (const val degrees = scene["turn"]; !degrees.isUndefined()) turn_picture(frame, degrees.as<double>());
  return frame;
}

}  // namespace rasterlab::bindings
