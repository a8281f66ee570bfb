// Applies any weighted FST to many strings at once, at one look-up each way for a label.
#pragma once

#include <memory>
#include <string_view>

#include "search/subsets.h"

namespace troncon::engine {

// Each string of an input closes with `kEnd`. A call fails if one has no path.
class Transducer {
 public:
  // Buffers that all transducers of a thread share.
  struct Scratch {
    Buffer<uint32_t> trail;  // The links of each step.
    Buffer<char> bytes;
    Labels searched;
  };

  // `writes` says which of the three calls below will be made.
  Transducer(const Fst& fst, Writes writes, Scratch& scratch)
      : fst_(fst), writes_(writes), scratch_(scratch) {}

  // Each string of the output closes with `kEnd` too.
  bool apply(const Labels& input, Labels& output);

  // These two are for a few thousand labels. `ends` has the place of each `kEnd`.
  // It fails unless each string gives one label.
  bool label(const Labels& input, const Column& ends, Labels& output);
  // The outputs stand end to end in `bytes`, until the next call. Each of `ends` becomes the count
  // of the bytes that follow its string's.
  bool spell(const Labels& input, Column& ends, std::string_view& bytes);

 private:
  void step_through(const Label* input, size_t size);
  Label last_label(size_t begin, size_t end) const;
  bool walk_back(const Label* input, size_t size, Labels& output);
  bool find_long_output(Subsets::Link link, const Label* input, size_t& at, size_t& end);

  const Fst& fst_;
  Writes writes_;
  std::unique_ptr<Subsets> subsets_;
  Scratch& scratch_;
};

}  // namespace troncon::engine
