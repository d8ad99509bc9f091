#include "visibility/fragment_tally.hpp"

#include <algorithm>
#include <utility>

#include "geometry/input_error.hpp"
#include "pipeline/assembly.hpp"

namespace rasterlab {

void TallyingRenderer::Observer::began(const Draw&, const WindowTriangle& triangle) const {
  self->triangle_ = self->first_triangle_ + triangle.primitive;
  Reach& reach = self->tally_.reach[self->triangle_];
  reach = std::max(reach, Reach::kFacing);

  const PixelRect bounds = pixel_bounds(triangle.corners);
  PixelRect& all = self->changed_;
  all = {std::min(all.x0, bounds.x0), std::min(all.y0, bounds.y0), std::max(all.x1, bounds.x1),
         std::max(all.y1, bounds.y1)};
}

void TallyingRenderer::Observer::merged(const Draw&, const Fragment& fragment, Outcome outcome, const Sample& before,
                                        const Sample&) const {
  FragmentTally& tally = self->tally_;
  const std::size_t pixel = fragment.y * self->picture_.x1 + fragment.x;
  const std::size_t owner = tally.owners[pixel];
  const bool wins_tie = fragment.depth == before.depth && owner != FragmentTally::kNobody && self->triangle_ < owner;
  const bool passes_depth = outcome == Outcome::kWritten || wins_tie;
  Reach& reach = tally.reach[self->triangle_];
  reach = std::max(reach, Reach::kRasterized);
  if (self->early_z_ && !passes_depth) return;

  const Rgba8 shaded = to_rgba8(fragment.color);
  ++tally.overdraw[pixel];
  reach = Reach::kShaded;

  if (!passes_depth) return;
  tally.pixels[pixel] = shaded;
  tally.owners[pixel] = self->triangle_;
}

TallyingRenderer::TallyingRenderer(const Frame& frame, std::size_t triangles, bool early_z)
    : picture_(frame.picture()), early_z_(early_z), renderer_(frame, picture_, Observer{{}, this}) {
  if (frame.antialias.method != AntialiasMethod::kNone) throw InputError("antialias", "out-of-range");
  tally_.pixels.assign(picture_.area(), clear_to_rgba8(frame.clear));
  tally_.overdraw.resize(picture_.area());
  tally_.owners.assign(picture_.area(), FragmentTally::kNobody);
  tally_.reach.resize(triangles);
}

PixelRect TallyingRenderer::draw(const Draw& draw, std::size_t first_triangle) {
  if (first_triangle + primitive_count(draw.mode, draw.positions.size()) > tally_.reach.size())
    throw InputError("triangle", "out-of-range");
  first_triangle_ = first_triangle;
  changed_ = {picture_.x1, picture_.y1, 0, 0};
  renderer_.draw(draw);
  return changed_.intersection(picture_);
}

FragmentTally TallyingRenderer::finish() {
  tally_.counts = renderer_.counts();
  tally_.counts.shaded = 0;
  for (const std::uint32_t count : tally_.overdraw) tally_.counts.shaded += count;
  for (const std::size_t owner : tally_.owners) {
    if (owner != FragmentTally::kNobody) tally_.reach[owner] = Reach::kVisible;
  }
  return std::move(tally_);
}

std::vector<std::uint32_t> overdraw_of(Frame frame) {
  frame.antialias = {};
  check(frame);
  std::size_t most = 0;
  for (const Draw& draw : frame.draws) most = std::max(most, draw.positions.size());
  TallyingRenderer renderer{frame, most, false};
  for (const Draw& draw : frame.draws) renderer.draw(draw, 0);
  return renderer.finish().overdraw;
}

}  // namespace rasterlab
