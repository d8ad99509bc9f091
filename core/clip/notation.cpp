#include "clip/notation.hpp"

#include <algorithm>

namespace rasterlab {

std::vector<Side> sides_named(std::string_view initials) {
  constexpr std::string_view kInitials = "LRBTNF";  // In the order of `Side`.
  std::vector<Side> sides;
  for (const char initial : initials) {
    const auto index = kInitials.find(initial);
    if (index == std::string_view::npos) throw InputError("notation", "no-such-side");
    sides.push_back(static_cast<Side>(index));
  }
  return sides;
}

std::string Notation::spell(Outcode code) const {
  std::string digits;
  for (const Side side : bits) digits += code.has(side) ? '1' : '0';
  return digits;
}

void check(const Notation& notation, std::span<const Side> sides) {
  for (const std::vector<Side>* named : {&notation.bits, &notation.order}) {
    const auto is_named = [&](Side side) { return std::find(named->begin(), named->end(), side) != named->end(); };
    if (named->size() != sides.size() || !std::all_of(sides.begin(), sides.end(), is_named)) {
      throw InputError("notation", "no-such-side");
    }
  }
}

}  // namespace rasterlab
