// Users' lexicons for Python.
#include <nanobind/stl/function.h>

#include "binding.h"
#include "lexicon/overrides.h"
#include "lexicon/readings.h"

namespace troncon::engine {

void define_lexicon(nb::module_& module) {
  module.def(
      "read_overrides", [](const Engine& engine, const nb::bytes& table, const Notify& notify) {
        nb::list rows;
        for (const auto& [field, word, value] : read_overrides(engine, view_of(table), notify))
          rows.append(nb::make_tuple(field, word, value));
        return rows;
      });
  module.def("typed_phones", [](const Engine& engine, const nb::bytes& ipa) {
    return typed_phones(engine, view_of(ipa));
  });
}

}  // namespace troncon::engine
