// A choice's factors with states as plain tables, where they remember only the last two labels.
#pragma once

#include <optional>
#include <vector>

#include "search/factor.h"

namespace troncon::engine {

// Label 0, and its class 0, stand for the sentence's edge: its start before a label, else its end.
struct Trigrams {
  // Nothing, unless the factors are acceptors that rule nothing out, and remember one label or, for
  // one of them, two.
  static std::optional<Trigrams> of(const std::vector<Factor*>& factors, Label labels);

  size_t label_count = 0;  // With 0, as is `class_count`.
  size_t class_count = 1;
  std::vector<uint32_t> classes;    // By label.
  std::vector<int16_t> pairs;       // By two labels.
  std::vector<int16_t> triples{0};  // By three classes.
};

}  // namespace troncon::engine
