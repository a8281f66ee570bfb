// Applies any weighted FST to many strings at once, at one look-up each way for a label.
#pragma once

#include <memory>

#include "subsets.h"

namespace troncon::engine {

class Transducer {
 public:
  explicit Transducer(const Fst& fst) : fst_(fst) {}

  // Each string of the input, and of the output, closes with `kEnd`. It fails if one has no path.
  bool apply(const Labels& input, Labels& output);

 private:
  void step_through(const Label* input, size_t size);
  bool walk_back(const Label* input, size_t size, Labels& output);

  const Fst& fst_;
  std::unique_ptr<Subsets> subsets_;
  Buffer<uint32_t> trail_;  // The links of each step.
};

}  // namespace troncon::engine
