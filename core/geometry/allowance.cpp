#include "geometry/allowance.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "geometry/input_error.hpp"

namespace rasterlab {
namespace {

[[noreturn]] void refuse() { throw InputError("", Allowance::kCause); }

}  // namespace

thread_local Allowance::Account Allowance::current{std::numeric_limits<std::int64_t>::max()};

Allowance::Allowance(std::int64_t units, std::int64_t overdraft) : outer_(std::exchange(current, {units, overdraft})) {}

Allowance::~Allowance() { current = outer_; }

std::int64_t Allowance::left() { return std::max<std::int64_t>(current.granted - current.spent, 0); }

std::int64_t Allowance::spent() { return current.spent; }

void Allowance::expect(double units) {
  if (units > static_cast<double>(current.granted)) refuse();
}

void Allowance::reserve(std::int64_t units) {
  if (units > left()) refuse();
  current.spent += units;
}

void Allowance::spend(std::int64_t units) {
  current.spent += units;
  if (current.spent - current.overdraft > current.granted) refuse();
}

}  // namespace rasterlab
