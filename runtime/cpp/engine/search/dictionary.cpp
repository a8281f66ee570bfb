#include "search/dictionary.h"

#include <algorithm>
#include <array>
#include <map>
#include <utility>

namespace troncon::engine {

class Dictionary::Builder {
 public:
  Builder(const Fst& fst, Dictionary& made) : fst_(fst), made_(made), states_(fst.state_count()) {}

  bool build() {
    constexpr size_t kAhead = 6;
    constexpr size_t kMostPlaces = size_t{1} << (32 - kSymbolBits);
    if (states_.size() >= kMostPlaces || !list_start()) return false;
    for (size_t next = 0; next < pending_.size(); ++next) {
      fst_.expect(pending_[std::min(next + 2 * kAhead, pending_.size() - 1)]);
      fst_.expect_first_arcs(pending_[std::min(next + kAhead, pending_.size() - 1)]);
      State& state = states_[pending_[next]];
      if (!list_cells(pending_[next], next > 0 && state.has_written)) return false;
      const uint32_t place = place_cells();
      (next == 0 ? made_.start_ : state.place) = place;
      made_.has_affixes_ |= next > 0 && made_.cells_[place + kOpen].symbol() == kOpen;
      if (std::max(made_.cells_.size(), made_.offers_.size()) >= kMostPlaces) return false;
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

  // A union of a list and a default starts with an arc to each, and those become one state.
  bool list_start() {
    const ArcRange parts = fst_.arcs(fst_.start());
    pending_ = {fst_.start()};
    if (parts.size() != 2 || fst_.epsilons(fst_.start()).size() != 2 || is_final(fst_.start()))
      return true;
    const Arc list = fst_.arc(parts.begin);
    pending_ = {list.target};
    return list.output == 0 && list.weight == 0 && list_arc(fst_.arc(parts.begin + 1), false);
  }

  bool is_final(StateId state) const { return fst_.final_cost(state) != kNever; }

  // Their targets are still states, and not places.
  bool list_cells(StateId state, bool has_written) {
    if (is_final(state) && !(has_written && list_offer({fst_.final_cost(state), 0}, 0, kEnding)))
      return false;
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
          target.has_written != (has_written || writes) ||
          (index > range.begin && fst_.arc(index - 1).input == arc.input)) {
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
    for (int taken = 0; taken < kMostArcs && !(has_written && arc.output != 0); ++taken) {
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
        return has_written && (is_open || offer.least == 0) &&
               list_offer(offer, label, is_open ? kOpen : kEnding);
      }
      arc = fst_.arc(epsilons.begin);
    }
    return false;
  }

  // A state has one offer of each kind at most.
  bool list_offer(Offer offer, Label label, uint32_t kind) {
    const auto is_rival = [kind](Cell other) { return other.symbol() == kind; };
    if (std::any_of(listed_.begin(), listed_.end(), is_rival)) return false;
    const auto next = static_cast<uint32_t>(made_.offers_.size());
    const auto [found, is_new] = offer_numbers_.try_emplace({offer.cost, offer.least}, next);
    if (is_new) made_.offers_.push_back(offer);
    listed_.push_back({found->second << kSymbolBits | kind, label});
    return true;
  }

  // States with as many cells take rising places, so the time is linear. Small ones fill the gaps.
  uint32_t place_cells() {
    std::vector<Cell>& cells = made_.cells_;
    uint32_t& place = last_places_[std::min(listed_.size(), last_places_.size() - 1)];
    const auto is_free = [&](Cell cell) { return cells[place + cell.symbol()].step == kFree; };
    do {
      if (++place + kFree >= cells.size()) {
        cells.resize(size_t{place} + 2 * size_t{kFree});
        is_taken_.resize(cells.size());
      }
    } while (is_taken_[place] != 0 || !std::all_of(listed_.begin(), listed_.end(), is_free));
    is_taken_[place] = 1;
    for (const Cell cell : listed_) cells[place + cell.symbol()] = cell;
    listed_.clear();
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
  std::vector<uint8_t> is_taken_;
  std::array<uint32_t, 6> last_places_{};
  std::map<std::pair<Cost, uint32_t>, uint32_t> offer_numbers_;
  std::vector<StateId> skipping_;
};

std::optional<Dictionary> Dictionary::of(const Fst& fst, bool backward) {
  Dictionary made;
  made.backward_ = backward;
  if (!Builder(fst, made).build()) return std::nullopt;
  return made;
}

// All strings take a step in turn, with no branch, so their cache misses overlap.
void Dictionary::label(const Strings& strings, const Value* numbers, size_t count,
                       Value* output) const {
  constexpr size_t kPart = 256;
  constexpr int64_t kNoRank = int64_t{INT32_MAX} << 32U;
  struct Walk {
    uint32_t state;
    uint32_t at;  // Among the bytes of all strings.
    uint32_t left;
    uint32_t string;
  };
  std::array<Walk, kPart> walks;
  std::array<Cell, kPart> lasts;  // Each string's last step, with all that it has written.
  std::array<int64_t, kPart> ranks;
  const char* const bytes = strings[0].data();
  const Cell* const cells = cells_.data();
  const uint32_t step = backward_ ? UINT32_MAX : 1;
  // The least rank wins: the cost comes first, and the label settles ties.
  const auto rank_of = [&](Cell cell, uint32_t symbol, uint32_t left) {
    const Offer& offer = offers_[cell.target() * static_cast<uint32_t>(cell.symbol() == symbol)];
    const int64_t rank = offer.cost * (int64_t{1} << 32U) + cell.output;
    return kNoRank + (rank - kNoRank) * static_cast<int64_t>(left >= offer.least);
  };
  for (size_t first = 0; first < count; first += kPart) {
    const size_t size = std::min(kPart, count - first);
    for (uint32_t string = 0; string < size; ++string) {
      const std::string_view text = strings[numbers[first + string]];
      const auto left = static_cast<uint32_t>(text.size());
      const auto begin = static_cast<uint32_t>(text.data() - bytes);
      walks[string] = {start_, backward_ ? begin + left - 1 : begin, left, string};
      lasts[string] = {};
      ranks[string] = rank_of(cells[start_ + kOpen], kOpen, left);
    }
    for (size_t live = size, kept = 0; live > 0; live = std::exchange(kept, 0)) {
      for (size_t index = 0; index < live; ++index) {
        const Walk walk = walks[index];
        const auto goes_on = static_cast<uint32_t>(walk.left != 0);
        const uint32_t symbol =
            (kFirstByte + static_cast<uint8_t>(bytes[walk.at & -goes_on])) & -goes_on;
        const Cell cell = cells[walk.state + symbol];
        // With a byte left, a step is no ending.
        lasts[walk.string] = {cell.step | goes_on, lasts[walk.string].output | cell.output};
        walks[kept] = {cell.target(), walk.at + step, walk.left - 1, walk.string};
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
      output[first + string] =
          static_cast<Label>(std::min(ranks[string], rank_of(lasts[string], kEnding, 0)));
  }
}

}  // namespace troncon::engine
