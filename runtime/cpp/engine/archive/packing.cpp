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

// An arc of the acceptor.
struct Packed {
  uint32_t label;
  StateId target;
};

// Packed arcs at any alignment.
struct Row {
  const char* bytes;
  uint32_t size;

  Packed operator[](size_t index) const { return load<Packed>(bytes + index * sizeof(Packed)); }
};

}  // namespace

// States before `end_` are the FST's own. Those after it hold arcs that several states share.
class Unpacker {
 public:
  Unpacker(std::string_view bytes, const Packing& packing, Label most_output);

  Fst unpacked();

 private:
  struct Arrays {
    Buffer<Fst::State> states;
    Buffer<Arc> arcs;
  };

  Label input(Packed arc) const { return (arc.label - 1) >> input_shift_; }
  Row row(StateId state) const;
  void check_labels(Row arcs, Label most_output);
  Row gathered(StateId state);
  Row sorted(uint32_t size);
  Fst::State add_state(Row arcs, Arc* all);

  Header header_;
  const char* offsets_;
  Row all_{};
  StateId end_;
  uint32_t room_;  // For arcs, which the manifest has counted.
  uint32_t used_ = 0;
  unsigned weight_bits_;
  unsigned input_shift_;
  int32_t least_weight_;
  Label most_input_ = 0;
  Column pending_;
  Column places_;
  Buffer<Packed> gathered_;
  Buffer<Packed> sorted_;
};

Unpacker::Unpacker(std::string_view bytes, const Packing& packing, Label most_output)
    : end_(static_cast<StateId>(packing.states)),
      room_(static_cast<uint32_t>(packing.arcs)),
      weight_bits_(static_cast<unsigned>(packing.weight_bits)),
      input_shift_(weight_bits_ + static_cast<unsigned>(packing.output_bits)),
      least_weight_(static_cast<int32_t>(packing.least_weight)) {
  Cursor cursor(bytes);
  header_ = read_header(cursor, "compact_unweighted_acceptor");
  offsets_ = cursor.take(int64_t{header_.states} + 1, sizeof(uint32_t)).data();
  all_.size = load<uint32_t>(offsets_ + size_t{header_.states} * sizeof(uint32_t));
  all_.bytes = cursor.take(all_.size, sizeof(Packed)).data();
  const auto is_within = [](int64_t value, int64_t least, int64_t most) {
    return least <= value && value <= most;
  };
  require(is_within(packing.states, int64_t{header_.start} + 1, header_.states - 1) &&
              is_within(packing.arcs, 0, kMostArcs) &&
              is_within(packing.output_bits, 0, kLabelBits) &&
              is_within(packing.weight_bits, 0, kLabelBits - packing.output_bits) &&
              is_within(packing.least_weight, -kMostWeight, kMostWeight),
          "its `packed` line is out of range");
  require(row(end_).size == 1 && row(end_)[0].label == kFinalMark, "it has no end state");
  check_labels(all_, most_output);
}

Row Unpacker::row(StateId state) const {
  const auto begin = load<uint32_t>(offsets_ + size_t{state} * sizeof(uint32_t));
  const auto end = load<uint32_t>(offsets_ + (size_t{state} + 1) * sizeof(uint32_t));
  require(begin <= end && end <= all_.size, "a state's arcs are out of range");
  return {all_.bytes + size_t{begin} * sizeof(Packed), end - begin};
}

// A shared arc is checked once, however many states hold it.
void Unpacker::check_labels(Row arcs, Label most_output) {
  const uint32_t weight_mask = (1U << weight_bits_) - 1;
  const uint32_t output_mask = (1U << input_shift_) - 1 - weight_mask;
  uint32_t most = 0;
  uint32_t output = 0;
  uint32_t weight = 0;
  for (size_t index = 0; index < arcs.size; ++index) {
    // Epsilons and final marks hold no fields. `add_state` refuses them, as past `most_input_`.
    const auto fields =
        static_cast<uint32_t>(std::max(static_cast<int32_t>(arcs[index].label - 1), 0));
    most = std::max(most, fields);
    output = std::max(output, fields & output_mask);
    weight = std::max(weight, fields & weight_mask);
  }
  require(output >> weight_bits_ <= most_output, "an arc writes a label that its tier lacks");
  require(Cost{weight} + least_weight_ <= kMostWeight, "a weight is not within 2^20");
  most_input_ = most >> input_shift_;
}

// A state's arcs, with those of the states that its epsilons lead to. A shared state has two arcs
// or more and leads only to earlier ones, so the room for arcs also bounds the time.
Row Unpacker::gathered(StateId state) {
  uint32_t size = 0;
  pending_.assign(1, state);
  while (!pending_.empty()) {
    const StateId holder = pending_.back();
    pending_.pop_back();
    const Row arcs = row(holder);
    require(holder == state || arcs.size > 1, "a shared state has too few arcs");
    const StateId bound = holder == state ? header_.states : holder;
    uint32_t links = 0;
    for (; links < arcs.size && arcs[links].label == 0; ++links) {
      const StateId shared = arcs[links].target;
      require(end_ < shared && shared < bound, "an epsilon leads to no shared state");
      pending_.push_back(shared);
    }
    const uint32_t count = arcs.size - links;
    require(size_t{size} + count + pending_.size() <= room_ - used_, "it has too many arcs");
    if (gathered_.size() <= size + count) gathered_.resize(2 * size_t{size + count} + 1);
    std::memcpy(&gathered_[size], arcs.bytes + links * sizeof(Packed), count * sizeof(Packed));
    size += count;
  }
  return sorted(size);
}

// The gathered arcs by input label: counted if they have a fair share of the labels.
Row Unpacker::sorted(uint32_t size) {
  constexpr uint32_t kSparse = 16;
  const Packed* const arcs = gathered_.data();
  if (most_input_ / kSparse >= size) {
    std::sort(gathered_.begin(), gathered_.begin() + size, [](Packed left, Packed right) {
      return std::pair(left.label, left.target) < std::pair(right.label, right.target);
    });
    return {reinterpret_cast<const char*>(arcs), size};
  }
  const auto place = [shift = input_shift_, most = most_input_](Packed arc) {
    return std::min((arc.label - 1) >> shift, most);
  };
  places_.assign(size_t{most_input_} + 1, 0);
  sorted_.resize(size);
  uint32_t* const places = places_.data();
  Packed* const result = sorted_.data();
  for (size_t index = 0; index < size; ++index) ++places[place(arcs[index])];
  uint32_t before = 0;
  for (uint32_t& count : places_) before += std::exchange(count, before);
  for (size_t index = 0; index < size; ++index) result[places[place(arcs[index])]++] = arcs[index];
  return {reinterpret_cast<const char*>(result), size};
}

Fst::State Unpacker::add_state(Row arcs, Arc* all) {
  require(arcs.size <= room_ - used_, "it has too many arcs");
  const auto decoded = [shift = input_shift_, bits = weight_bits_,
                        least = least_weight_](Packed arc) {
    const uint32_t fields = arc.label - 1;
    const auto weight = static_cast<int32_t>(fields & ((1U << bits) - 1));
    return Arc{fields >> shift, (fields & ((1U << shift) - 1)) >> bits,
               static_cast<float>(Cost{weight} + least), arc.target};
  };
  Fst::State state{Fst::kInfinity, used_, 0, 0, 0};
  Arc* next = all + used_;
  size_t index = 0;
  for (; index < arcs.size && input(arcs[index]) == 0; ++index) {
    const Arc arc = decoded(arcs[index]);
    if (arc.target == end_ && arc.output == 0) {
      state.final_weight = std::min(state.final_weight, arc.weight);
    } else {
      require(arc.target < end_, "an arc leads to no state");
      *next++ = arc;
      ++state.input_epsilons;
    }
  }
  Label previous = 0;
  StateId farthest = 0;
  bool is_sorted = true;
  for (; index < arcs.size; ++index) {
    const Arc arc = *next++ = decoded(arcs[index]);
    is_sorted &= std::exchange(previous, arc.input) <= arc.input;
    farthest = std::max(farthest, arc.target);
  }
  require(farthest < end_, "an arc leads to no state");
  require(is_sorted && previous <= most_input_, "arcs are not sorted by input label");
  used_ = static_cast<uint32_t>(next - all);
  state.arcs = used_ - state.first_arc;
  return state;
}

Fst Unpacker::unpacked() {
  const auto arrays = std::make_shared<Arrays>();
  arrays->states.resize(end_);
  arrays->arcs.resize(room_);
  bool has_epsilons = false;
  for (StateId id = 0; id < end_; ++id) {
    const Row own = row(id);
    const bool shares = own.size > 0 && own[0].label == 0;
    arrays->states[id] = add_state(shares ? gathered(id) : own, arrays->arcs.data());
    has_epsilons |= arrays->states[id].input_epsilons > 0;
  }
  Fst fst;
  fst.states_ = reinterpret_cast<const char*>(arrays->states.data());
  fst.arcs_ = reinterpret_cast<const char*>(arrays->arcs.data());
  fst.start_ = header_.start;
  fst.state_count_ = end_;
  fst.arc_count_ = used_;
  fst.owner_ = arrays;
  if (has_epsilons) fst.check_epsilons_end();
  return fst;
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
