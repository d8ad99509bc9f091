#include "bindings/values.hpp"

#include <emscripten/bind.h>

#include <algorithm>
#include <cstdint>
#include <new>
#include <string>

#include "geometry/allowance.hpp"
#include "geometry/input_error.hpp"
#include "geometry/progress.hpp"

namespace rasterlab::bindings {
namespace {

std::int64_t work_allowed = 0;

/// How much work each later call may do.
void allow_work(double units) { work_allowed = static_cast<std::int64_t>(units); }

void report_progress(const val& listener) {
  static val hear = val::undefined();
  hear = listener;
  Progress::listen([](double done) { hear(done); });
}

val refusal(const InputError& error) {
  const Json reason = Json::object({{"field", error.field}, {"cause", error.cause}, {"places", error.places}});
  return to_value(Json::object({{"refused", reason}}));
}

}  // namespace

std::size_t length_of(const val& list) { return list.isUndefined() ? 0 : list["length"].as<std::size_t>(); }

Rational read_rational(const val& coordinate) {
  static const val spell = val::global("String");
  return Rational::parse(spell(coordinate).as<std::string>());
}

std::size_t read_index(const val& name, std::initializer_list<std::string_view> names) {
  const auto text = name.as<std::string>();
  const auto* const found = std::find(names.begin(), names.end(), text);
  if (found == names.end()) throw InputError(text, "unknown-name");
  return found - names.begin();
}

val to_value(const Json& json) { return val::global("JSON").call<val>("parse", json.text()); }

val answer(const std::function<val()>& work) {
  try {
    const Allowance allowance{work_allowed, 2 * work_allowed};
    return work();
  } catch (const InputError& error) {
    return refusal(error);
  } catch (const std::bad_alloc&) {
    return refusal({"", "out-of-memory"});
  }
}

EMSCRIPTEN_BINDINGS(work) {
  emscripten::function("allowWork", &allow_work);
  emscripten::function("reportProgress", &report_progress);
}

}  // namespace rasterlab::bindings
