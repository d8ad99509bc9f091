// Drawing through the pipeline while keeping count of what each pixel and each triangle costs.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

#include "pipeline/renderer.hpp"

namespace rasterlab {

/// How far down the pipeline a triangle got.
enum class Reach : std::uint8_t { kNowhere, kFacing, kRasterized, kShaded, kVisible };

struct FragmentTally {
  static constexpr std::size_t kNobody = std::numeric_limits<std::size_t>::max();

  std::vector<Rgba8> pixels;
  std::vector<std::uint32_t> overdraw;  ///< For each pixel, how many fragments were shaded.
  std::vector<std::size_t> owners;      ///< For each pixel, the triangle that it shows.
  std::vector<Reach> reach;             ///< For each triangle.
  RenderCounts counts;
};

/// Opaque draws at one sample a pixel. Of two fragments at exactly the same depth, the one from the triangle with the
/// lower number shows, whichever comes first. So the order of the draws cannot change the picture.
class TallyingRenderer {
 public:
  /// With `early_z` the depth test comes before the shader. The frame must have passed `check`.
  /// Throws `InputError` if it has anti-aliasing, and `draw` does for more than `triangles` in all.
  TallyingRenderer(const Frame& frame, std::size_t triangles, bool early_z);
  TallyingRenderer(const TallyingRenderer&) = delete;
  TallyingRenderer& operator=(const TallyingRenderer&) = delete;

  /// The draw's triangles are numbered from `first_triangle`. Returns the pixels in which depth may have changed.
  PixelRect draw(const Draw& draw, std::size_t first_triangle);

  const std::vector<float>& depth_buffer() const { return renderer_.framebuffer().depth; }
  FragmentTally finish();

 private:
  struct Observer : SilentRenderer {
    TallyingRenderer* self;

    void began(const Draw&, const WindowTriangle& triangle) const;
    void merged(const Draw&, const Fragment& fragment, Outcome outcome, const Sample& before, const Sample&) const;
  };

  PixelRect picture_;
  bool early_z_;
  FragmentTally tally_;
  std::size_t first_triangle_ = 0;
  std::size_t triangle_ = 0;
  PixelRect changed_;
  Renderer<Observer> renderer_;
};

/// For each pixel of any frame, how many fragments land on its centre.
std::vector<std::uint32_t> overdraw_of(Frame frame);

}  // namespace rasterlab
