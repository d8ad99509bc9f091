#pragma once

#include <algorithm>

#include "geometry/half_space.hpp"

namespace rasterlab {

/// The set of sides that a point lies beyond. Courses order the bits differently, so only `Notation` spells it.
/// With the bits top, bottom, right, left:
///
///     1001 | 1000 | 1010
///     -----+------+-----
///     0001 | 0000 | 0010
///     -----+------+-----
///     0101 | 0100 | 0110
class Outcode {
 public:
  Outcode() = default;
  explicit Outcode(Side side) : bits_(1U << static_cast<unsigned>(side)) {}

  bool is_zero() const { return bits_ == 0; }
  bool has(Side side) const { return !(*this & Outcode{side}).is_zero(); }
  Outcode without(Outcode other) const { return Outcode{bits_ & ~other.bits_}; }

  friend Outcode operator|(Outcode a, Outcode b) { return Outcode{a.bits_ | b.bits_}; }
  friend Outcode operator&(Outcode a, Outcode b) { return Outcode{a.bits_ & b.bits_}; }
  bool operator==(const Outcode&) const = default;

 private:
  explicit Outcode(unsigned bits) : bits_(bits) {}
  unsigned bits_ = 0;
};

/// The window is a box, a frustum or clip space. A polygon's edges have no bits of their own.
template <Number T, std::size_t N, class Window>
Outcode outcode(const Point<T, N>& point, const Window& window) {
  Outcode code;
  for (const auto& boundary : window) {
    if (!boundary.contains(point)) code = code | Outcode{boundary.name.side};
  }
  return code;
}

/// The first of the window's boundaries whose bit is set. The code must not be zero.
template <class Window>
const auto& first_boundary_in(Outcode code, const Window& window) {
  return *std::find_if(window.begin(), window.end(),
                       [&](const auto& boundary) { return code.has(boundary.name.side); });
}

}  // namespace rasterlab
