// Runs the split stage, which gives each byte a mark.
#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "grammar.h"
#include "transducer.h"

namespace troncon::engine {

class Splitter {
 public:
  explicit Splitter(const Stage& stage);

  // Writes `text.size()` marks.
  void mark(std::string_view text, uint8_t* marks);

 private:
  void forget();
  bool mark_quickly(std::string_view text, uint8_t* marks);
  bool settle(std::string_view text, size_t& at, uint32_t& subset, uint8_t* marks);
  void make_room(uint32_t subset);

  const Stage& stage_;
  std::unique_ptr<Transducer> transducer_;
  // By subset and byte, where one state leads to one state: the next row, plus the mark. Else 0.
  std::vector<uint32_t> direct_;
  std::vector<Transducer::Step> pending_;
};

}  // namespace troncon::engine
