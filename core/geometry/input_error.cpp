#include "geometry/input_error.hpp"

#include <utility>

namespace rasterlab {

// Not inline, so that each check adds only a call to the WASM.
InputError::InputError(std::string_view at_field, std::string_view why, std::vector<std::size_t> at_places)
    : std::invalid_argument(std::string{at_field}.append(": ").append(why)),
      field(at_field),
      cause(why),
      places(std::move(at_places)) {}

InputError::InputError(std::string_view at_field, std::string_view why) : InputError(at_field, why, {}) {}

}  // namespace rasterlab
