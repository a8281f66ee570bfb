// Applies any weighted FST to many strings at once, at one look-up each way for a label.
#pragma once

#include <memory>

#include "search/subsets.h"

namespace troncon::engine {

class Transducer {
 public:
  // `trail` is a buffer to work in. `one_label` is for those who call `label`.
  Transducer(const Fst& fst, bool one_label, Buffer<uint32_t>& trail)
      : fst_(fst), one_label_(one_label), trail_(trail) {}

  // Each string of the input, and of the output, closes with `kEnd`. It fails if one has no path.
  bool apply(const Labels& input, Labels& output);

  // It fails unless each string gives one label. `ends` has the place of each `kEnd`.
  bool label(const Labels& input, const Column& ends, Labels& output);

 private:
  size_t step_through_part(const Labels& input, size_t begin);
  void step_through(const Label* input, size_t size);
  void search_through(const Label* input, size_t size);
  Label last_label(size_t begin, size_t end) const;
  bool walk_back(const Label* input, size_t size, Labels& output);

  const Fst& fst_;
  bool one_label_;
  std::unique_ptr<Subsets> subsets_;
  Buffer<uint32_t>& trail_;  // The links of each step.
};

}  // namespace troncon::engine
