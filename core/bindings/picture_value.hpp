// What the pipeline takes and gives, as JavaScript values.
#pragma once

#include <cstdint>
#include <vector>

#include "bindings/values.hpp"
#include "pipeline/draw.hpp"

namespace rasterlab::bindings {

/// { width, height, pixels }, with a copy of the pixels as RGBA8.
inline val picture_value(int width, int height, const std::vector<Rgba8>& pixels) {
  val picture = to_value(Json::object({{"width", width}, {"height", height}}));
  picture.set("pixels", copy_of(parts_of<std::uint8_t>(pixels)));
  return picture;
}

inline std::vector<Rgba8> read_pixels(const val& bytes) { return read_packed<Rgba8, std::uint8_t>(bytes); }

/// { positions, colors }, with four floats a vertex in each.
inline val vertices_value(const Draw& draw) {
  val vertices = val::object();
  vertices.set("positions", copy_of(parts_of<float>(draw.positions)));
  vertices.set("colors", copy_of(parts_of<float>(draw.colors)));
  return vertices;
}

}  // namespace rasterlab::bindings
