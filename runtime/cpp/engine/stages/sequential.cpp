#include "stages/sequential.h"

#include <algorithm>
#include <array>
#include <numeric>

#include "search/lanes.h"

namespace troncon::engine {

std::optional<Sequential> Sequential::of(const Grammar& grammar, const Stage& stage) {
  const std::vector<Read>& reads = stage.parts[0].reads;
  if (!stage.has_labels() || !grammar.stage(reads.back().tier).has_labels()) return std::nullopt;
  const std::shared_ptr<const Fst> borrowed = stage.parts[0].fst.borrowed();
  const Fst& fst = *borrowed;

  // A state has a row, and always comes at the same point of a token.
  struct Place {
    uint32_t row = UINT32_MAX;
    uint32_t read = 0;
    bool has_written = false;
  };
  Sequential table;
  table.each_token_alone_ = stage.kind == Kind::kWord;
  table.backward_ = stage.backward;
  std::vector<Place> places(fst.state_count());
  std::vector<StateId> pending;
  uint32_t size = 0;
  const auto place_of = [&](StateId state, uint32_t read, bool has_written) {
    if (places[state].row == UINT32_MAX) {
      places[state] = {size, read, has_written};
      size += fst.arcs(state).size() + 1;
      pending.push_back(state);
    }
    return places[state];
  };
  place_of(fst.start(), 0, false);
  const size_t most_cells = size_t{fst.arcs(fst.state_count() - 1).end} + fst.state_count();
  while (most_cells >> table.row_bits_ != 0) ++table.row_bits_;
  if (uint64_t{stage.label_count()} << table.row_bits_ > UINT32_MAX) return std::nullopt;
  table.cells_.reserve(most_cells);
  for (size_t next = 0; next < pending.size(); ++next) {
    const Place place = places[pending[next]];
    const ArcRange range = fst.arcs(pending[next]);
    const bool ends_token = place.read + 1 == reads.size();
    if (range.size() != grammar.width(reads[place.read])) return std::nullopt;
    table.cells_.push_back(0);  // A separator leads back to the start.
    for (uint32_t index = range.begin; index < range.end; ++index) {
      const Arc arc = fst.arc(index);
      const bool has_written = place.has_written || arc.output != 0;
      if (arc.input != index - range.begin + 1 || (place.has_written && arc.output != 0) ||
          (ends_token && (!has_written || fst.final_cost(arc.target) == kNever))) {
        return std::nullopt;
      }
      Place target{0, ends_token ? 0 : place.read + 1, has_written && !ends_token};
      if (!ends_token || !table.each_token_alone_) {
        const Place known = place_of(arc.target, target.read, target.has_written);
        if (known.read != target.read || known.has_written != target.has_written)
          return std::nullopt;
        target = known;
      } else if (fst.epsilons(arc.target).size() > 0) {
        return std::nullopt;
      }
      table.cells_.push_back(target.row | arc.output << table.row_bits_);
    }
  }
  return table;
}

bool Sequential::relabel(const Sequential& names, Label count) {
  Column labels(size_t{count} + 1);
  std::iota(labels.begin(), labels.end(), 0);
  names.run({labels.data()}, labels.data(), labels.size());
  if (uint64_t{*std::max_element(labels.begin(), labels.end())} << row_bits_ > UINT32_MAX)
    return false;
  for (uint32_t& cell : cells_)
    cell = (cell & ((1U << row_bits_) - 1)) | labels[cell >> row_bits_] << row_bits_;
  return true;
}

// `kReads` is `reads`, or 0 where that is not worth a loop of its own.
template <size_t kReads, bool kBackward>
void Sequential::run(const Value* const* inputs, size_t reads, Value* output, size_t size) const {
  const uint32_t* const cells = cells_.data();
  const unsigned row_bits = row_bits_;
  const uint32_t row_mask = (1U << row_bits) - 1;
  std::array<const Value*, kReads == 0 ? kMostReads : kReads> columns{};
  std::copy_n(inputs, reads, columns.begin());
  const auto advance = [=](uint32_t row, size_t token) {
    Value written = 0;
#pragma GCC unroll 8
    for (size_t read = 0; read < (kReads == 0 ? reads : kReads); ++read) {
      const uint32_t cell = cells[row + columns[read][token]];
      written |= cell;
      row = cell & row_mask;
    }
    output[token] = written >> row_bits;
    return row;
  };
  if (!each_token_alone_) return run_in_lanes<kBackward>(size, advance);
#pragma GCC unroll 4
  for (size_t token = 0; token < size; ++token) advance(0, token);
}

template <size_t kReads>
void Sequential::run(const Inputs& inputs, Value* output, size_t size) const {
  backward_ ? run<kReads, true>(inputs.data(), inputs.size(), output, size)
            : run<kReads, false>(inputs.data(), inputs.size(), output, size);
}

void Sequential::run(const Inputs& inputs, Value* output, size_t size) const {
  warm(cells_, size);
  switch (inputs.size()) {
    case 1:
      return run<1>(inputs, output, size);
    case 2:
      return run<2>(inputs, output, size);
    case 3:
      return run<3>(inputs, output, size);
    case 4:
      return run<4>(inputs, output, size);
    default:
      return run<0>(inputs, output, size);
  }
}

}  // namespace troncon::engine
