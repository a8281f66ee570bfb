#include "search/leads.h"

#include <algorithm>

namespace troncon::engine {
namespace {

constexpr size_t kMostStates = 32;
constexpr size_t kMostMoves = 1024;  // From one state.
constexpr unsigned kMostDepth = 32;

}  // namespace

Leads::Leads(Factor& factor) : factor_(factor), states_(factor.state_count()) {
  if (states_ > kMostStates || factor.moves_per_state() > kMostMoves) return;
  gains_.assign(states_ * states_, kUnknown);
  for (size_t state = 0; state < states_; ++state) gains_[state * states_ + state] = 0;
}

int32_t Leads::find(Factor::State ahead, Factor::State behind, unsigned depth) {
  int16_t& gain = gains_[size_t{ahead} * states_ + behind];
  if (gain != kUnknown) return gain;
  if (depth == kMostDepth) return kEndless;
  gain = kEndless;  // As a cycle through this pair must find it.
  return gain = static_cast<int16_t>(
             std::clamp<Cost>(most_gain(ahead, behind, depth), kLeastGain, kEndless));
}

Cost Leads::most_gain(Factor::State ahead, Factor::State behind, unsigned depth) {
  Cost most = kLeastGain;
  if (const Cost last = factor_.final_cost(behind); last != kNever) {
    if (factor_.final_cost(ahead) == kNever) return kEndless;
    most = factor_.final_cost(ahead) - last;
  }
  const Factor::Move* const leading = factor_.all_moves(ahead);
  const Factor::Move* const trailing = factor_.all_moves(behind);
  const size_t end = factor_.moves_per_state() * states_;
  for (size_t cell = 0; cell < end; cell += states_) {
    const Factor::Move lead = leading[cell];
    const Factor::Move trail = trailing[cell];
    if (trail.state == Factor::kNoState) continue;
    if (lead.state == Factor::kNoState) return kEndless;
    const Cost gain = lead.weight - trail.weight;
    if (lead.state == ahead && trail.state == behind && gain <= 0) continue;
    const Cost later = lead.state == trail.state ? 0 : find(lead.state, trail.state, depth + 1);
    if (later == kEndless) return kEndless;
    most = std::max(most, gain + later);
  }
  return most;
}

}  // namespace troncon::engine
