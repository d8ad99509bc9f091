#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace rasterlab {

/// Input that breaks a precondition. Like a step it is data, so that the front end can word it.
class InputError : public std::invalid_argument {
 public:
  /// `places` are the indices of the vertices or edges at fault.
  InputError(std::string_view at_field, std::string_view why, std::vector<std::size_t> at_places);
  InputError(std::string_view at_field, std::string_view why);

  std::string field;
  std::string cause;
  std::vector<std::size_t> places;
};

}  // namespace rasterlab
