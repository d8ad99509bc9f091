// Reading JavaScript values and answering with them. The engine has checked a Scene's shape before it comes here.
#pragma once

#include <emscripten/val.h>

#include <cstddef>
#include <functional>
#include <initializer_list>
#include <span>
#include <string_view>
#include <vector>

#include "geometry/rational.hpp"
#include "steps/json.hpp"

namespace rasterlab::bindings {

using emscripten::val;

std::size_t length_of(const val& list);

/// A coordinate: a string such as "7/3", or a number, which means its shortest decimal spelling.
Rational read_rational(const val& coordinate);

/// The place of a string in `names`.
std::size_t read_index(const val& name, std::initializer_list<std::string_view> names);

/// `names` are in the order of the enumerators. A name that is left out gives `fallback`.
template <class Enum>
Enum read_enum(const val& name, std::initializer_list<std::string_view> names, Enum fallback = {}) {
  return name.isUndefined() ? fallback : static_cast<Enum>(read_index(name, names));
}

template <class T>
T read_or(const val& value, T fallback) {
  return value.isUndefined() ? fallback : value.as<T>();
}

/// Reads each element with `read`. A list that is left out is empty.
template <class Read>
auto read_list(const val& list, Read read) {
  std::vector<decltype(read(list))> items;
  const std::size_t length = length_of(list);
  items.reserve(length);
  for (std::size_t i = 0; i < length; ++i) items.push_back(read(list[i]));
  return items;
}

/// A typed array over WASM memory. It is valid only until the next allocation.
template <class T>
val view_of(std::span<T> numbers) {
  return val{emscripten::typed_memory_view(numbers.size(), numbers.data())};
}

/// A typed array that JavaScript owns.
template <class T>
val copy_of(std::span<T> numbers) {
  return view_of(numbers).template call<val>("slice");
}

template <class Item, class Part>
inline constexpr std::size_t kPartsIn = sizeof(Item) / sizeof(Part);

/// Packed items, such as colours or vertices, as the numbers that they are made of.
template <class Part, class Item>
std::span<const Part> parts_of(const std::vector<Item>& items) {
  return {reinterpret_cast<const Part*>(items.data()), items.size() * kPartsIn<Item, Part>};
}

/// Reads such items from an array or a typed array of their parts, in one copy.
template <class Item, class Part = Item>
std::vector<Item> read_packed(const val& parts) {
  std::vector<Item> items(length_of(parts) / kPartsIn<Item, Part>);
  view_of(std::span{reinterpret_cast<Part*>(items.data()), items.size() * kPartsIn<Item, Part>})
      .template call<void>("set", parts);
  return items;
}

val to_value(const Json& json);

/// What `work` returns, or { refused: { field, cause, places } }. No C++ exception crosses into JavaScript.
val answer(const std::function<val()>& work);

}  // namespace rasterlab::bindings
