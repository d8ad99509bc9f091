#include "pipeline/render.hpp"

#include "geometry/progress.hpp"
#include "kernels/render_kernel.hpp"
#include "pipeline/renderer.hpp"

namespace rasterlab {
namespace {

Picture draw_each_sample(const Frame& frame) {
  Renderer renderer{frame, frame.picture()};
  Progress progress{frame.draws.size()};
  for (const Draw& draw : frame.draws) {
    renderer.draw(draw);
    progress.advance();
  }
  return {frame.width, frame.height, renderer.resolved(), renderer.counts()};
}

}  // namespace

Picture render(const Frame& frame) {
  check(frame);
  return kernels::can_render(frame) ? kernels::render(frame) : draw_each_sample(frame);
}

Picture render_plain(const Frame& frame) {
  check(frame);
  return draw_each_sample(frame);
}

}  // namespace rasterlab
