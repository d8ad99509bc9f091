// The engine fills in a mesh Scene's defaults before it comes here.
#include <emscripten/bind.h>

#include "bindings/picture_value.hpp"
#include "bindings/read_frame.hpp"
#include "steps/geometry_json.hpp"
#include "steps/visibility_json.hpp"
#include "visibility/false_color.hpp"
#include "visibility/model_mesh.hpp"
#include "visibility/named_meshes.hpp"

namespace rasterlab::bindings {
namespace {

TriangleMesh read_mesh(const val& scene) {
  const val mesh = scene["mesh"];
  if (mesh.isString()) return named_mesh(read_enum<MeshName>(mesh, {"cube", "sphere", "torus", "terrain"}));
  return model_mesh(read_packed<double>(mesh["vertices"]), read_packed<std::uint32_t>(mesh["triangles"]));
}

ViewCamera read_orbit(const val& scene) {
  const val camera = scene["camera"];
  return orbiting(camera["yaw"].as<double>(), camera["pitch"].as<double>(), camera["distance"].as<double>(),
                  camera["fov"].as<double>());
}

double read_aspect(const val& scene) { return scene["size"][0].as<double>() / scene["size"][1].as<double>(); }

Sketch read_sketch(const val& scene) {
  const ViewCamera camera = read_orbit(scene);
  const ViewCamera onlooker{.yaw = camera.yaw + scene["outside"]["yaw"].as<double>(),
                            .pitch = scene["outside"]["pitch"].as<double>()};
  Sketch sketch = sketch_from_outside(read_mesh(scene), camera, read_aspect(scene), onlooker);
  thin_out(sketch, scene["triangle"].as<std::size_t>());
  return sketch;
}

/// The `positions` and `colors` of the draw that shows the mesh.
val mesh_vertices(const val& scene) {
  return answer(
      [&] { return vertices_value(two_sided_draw(read_mesh(scene), read_orbit(scene), read_aspect(scene))); });
}

val mesh_sketch(const val& scene) {
  return answer([&] { return to_value(read_sketch(scene)); });
}

val sketched_triangle_at(const val& scene, double x, double y) {
  return answer([&] { return to_value(triangle_at(read_sketch(scene), {x, y})); });
}

/// A triangle counted through all the draws, or null if there are not that many.
val triangle_facing(const val& scene, std::size_t triangle) {
  return answer([&] {
    const Frame frame = read_frame(scene);
    for (std::size_t i = 0; i < frame.draws.size(); ++i) {
      if (triangle < count_triangles(frame.draws[i])) {
        Json json = facing_of(frame, frame.draws[i], triangle);
        json.add({{"draw", i}});
        return to_value(json);
      }
      triangle -= count_triangles(frame.draws[i]);
    }
    return val::null();
  });
}

val changed_by_face_culling(const val& scene) {
  return answer([&] { return to_value(pixels_changed_by_culling(read_frame(scene))); });
}

val frame_heat(const val& scene) {
  return answer([&] {
    const Frame frame = read_frame(scene);
    return picture_value(frame.width, frame.height, heat_map(overdraw_of(frame)));
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(facing) {
  emscripten::function("meshVertices", &mesh_vertices);
  emscripten::function("meshSketch", &mesh_sketch);
  emscripten::function("sketchedTriangleAt", &sketched_triangle_at);
  emscripten::function("triangleFacing", &triangle_facing);
  emscripten::function("changedByFaceCulling", &changed_by_face_culling);
  emscripten::function("frameHeat", &frame_heat);
}

}  // namespace rasterlab::bindings
