#pragma once

#include <cstdint>

namespace rasterlab {

/// Bounds the work done on this thread while it lives. Without one, work is unbounded.
///
/// The unit is one sample drawn. Work is counted, not timed, so a Scene is refused on every machine or on none.
class Allowance {
 public:
  /// Work is refused by its estimate wherever it can be, so that nobody waits for a refusal. An estimate can be low,
  /// so work that is counted as it happens may go `overdraft` further.
  explicit Allowance(std::int64_t units, std::int64_t overdraft = 0);
  ~Allowance();
  Allowance(const Allowance&) = delete;
  Allowance& operator=(const Allowance&) = delete;

  static std::int64_t left();
  static std::int64_t spent();

  /// Each of these throws `InputError` with this cause.
  static constexpr const char* kCause = "too-much-work";
  /// Refuses work to come that is estimated at more than the whole allowance.
  static void expect(double units);
  /// Takes the units of work to come, which will not be counted again. They must be left.
  static void reserve(std::int64_t units);
  /// Takes the units of work as it happens.
  static void spend(std::int64_t units);

 private:
  struct Account {
    std::int64_t granted;
    std::int64_t overdraft = 0;
    std::int64_t spent = 0;
  };
  static thread_local Account current;
  Account outer_;
};

}  // namespace rasterlab
