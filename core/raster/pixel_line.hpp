#pragma once

#include "raster/whole_numbers.hpp"

namespace rasterlab::scan {

/// A segment between two pixels, in any octant. Step k is k pixels from its start along the major axis.
struct PixelLine {
  Point<Rational> from;
  Axis major;      ///< The axis along which it is longer; x for a diagonal.
  Axis minor;      ///< The other one.
  int forward;     ///< Its direction along the major axis: 1 or -1.
  int sideways;    ///< And along the minor one.
  Rational run;    ///< Its length along the major axis, and so its last step.
  Rational rise;   ///< Its length along the minor axis.
  Rational slope;  ///< What one step adds to the minor coordinate.

  explicit PixelLine(const Segment<Rational>& segment) : from(checked_pixel(segment.from)) {
    const Vector<Rational> delta = checked_pixel(segment.to) - from;
    major = delta[kX] * delta[kX] >= delta[kY] * delta[kY] ? kX : kY;
    minor = major == kX ? kY : kX;
    forward = delta[major] < 0 ? -1 : 1;
    sideways = delta[minor] < 0 ? -1 : 1;
    run = delta[major] * forward;
    rise = delta[minor] * sideways;
    if (run > 0) slope = delta[minor] / run;
  }

  /// The exact minor coordinate at step k.
  Rational height(const Rational& k) const { return from[minor] + k * slope; }

  /// The point of step k that has the minor coordinate y.
  Point<Rational> point(const Rational& k, const Rational& y) const {
    Point<Rational> result;
    result[major] = from[major] + k * forward;
    result[minor] = y;
    return result;
  }

  /// The pixel of step k. It does not depend on which end is the start.
  Point<Rational> nearest_pixel(const Rational& k) const { return point(k, nearest_whole(height(k))); }
};

}  // namespace rasterlab::scan
