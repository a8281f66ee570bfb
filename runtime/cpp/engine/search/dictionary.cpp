#include "search/dictionary.h"

#include <algorithm>
#include <array>
#include <bitset>
#include <map>
#include <utility>

namespace troncon::engine {

class Dictionary::Builder {
 public:
  Builder(const Fst& fst, Dictionary& made) : fst_(fst), made_(made), states_(fst.state_count()) {}

  bool build() {
    constexpr size_t kAhead = 6;
    constexpr size_t kMostPlaces = size_t{1} << (32 - kSymbolBits);
    constexpr size_t kMostStarts = 4;
    made_.cells_.reserve(3 * states_.size());
    if (states_.size() >= kMostPlaces || !list_start()) return false;
    while (!listed_.empty()) {
      if (made_.starts_.size() == kMostStarts) return false;
      made_.starts_.push_back(place_cells());
    }
    // Patterns that read any byte make few subsets, and a transducer then takes them in one pass.
    const size_t most_cells = 8 * states_.size() + kNulLabel;
    size_t cell_count = 0;
    for (size_t next = 0; next < pending_.size(); ++next) {
      fst_.expect(pending_[std::min(next + 2 * kAhead, pending_.size() - 1)]);
      fst_.expect_first_arcs(pending_[std::min(next + kAhead, pending_.size() - 1)]);
      State& state = states_[pending_[next]];
      if (!list_cells(pending_[next], state.has_written)) return false;
      state.place = place_cells();
      cell_count += placed_.size();
      if (cell_count > most_cells) return false;
      made_.has_affixes_ |= made_.cells_[state.place + kOpen].symbol() == kOpen;
      if (!listed_.empty() || std::max(made_.cells_.size(), made_.offers_.size()) >= kMostPlaces)
        return false;
    }
    for (Cell& cell : made_.cells_) {
      if (cell.symbol() >= kFirstByte && cell.symbol() != kFree)
        cell.step = states_[cell.target()].place << kSymbolBits | cell.symbol();
    }
    return true;
  }

 private:
  struct State {
    uint32_t place = 0;
    bool is_reached = false;
    bool has_written = false;
  };

  // A union may start with an arc to each of its parts.
  bool list_start() {
    const StateId start = fst_.start();
    if (list_arc({0, 0, 0, start}, false)) return true;
    const ArcRange parts = fst_.epsilons(start);
    if (parts.end < fst_.arcs(start).end || is_final(start)) return list_cells(start, false);
    for (uint32_t index = parts.begin; index < parts.end; ++index) {
      const Arc arc = fst_.arc(index);
      const bool is_plain = arc.output == 0 && arc.weight == 0;
      if (!list_arc(arc, false) && !(is_plain && list_cells(arc.target, false))) return false;
    }
    return true;
  }

  bool is_final(StateId state) const { return fst_.final_cost(state) != kNever; }

  // Their targets are still states, and not places.
  bool list_cells(StateId state, bool has_written) {
    if (is_final(state)) {
      if (!has_written) return false;
      list_offer({fst_.final_cost(state), 0}, 0, kEnding);
    }
    const ArcRange range = fst_.arcs(state);
    for (uint32_t index = range.begin; index < range.end; ++index) {
      const Arc arc = fst_.arc(index);
      if (arc.input == 0) {
        if (!list_arc(arc, has_written)) return false;
        continue;
      }
      const bool writes = arc.output != 0;
      State& target = states_[arc.target];
      if (!target.is_reached) {
        target = {0, true, has_written || writes};
        pending_.push_back(arc.target);
      }
      if (arc.weight != 0 || arc.input > kNulLabel || (has_written && writes) ||
          target.has_written != (has_written || writes)) {
        return false;
      }
      listed_.push_back(
          {arc.target << kSymbolBits | (kFirstByte + arc.input % kNulLabel), arc.output});
    }
    return true;
  }

  // An arc that reads nothing must begin a short chain of states that read nothing or any byte.
  bool list_arc(Arc arc, bool has_written) {
    constexpr int kMostArcs = 32;
    Offer offer{0, 0};
    Label label = 0;
    bool is_open = false;
    for (int taken = 0; taken < kMostArcs && (!has_written || arc.output == 0); ++taken) {
      has_written |= arc.output != 0;
      label |= arc.output;
      offer.cost += arc.cost();
      const StateId state = arc.target;
      const ArcRange epsilons = fst_.epsilons(state);
      const bool reads = fst_.arcs(state).end > epsilons.end;
      if (reads && !skips_any_byte(state)) break;
      const bool moves_on = reads && fst_.arc(epsilons.end).target != state;
      if (epsilons.size() + (moves_on ? 1 : 0) + (is_final(state) ? 1 : 0) != 1) break;
      is_open |= reads && !moves_on;
      offer.least += moves_on ? 1 : 0;
      if (is_final(state)) {
        offer.cost += fst_.final_cost(state);
        if (!has_written || (offer.least > 0 && !is_open)) break;
        list_offer(offer, label, is_open ? kOpen : kEnding);
        return true;
      }
      arc = fst_.arc(epsilons.begin);
    }
    return false;
  }

  void list_offer(Offer offer, Label label, uint32_t kind) {
    const auto next = static_cast<uint32_t>(made_.offers_.size());
    const auto [found, is_new] = offer_numbers_.try_emplace({offer.cost, offer.least}, next);
    if (is_new) made_.offers_.push_back(offer);
    listed_.push_back({found->second << kSymbolBits | kind, label});
  }

  // States with as many cells take rising places, so the time is linear. Small ones fill the gaps.
  // It takes the first listed cell of each symbol, and leaves the others.
  uint32_t place_cells() {
    std::bitset<kFree> symbols;
    size_t left = 0;
    placed_.clear();
    for (const Cell cell : listed_) {
      (symbols[cell.symbol()] ? listed_[left++] : placed_.emplace_back()) = cell;
      symbols[cell.symbol()] = true;
    }
    listed_.resize(left);
    std::vector<Cell>& cells = made_.cells_;
    uint32_t& place = last_places_[std::min(placed_.size(), last_places_.size() - 1)];
    const auto is_free = [&](Cell cell) { return cells[place + cell.symbol()].step == kFree; };
    do {
      if (++place + kFree >= cells.size()) {
        cells.resize(size_t{place} + 2 * size_t{kFree});
        is_taken_.resize(cells.size());
      }
    } while (is_taken_[place] != 0 || !std::all_of(placed_.begin(), placed_.end(), is_free));
    is_taken_[place] = 1;
    for (const Cell cell : placed_) cells[place + cell.symbol()] = cell;
    return place;
  }

  bool skips_any_byte(StateId state) {
    if (std::find(skipping_.begin(), skipping_.end(), state) != skipping_.end()) return true;
    const uint32_t first = fst_.epsilons(state).end;
    if (fst_.arcs(state).end - first != kNulLabel) return false;
    for (Label label = 1; label <= kNulLabel; ++label) {
      const Arc arc = fst_.arc(first + label - 1);
      if (arc.input != label || arc.output != 0 || arc.weight != 0 ||
          arc.target != fst_.arc(first).target) {
        return false;
      }
    }
    skipping_.push_back(state);
    return true;
  }

  const Fst& fst_;
  Dictionary& made_;
  std::vector<State> states_;
  std::vector<StateId> pending_;
  std::vector<Cell> listed_;
  std::vector<Cell> placed_;
  std::vector<uint8_t> is_taken_;
  std::array<uint32_t, 4> last_places_{};
  std::map<std::pair<Cost, uint32_t>, uint32_t> offer_numbers_;
  std::vector<StateId> skipping_;
};

std::unique_ptr<Dictionary> Dictionary::of(const Fst& fst, bool backward) {
  auto made = std::make_unique<Dictionary>();
  made->backward_ = backward;
  if (!Builder(fst, *made).build()) made.reset();
  return made;
}

void Dictionary::label(const Strings& strings, const Value* numbers, size_t count,
                       Value* output) const {
  std::array<int64_t, kPart> ranks;
  for (size_t first = 0; first < count; first += kPart) {
    const size_t size = std::min(kPart, count - first);
    std::fill_n(ranks.begin(), size, kNoRank);
    for (const uint32_t start : starts_) rank(start, strings, numbers + first, size, ranks.data());
    std::copy_n(ranks.begin(), size, output + first);
  }
}

// All strings take a step in turn, with no branch, so their cache misses overlap.
void Dictionary::rank(uint32_t start, const Strings& strings, const Value* numbers, size_t size,
                      int64_t* ranks) const {
  struct Walk {
    uint32_t state;
    uint32_t at;  // Among the bytes of all strings.
    uint32_t left;
    uint32_t string;
  };
  std::array<Walk, kPart> walks;
  std::array<Cell, kPart> lasts;  // Each string's last step, with all that it has written.
  const char* const bytes = strings[0].data();
  const Cell* const cells = cells_.data();
  const uint32_t step = backward_ ? UINT32_MAX : 1;
  const auto symbol_at = [bytes](uint32_t at, uint32_t left) {
    const uint32_t mask = left != 0 ? UINT32_MAX : 0;
    return (kFirstByte + static_cast<uint8_t>(bytes[at & mask])) & mask;
  };
  const auto rank_of = [&](Cell cell, uint32_t symbol, uint32_t left) {
    const Offer& offer = offers_[cell.target() * static_cast<uint32_t>(cell.symbol() == symbol)];
    const int64_t rank = offer.cost * kRanksByCost + cell.output;
    return kNoRank + (rank - kNoRank) * static_cast<int64_t>(left >= offer.least);
  };
  for (uint32_t string = 0; string < size; ++string) {
    const std::string_view text = strings[numbers[string]];
    const auto left = static_cast<uint32_t>(text.size());
    const auto begin = static_cast<uint32_t>(text.data() - bytes);
    walks[string] = {start, backward_ ? begin + left - 1 : begin, left, string};
    lasts[string] = {};
    ranks[string] = std::min(ranks[string], rank_of(cells[start + kOpen], kOpen, left));
  }
  for (size_t live = size, kept = 0; live > 0; live = std::exchange(kept, 0)) {
    for (size_t index = 0; index < live; ++index) {
      const Walk walk = walks[index];
      const auto goes_on = static_cast<uint32_t>(walk.left != 0);
      const uint32_t symbol = symbol_at(walk.at, walk.left);
      const Cell cell = cells[walk.state + symbol];
      // With a byte left, a step is no ending.
      lasts[walk.string] = {cell.step | goes_on, lasts[walk.string].output | cell.output};
      walks[kept] = {cell.target(), walk.at + step, walk.left - 1, walk.string};
      prefetch(cells + cell.target() + symbol_at(walk.at + step, walk.left - goes_on));
      kept += goes_on & static_cast<uint32_t>(cell.symbol() == symbol);
    }
    for (size_t index = 0; has_affixes_ && index < kept; ++index) {
      const Walk& walk = walks[index];
      Cell cell = cells[walk.state + kOpen];
      cell.output |= lasts[walk.string].output;
      ranks[walk.string] = std::min(ranks[walk.string], rank_of(cell, kOpen, walk.left));
    }
  }
  for (size_t string = 0; string < size; ++string)
    ranks[string] = std::min(ranks[string], rank_of(lasts[string], kEnding, 0));
}

}  // namespace troncon::engine
