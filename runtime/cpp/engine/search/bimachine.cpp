#include "search/bimachine.h"

#include <algorithm>
#include <tuple>

namespace troncon::engine {
namespace {

constexpr int32_t kCannotEnd = INT32_MAX;
constexpr int32_t kMostCost = 1 << 28;
constexpr size_t kMostItems = 1 << 19;
constexpr LazyMachine::Move kFailure{UINT32_MAX, 0};

}  // namespace

std::unique_ptr<Bimachine> Bimachine::of(const Grammar& grammar, const Stage& stage) {
  const std::vector<Read>& reads = stage.parts[0].reads;
  if (stage.kind != Kind::kSentence || stage.backward || reads.size() != 1) return nullptr;
  const Fst& fst = stage.parts[0].fst.checked();
  const Label width = grammar.width(reads[0]);
  if (std::max(2 * size_t{fst.state_count()}, size_t{width}) > LazyMachine::kMost) return nullptr;

  auto made = std::make_unique<Bimachine>();
  made->steps_by_input_.resize(width + 1);
  made->costs_.resize(2 * size_t{fst.state_count()}, kCannotEnd);
  for (StateId state = 0; state < fst.state_count(); ++state) {
    const StateId source = state ^ fst.start();
    if (const Cost cost = fst.final_cost(state); cost != kNever)
      made->endings_.push({source, static_cast<int32_t>(cost)});
    for (uint32_t index = fst.arcs(state).begin; index < fst.arcs(state).end; ++index) {
      const Arc arc = fst.arc(index);
      if (arc.input == 0 || arc.input > width || arc.output == 0) return nullptr;
      made->steps_by_input_[arc.input].push_back(
          {{source, arc.output, arc.target ^ fst.start()}, static_cast<int32_t>(arc.cost())});
    }
  }
  for (std::vector<WeighedStep>& steps : made->steps_by_input_) {
    std::sort(steps.begin(), steps.end(), [](WeighedStep left, WeighedStep right) {
      return std::tie(left.step.source, left.step.output) <
             std::tie(right.step.source, right.step.output);
    });
  }
  made->endings_.close();
  made->best_steps_.push({UINT32_MAX, 0, 0});  // The number 0 is for separators.
  made->best_steps_.close();
  return made;
}

bool Bimachine::run(const Value* input, size_t size, Value* output) {
  between_.resize(size);
  const auto back = [this](uint32_t state, Value read) { return look_back(state, read); };
  const auto forth = [this](uint32_t state, Value read) { return take_step(state, read); };
  if (!backward_.run(input, size, between_.data(), back) ||
      !forward_.run(between_.data(), size, output, forth)) {
    return false;
  }
  uint32_t lost = 0;
  for (size_t token = 0; token < size; ++token)
    lost |= static_cast<uint32_t>(output[token] == 0) & static_cast<uint32_t>(input[token] != 0);
  return lost == 0;
}

// Of equally good arcs, the one with the first label is kept, as dictionary order wants.
LazyMachine::Move Bimachine::look_back(uint32_t endings, Label read) {
  const Ending* const later = endings_.items().data() + endings_.begin(endings);
  const Ending* const later_end = later + endings_.size(endings);
  std::for_each(later, later_end, [&](Ending each) { costs_[each.state] = each.cost; });
  best_.clear();
  int32_t least = kCannotEnd;
  for (auto [step, weight] : steps_by_input_[read]) {
    if (costs_[step.target] == kCannotEnd) continue;
    least = std::min(least, weight += costs_[step.target]);
    if (best_.empty() || best_.back().step.source != step.source) {
      best_.push_back({step, weight});
    } else if (weight < best_.back().weight) {
      best_.back() = {step, weight};
    } else if (weight == best_.back().weight && step.output == best_.back().step.output) {
      return kFailure;
    }
  }
  std::for_each(later, later_end, [&](Ending each) { costs_[each.state] = kCannotEnd; });
  for (const auto& [step, weight] : best_) {
    if (weight - least > kMostCost) return kFailure;
    endings_.push({step.source, weight - least});
    best_steps_.push(step);
  }
  if (endings_.items().size() + best_steps_.items().size() > kMostItems) return kFailure;
  return {endings_.close(), best_steps_.close()};
}

// A state that cannot end writes 0.
LazyMachine::Move Bimachine::take_step(StateId state, uint32_t steps) const {
  const Step* const begin = best_steps_.items().data() + best_steps_.begin(steps);
  const Step* const end = begin + best_steps_.size(steps);
  const Step* const step =
      std::find_if(begin, end, [&](Step each) { return each.source == state; });
  return step != end ? LazyMachine::Move{step->target, step->output} : LazyMachine::Move{0, 0};
}

}  // namespace troncon::engine
