#include "archive/packing.h"

#include <algorithm>
#include <cstring>
#include <memory>
#include <utility>

#include "archive/header.h"

namespace troncon::engine {
namespace {

constexpr uint32_t kFinalMark = UINT32_MAX;  // In place of a label, in a compact FST.
constexpr int64_t kLabelBits = 31;
constexpr int64_t kMostArcs = 1 << 26;

uint32_t word(const char* words, size_t index) {
  return load<uint32_t>(words + index * sizeof(uint32_t));
}

// Packed arcs at any alignment.
struct Row {
  const char* bytes;
  uint32_t size;

  uint32_t label(size_t index) const { return word(bytes, 2 * index); }
  StateId target(size_t index) const { return word(bytes, 2 * index + 1); }
};

// The arcs of successive states, as a compact FST stores them.
struct Rows {
  const char* offsets;
  Row all;

  Row operator[](StateId state) const {
    const uint32_t begin = word(offsets, state);
    const uint32_t end = word(offsets, size_t{state} + 1);
    require(begin <= end && end <= all.size, "a state's arcs are out of range");
    return {all.bytes + size_t{begin} * sizeof(PackedArc), end - begin};
  }
};

}  // namespace

// States before `end_` are the FST's own. Those after it hold arcs that several states share.
// Arcs stay packed. They are copied only if some are shared.
class Unpacker {
 public:
  Unpacker(std::string_view bytes, const Packing& packing, Label most_output);

  Fst unpacked();

 private:
  struct Arrays {
    Buffer<Fst::State> states;
    Buffer<PackedArc> arcs;
  };

  Label input(uint32_t label) const { return (label - 1) >> fst_.input_shift_; }
  void check_labels(Label most_output);
  Column copy_arcs(PackedArc* all);
  uint32_t gather(StateId state, uint32_t room);
  void sort_gathered(uint32_t size, PackedArc* result);
  void index_states(Rows rows, Fst::State* states);
  void check_arcs(Row arcs, uint32_t endings, uint32_t falls) const;

  Fst fst_;
  Rows stored_{};
  StateId stored_states_;
  StateId end_;
  uint32_t room_;  // For arcs, which the manifest has counted.
  Label most_input_ = 0;
  Column pending_;
  Column places_;
  Buffer<PackedArc> gathered_;
};

Unpacker::Unpacker(std::string_view bytes, const Packing& packing, Label most_output)
    : end_(static_cast<StateId>(packing.states)), room_(static_cast<uint32_t>(packing.arcs)) {
  Cursor cursor(bytes);
  const Header header = read_header(cursor, "compact_unweighted_acceptor");
  stored_states_ = header.states;
  stored_.offsets = cursor.take(int64_t{header.states} + 1, sizeof(uint32_t)).data();
  stored_.all.size = word(stored_.offsets, header.states);
  stored_.all.bytes = cursor.take(stored_.all.size, sizeof(PackedArc)).data();
  const auto is_within = [](int64_t value, int64_t least, int64_t most) {
    return least <= value && value <= most;
  };
  require(is_within(packing.states, int64_t{header.start} + 1, header.states - 1) &&
              is_within(packing.arcs, 0, kMostArcs) &&
              is_within(packing.output_bits, 0, kLabelBits) &&
              is_within(packing.weight_bits, 0, kLabelBits - packing.output_bits) &&
              is_within(packing.least_weight, -kMostWeight, kMostWeight),
          "its `packed` line is out of range");
  require(word(stored_.offsets, 0) == 0, "a state's arcs are out of range");
  require(stored_[end_].size == 1 && stored_[end_].label(0) == kFinalMark, "it has no end state");

  fst_.start_ = header.start;
  fst_.state_count_ = end_;
  fst_.state_bytes_ = sizeof(Fst::State);
  fst_.arc_bytes_ = sizeof(PackedArc);
  fst_.is_packed_ = true;
  fst_.is_in_place_ = end_ + 1 == header.states;
  fst_.input_shift_ = static_cast<uint16_t>(packing.output_bits + packing.weight_bits);
  fst_.output_shift_ = static_cast<uint16_t>(packing.weight_bits);
  fst_.output_mask_ = (1U << static_cast<unsigned>(packing.output_bits)) - 1;
  fst_.weight_mask_ = (1U << fst_.output_shift_) - 1;
  fst_.least_weight_ = packing.least_weight;
  check_labels(most_output);
}

// A shared arc is checked once, however many states hold it. Epsilons and final marks hold no
// fields, and `check_arcs` refuses them in the result.
void Unpacker::check_labels(Label most_output) {
  const uint32_t weight_mask = fst_.weight_mask_;
  const uint32_t output_mask = fst_.output_mask_ << fst_.output_shift_;
  const Row arcs = stored_.all;
  uint32_t most = 0;
  uint32_t output = 0;
  uint32_t weight = 0;
  for (size_t index = 0; index < arcs.size; ++index) {
    const auto fields =
        static_cast<uint32_t>(std::max(static_cast<int32_t>(arcs.label(index) - 1), 0));
    most = std::max(most, fields);
    output = std::max(output, fields & output_mask);
    weight = std::max(weight, fields & weight_mask);
  }
  require(output >> fst_.output_shift_ <= most_output, "an arc writes a label that its tier lacks");
  require(weight + fst_.least_weight_ <= kMostWeight, "a weight is not within 2^20");
  most_input_ = most >> fst_.input_shift_;
}

// Gives each state its own arcs, with its ending first. The result is their offsets.
Column Unpacker::copy_arcs(PackedArc* all) {
  Column offsets(size_t{end_} + 1);
  offsets[0] = 0;
  for (StateId state = 0; state < end_; ++state) {
    const uint32_t room = room_ - offsets[state];
    PackedArc* const arcs = all + offsets[state];
    const Row own = stored_[state];
    uint32_t size = own.size;
    if (size > 0 && own.label(0) == 0) {
      size = gather(state, room);
      sort_gathered(size, arcs);
      for (uint32_t index = 0; index < size && input(arcs[index].label) == 0; ++index) {
        if (arcs[index].target == end_) std::swap(arcs[0], arcs[index]);
      }
    } else if (size > 0) {
      require(size <= room, "it has too many arcs");
      std::memcpy(arcs, own.bytes, size * sizeof(PackedArc));
    }
    offsets[state + 1] = offsets[state] + size;
  }
  return offsets;
}

// A state's arcs, with those of the states that its epsilons lead to. A shared state has two arcs
// or more and leads only to earlier ones, so the room for arcs also bounds the time.
uint32_t Unpacker::gather(StateId state, uint32_t room) {
  uint32_t size = 0;
  pending_.assign(1, state);
  while (!pending_.empty()) {
    const StateId holder = pending_.back();
    pending_.pop_back();
    const Row arcs = stored_[holder];
    require(holder == state || arcs.size > 1, "a shared state has too few arcs");
    const StateId bound = holder == state ? stored_states_ : holder;
    uint32_t links = 0;
    for (; links < arcs.size && arcs.label(links) == 0; ++links) {
      const StateId shared = arcs.target(links);
      require(end_ < shared && shared < bound, "an epsilon leads to no shared state");
      pending_.push_back(shared);
    }
    const uint32_t count = arcs.size - links;
    require(size_t{size} + count + pending_.size() <= room, "it has too many arcs");
    if (gathered_.size() <= size + count) gathered_.resize(2 * size_t{size + count} + 1);
    std::memcpy(&gathered_[size], arcs.bytes + links * sizeof(PackedArc),
                count * sizeof(PackedArc));
    size += count;
  }
  return size;
}

// By input label: counted if the arcs have a fair share of the labels.
void Unpacker::sort_gathered(uint32_t size, PackedArc* result) {
  constexpr uint32_t kSparse = 16;
  const PackedArc* const arcs = gathered_.data();
  if (most_input_ / kSparse >= size) {
    std::sort(result, std::copy_n(arcs, size, result), [](PackedArc left, PackedArc right) {
      return std::pair(left.label, left.target) < std::pair(right.label, right.target);
    });
    return;
  }
  const auto place = [shift = fst_.input_shift_, most = most_input_](PackedArc arc) {
    return std::min((arc.label - 1) >> shift, most);
  };
  places_.assign(size_t{most_input_} + 1, 0);
  uint32_t* const places = places_.data();
  for (size_t index = 0; index < size; ++index) ++places[place(arcs[index])];
  uint32_t before = 0;
  for (uint32_t& count : places_) before += std::exchange(count, before);
  for (size_t index = 0; index < size; ++index) result[places[place(arcs[index])]++] = arcs[index];
}

// Most states have few arcs, so a loop over each one's would be slow to predict. This only counts
// the states that end, and those whose first input falls below the arc before it.
void Unpacker::index_states(Rows rows, Fst::State* states) {
  const Row all = rows.all;
  fst_.arcs_ = all.bytes;
  fst_.arc_count_ = all.size;
  uint32_t endings = 0;
  uint32_t falls = 0;
  bool has_epsilons = false;
  for (StateId id = 0; id < end_; ++id) {
    Fst::State state{Fst::kInfinity, word(rows.offsets, id), rows[id].size, 0};
    const uint32_t first = state.first_arc;
    if (state.arcs > 0 && first > 0)
      falls += static_cast<uint32_t>(input(all.label(first)) < input(all.label(first - 1)));
    if (state.arcs > 0 && input(all.label(first)) == 0) {
      if (const Arc arc = fst_.arc(first); arc.target == end_ && arc.output == 0) {
        state = {arc.weight, first + 1, state.arcs - 1, 0};
        ++endings;
      }
      while (state.input_epsilons < state.arcs &&
             input(all.label(state.first_arc + state.input_epsilons)) == 0) {
        ++state.input_epsilons;
      }
      has_epsilons |= state.input_epsilons > 0;
    }
    states[id] = state;
  }
  check_arcs(all, endings, falls);
  fst_.states_ = reinterpret_cast<const char*>(states);
  if (has_epsilons) fst_.check_epsilons_end();
}

// All endings and all falls of the input label must be those that were counted where states start.
void Unpacker::check_arcs(Row arcs, uint32_t endings, uint32_t falls) const {
  const StateId end = end_;
  uint32_t strays = 0;
  uint32_t fields = 0;
  for (size_t index = 0; index < arcs.size; ++index) {
    fields |= arcs.label(index) - 1;
    strays += static_cast<uint32_t>(arcs.target(index) >= end);
  }
  for (size_t index = 1; index < arcs.size; ++index)
    falls -= static_cast<uint32_t>(input(arcs.label(index)) < input(arcs.label(index - 1)));
  require(fields <= INT32_MAX, "an arc has a label out of range");
  require(strays == endings, "an arc leads to no state");
  require(falls == 0, "arcs are not sorted by input label");
}

Fst Unpacker::unpacked() {
  const auto arrays = std::make_shared<Arrays>();
  fst_.owner_ = arrays;
  arrays->states.resize(end_);
  Rows rows = stored_;
  Column offsets;
  if (!fst_.is_in_place_) {
    arrays->arcs.resize(room_);
    offsets = copy_arcs(arrays->arcs.data());
    rows.offsets = reinterpret_cast<const char*>(offsets.data());
    rows.all.bytes = reinterpret_cast<const char*>(arrays->arcs.data());
  }
  rows.all.size = word(rows.offsets, end_);
  index_states(rows, arrays->states.data());
  return fst_;
}

Fst unpack(std::string_view bytes, const Packing& packing, Label most_output) {
  return Unpacker(bytes, packing, most_output).unpacked();
}

std::string unpack_string(std::string_view bytes) {
  Cursor cursor(bytes);
  const Header header = read_header(cursor, "compact_string");
  const char* const labels = cursor.take(header.states, sizeof(Label)).data();
  std::string text(header.states - 1, '\0');
  bool is_string = header.start == 0;
  for (size_t index = 0; index < text.size(); ++index) {
    const auto label = load<Label>(labels + index * sizeof(Label));
    is_string &= label - 1 < kNulLabel;
    text[index] = static_cast<char>(label);
  }
  require(is_string && load<Label>(labels + text.size() * sizeof(Label)) == kFinalMark,
          "it is not one string");
  return text;
}

}  // namespace troncon::engine
