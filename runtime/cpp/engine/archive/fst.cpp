#include "archive/fst.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace troncon::engine {
namespace {

constexpr int32_t kFstMagic = 2125659606;
constexpr int32_t kSymbolsMagic = 2125658996;
constexpr int32_t kConstVersion = 2;
constexpr uint32_t kHasInputSymbols = 1;
constexpr uint32_t kHasOutputSymbols = 2;

void require(bool holds, const char* fault) {
  if (!holds) throw ArchiveError(fault);
}

bool is_weight(float weight) {
  // Adding and removing 1.5 * 2^23 rounds a float to a whole number.
  constexpr float kRounder = 12582912.0F;
  return std::fabs(weight) <= static_cast<float>(kMostWeight) &&
         (weight + kRounder) - kRounder == weight;
}

// Skips a symbol table, and gives its entries and their number.
std::pair<std::string_view, size_t> skip_symbols(Cursor& cursor) {
  require(cursor.number<int32_t>() == kSymbolsMagic, "a symbol table has a bad header");
  cursor.string();
  cursor.number<int64_t>();
  const auto count = cursor.number<int64_t>();
  require(count > 0, "a symbol table is empty");
  const std::string_view entries = cursor.rest();
  for (int64_t index = 0; index < count; ++index) {
    cursor.string();
    require(cursor.number<int64_t>() == index, "symbols are not numbered in order");
  }
  return {entries, static_cast<size_t>(count - 1)};
}

}  // namespace

Fst::Fst(std::string_view bytes) {
  Cursor cursor(bytes);
  require(cursor.number<int32_t>() == kFstMagic, "not an FST");
  require(cursor.string() == "const", "not a const FST");
  require(cursor.string() == "standard", "its arcs are not standard");
  require(cursor.number<int32_t>() == kConstVersion, "an unknown version of const FST");
  const auto flags = cursor.number<uint32_t>();
  require((flags & ~(kHasInputSymbols | kHasOutputSymbols)) == 0, "it has unknown flags");
  cursor.number<uint64_t>();  // Properties, which are not trusted.
  const auto start = cursor.number<int64_t>();
  const auto states = cursor.number<int64_t>();
  const auto arcs = cursor.number<int64_t>();
  if ((flags & kHasInputSymbols) != 0) skip_symbols(cursor);
  if ((flags & kHasOutputSymbols) != 0) std::tie(symbols_, symbol_count_) = skip_symbols(cursor);
  states_ = cursor.take(states, sizeof(State)).data();
  arcs_ = cursor.take(arcs, sizeof(Arc)).data();
  require(states < INT32_MAX && arcs < INT32_MAX, "it is too large");
  require(start >= 0 && start < states, "it has no start state");
  start_ = static_cast<StateId>(start);
  state_count_ = static_cast<uint32_t>(states);
  arc_count_ = static_cast<uint32_t>(arcs);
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
