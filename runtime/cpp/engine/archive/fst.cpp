#include "archive/fst.h"

#include <algorithm>
#include <cmath>

#include "archive/header.h"

namespace troncon::engine {
namespace {

bool is_weight(float weight) {
  // Adding and removing 1.5 * 2^23 rounds a float to a whole number.
  constexpr float kRounder = 12582912.0F;
  return std::fabs(weight) <= static_cast<float>(kMostWeight) &&
         (weight + kRounder) - kRounder == weight;
}

}  // namespace

Fst::Fst(std::string_view bytes) {
  Cursor cursor(bytes);
  const Header header = read_header(cursor, "const");
  states_ = cursor.take(header.states, kConstStateBytes).data();
  arcs_ = cursor.take(header.arcs, sizeof(Arc)).data();
  symbols_ = header.symbols;
  symbol_count_ = header.symbol_count;
  start_ = header.start;
  state_count_ = header.states;
  arc_count_ = header.arcs;
}

void Fst::check(Label most_output) {
  uint32_t next_arc = 0;
  bool has_epsilons = false;
  for (StateId id = 0; id < state_count_; ++id) {
    const State found = state(id);
    require(found.first_arc == next_arc && found.arcs <= arc_count_ - next_arc,
            "a state's arcs are out of range");
    require(found.final_weight == kInfinity || is_weight(found.final_weight),
            "a final weight is not a whole number within 2^20");
    next_arc += found.arcs;
    uint32_t epsilons = 0;
    Label previous = 0;
    for (uint32_t index = found.first_arc; index < next_arc; ++index) {
      const Arc each = arc(index);
      require(each.target < state_count_, "an arc leads to no state");
      require(each.input >= previous, "arcs are not sorted by input label");
      require(each.output <= most_output, "an arc writes a label that its tier lacks");
      require(each.weight == 0 || is_weight(each.weight),
              "a weight is not a whole number within 2^20");
      previous = each.input;
      epsilons += each.input == 0 ? 1 : 0;
    }
    require(epsilons == found.input_epsilons, "a state miscounts its epsilons");
    has_epsilons |= epsilons > 0;
  }
  if (has_epsilons) check_epsilons_end();
}

void Fst::check_epsilons_end() const {
  std::vector<uint32_t> incoming(state_count_);
  std::vector<StateId> sources;
  size_t left = 0;
  for (StateId id = 0; id < state_count_; ++id) {
    const ArcRange range = epsilons(id);
    for (uint32_t index = range.begin; index < range.end; ++index) ++incoming[arc(index).target];
    if (range.size() > 0) sources.push_back(id);
    left += range.size();
  }
  const auto is_entered = [&](StateId id) { return incoming[id] > 0; };
  sources.erase(std::remove_if(sources.begin(), sources.end(), is_entered), sources.end());
  while (!sources.empty()) {
    const ArcRange range = epsilons(sources.back());
    sources.pop_back();
    left -= range.size();
    for (uint32_t index = range.begin; index < range.end; ++index) {
      if (--incoming[arc(index).target] == 0) sources.push_back(arc(index).target);
    }
  }
  require(left == 0, "arcs that read nothing make a cycle");
}

std::vector<std::string_view> Fst::symbols() const {
  std::vector<std::string_view> names;
  Cursor cursor(symbols_);
  for (size_t label = 0; symbol_count_ > 0 && label <= symbol_count_; ++label) {
    const std::string_view name = cursor.string();
    cursor.number<int64_t>();
    if (label > 0) names.push_back(name);
  }
  return names;
}

std::string Fst::text() const {
  std::string bytes;
  for (ArcRange range = arcs(start_); range.size() > 0; range = arcs(arc(range.begin).target)) {
    require(range.size() == 1 && bytes.size() < arc_count_, "it is not one string");
    bytes += static_cast<char>(arc(range.begin).output);
  }
  return bytes;
}

}  // namespace troncon::engine
