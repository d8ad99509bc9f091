#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "clip/outcode.hpp"
#include "geometry/box.hpp"

namespace rasterlab {

/// Reads sides from their initials, such as "TBRL".
std::vector<Side> sides_named(std::string_view initials);

/// The conventions on which courses disagree. They change the steps, never the result.
struct Notation {
  std::vector<Side> bits = sides_named("TBRL");   ///< The outcode's bits, most significant first.
  std::vector<Side> order = sides_named("LRBT");  ///< The order in which boundaries are tried.
  YDirection y = YDirection::kUp;

  std::string spell(Outcode code) const;
};

/// Throws `InputError` unless `bits` and `order` each name every one of the window's `sides`, once.
void check(const Notation& notation, std::span<const Side> sides);

}  // namespace rasterlab
