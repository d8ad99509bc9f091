// Liang–Barsky on two segments at a time, without a branch. Its readable twin is clip/liang_barsky.hpp.
#include "kernels/segment_kernel.hpp"

#include <algorithm>
#include <array>

#include "kernels/lanes.hpp"

namespace rasterlab::kernels {
namespace {

/// Segments are first tried in blocks of this many, which are copied if they lie wholly inside.
constexpr std::size_t kBlock = 16;

/// One coordinate of two segments' ends, and the window's extent in it.
struct Slab {
  Doubles from;
  Doubles to;
  Doubles low;
  Doubles high;
  Doubles change = to - from + 0.0;  ///< Adding zero turns -0 into +0, which `shrink` relies on.

  /// A segment parallel to the slab needs no case of its own. Outside it, both quotients are infinities of one sign,
  /// and the interval empties. On a boundary one is 0/0, and the order of the arguments makes that NaN drop out.
  void shrink(Doubles& enter, Doubles& leave) const {
    const Doubles at_low = (low - from) / change;
    const Doubles at_high = (high - from) / change;
    enter = max(enter, min(at_low, at_high));
    leave = min(leave, max(at_high, at_low));
  }

  // Rounding can leave a cut a hair outside. An end that is not cut keeps its value.
  Doubles start(Doubles enter) const { return clamp(from + enter * change, low, high); }
  Doubles end(Doubles leave) const { return clamp(select(leave < 1, from + leave * change, to), low, high); }
};

class Clipper {
 public:
  Clipper(const Box<double>& window, double* pieces, std::uint32_t* indices)
      : low_{window.min[kX], window.min[kY]},
        high_{window.max[kX], window.max[kY]},
        pieces_(pieces),
        indices_(indices) {}

  std::size_t count() const { return count_; }

  /// Keeps a whole block if all its ends are inside, and says whether it did.
  bool accept_block(const double* block, std::uint32_t index) {
    const auto is_inside = [&](std::size_t end) {
      const auto point = load<Doubles>(block + 2 * end);
      return (low_ <= point) & (point <= high_);
    };
    // The first few ends turn most other blocks away, at little cost.
    constexpr std::size_t kFirstFew = 8;
    DoubleMask inside = is_inside(0);
    for (std::size_t end = 1; end < kFirstFew; ++end) inside &= is_inside(end);
    if (bits_of(inside) != 0b11) return false;
    for (std::size_t end = kFirstFew; end < 2 * kBlock; ++end) inside &= is_inside(end);
    if (bits_of(inside) != 0b11) return false;

    if (double* const out = pieces_ + 4 * count_; out != block) {
      for (std::size_t i = 0; i < 4 * kBlock; i += 2) store(out + i, load<Doubles>(block + i));
    }
    for (std::uint32_t i = 0; i < kBlock; i += kLanes)
      store(indices_ + count_ + i, as<Words>(kLaneNumbers) + index + i);
    count_ += kBlock;
    return true;
  }

  /// Both pieces are always written, and the count moves on past those that are visible.
  void clip_pair(const double* pair, std::uint32_t index) {
    const auto point = [&](std::size_t end) { return load<Doubles>(pair + 2 * end); };
    const Slab x{shuffle<0, 2>(point(0), point(2)), shuffle<0, 2>(point(1), point(3)), splat(low_[kX]),
                 splat(high_[kX])};
    const Slab y{shuffle<1, 3>(point(0), point(2)), shuffle<1, 3>(point(1), point(3)), splat(low_[kY]),
                 splat(high_[kY])};

    // Zero, unless a coordinate is NaN or infinite. Then it is NaN, stays so, and fails the comparison below.
    Doubles enter = x.change * 0.0 * y.change;
    Doubles leave = splat(1.0);
    x.shrink(enter, leave);
    y.shrink(enter, leave);
    const unsigned visible = bits_of(enter <= leave);

    const std::array ends{x.start(enter), y.start(enter), x.end(leave), y.end(leave)};
    put(shuffle<0, 2>(ends[0], ends[1]), shuffle<0, 2>(ends[2], ends[3]), index, visible & 1);
    put(shuffle<1, 3>(ends[0], ends[1]), shuffle<1, 3>(ends[2], ends[3]), index + 1, visible >> 1);
  }

 private:
  void put(Doubles from, Doubles to, std::uint32_t index, unsigned kept) {
    store(pieces_ + 4 * count_, from);
    store(pieces_ + 4 * count_ + 2, to);
    indices_[count_] = index;
    count_ += kept;
  }

  Doubles low_;
  Doubles high_;
  double* pieces_;
  std::uint32_t* indices_;
  std::size_t count_ = 0;
};

/// The number of segments must be even.
[[gnu::noinline]] std::size_t clip_pairs(std::span<const double> segments, double* pieces, std::uint32_t* indices,
                                         std::uint32_t first_index, const Box<double>& window) {
  Clipper clipper{window, pieces, indices};
  const std::size_t total = segments.size() / 4;
  for (std::size_t first = 0; first < total; first += kBlock) {
    const std::size_t last = std::min(first + kBlock, total);
    if (last - first == kBlock && clipper.accept_block(&segments[4 * first], first_index + first)) continue;
    for (std::size_t i = first; i < last; i += 2) clipper.clip_pair(&segments[4 * i], first_index + i);
  }
  return clipper.count();
}

}  // namespace

std::size_t liang_barsky(std::span<const double> segments, std::span<double> pieces, std::span<std::uint32_t> indices,
                         std::uint32_t first_index, const Box<double>& window) {
  if (segments.size() != 4 * indices.size() || pieces.size() != segments.size())
    throw InputError("segments", "wrong-length");
  window.check_not_empty();
  const std::size_t paired = segments.size() / 8 * 2;
  const std::size_t count = clip_pairs(segments.first(4 * paired), pieces.data(), indices.data(), first_index, window);
  if (4 * paired == segments.size()) return count;

  // The odd one out is paired with a copy of itself.
  std::array<double, 8> pair{};
  std::array<std::uint32_t, 2> sources{};
  for (std::size_t i = 0; i < pair.size(); ++i) pair[i] = segments[4 * paired + i % 4];
  if (clip_pairs(pair, pair.data(), sources.data(), first_index + paired, window) == 0) return count;
  std::copy_n(pair.begin(), 4, &pieces[4 * count]);
  indices[count] = sources[0];
  return count + 1;
}

}  // namespace rasterlab::kernels
