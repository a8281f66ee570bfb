// What the parts of the Python module share.
#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include "engine.h"

namespace nb = nanobind;

namespace troncon::engine {

using Counts = std::tuple<size_t, size_t, size_t>;
using Names = std::vector<std::string>;

inline std::string_view view_of(const nb::bytes& bytes) { return {bytes.c_str(), bytes.size()}; }

inline nb::object decoded(std::string_view text, const char* errors) {
  const char* const bytes = text.data();
  PyObject* result = PyUnicode_DecodeUTF8(bytes, static_cast<Py_ssize_t>(text.size()), errors);
  if (result == nullptr) throw nb::python_error();
  return nb::steal(result);
}

inline Position position_of(const Counts& counts) {
  return {std::get<0>(counts), std::get<1>(counts), std::get<2>(counts)};
}
inline Counts counts_of(Position position) {
  return {position.offset, position.sentences, position.numbered};
}

inline std::vector<TierId> tiers_named(const Engine& engine, const Names& names) {
  std::vector<TierId> tiers;
  for (const std::string& name : names) tiers.push_back(engine.grammar().tier(name));
  return tiers;
}

void define_lexicon(nb::module_& module);
void define_splitting(nb::module_& module);

}  // namespace troncon::engine
