#include <emscripten/bind.h>

#include "bindings/read_algorithm.hpp"
#include "solve/race.hpp"
#include "steps/geometry_json.hpp"

namespace rasterlab::bindings {
namespace {

static_assert(sizeof(Segment<double>) == 4 * sizeof(double));

val random_lines(const val& window, std::size_t count, double trivial_share, std::uint32_t seed, const val& hard) {
  return answer([&] {
    const auto lines =
        race_lines(read_bounds(window), count, trivial_share, seed, read_enum<HardLines>(hard, {"any", "diagonal"}));
    return copy_of(parts_of<double>(lines));
  });
}

val count_line_operations(const val& xyxy, const val& window, const val& algorithm) {
  return answer([&] {
    const auto lines = read_packed<Segment<double>, double>(xyxy);
    return to_value(count_operations(read_line_algorithm(algorithm), read_bounds(window), lines));
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(race) {
  emscripten::function("raceLines", &random_lines);
  emscripten::function("countOperations", &count_line_operations);
}

}  // namespace rasterlab::bindings
