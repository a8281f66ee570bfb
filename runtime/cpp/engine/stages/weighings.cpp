// What each factor of a choice says of each candidate, for `troncon explain`.
#include "stages/chooser.h"

namespace troncon::engine {

std::vector<std::vector<Weighing>> Chooser::weigh(const Inputs& inputs, const Column& words,
                                                  const Column& chosen) {
  const size_t end = words.size() - 1;
  const auto move = [&](size_t part, Factor::State state, size_t token, Label label) {
    const size_t at = lexical_[part] ? words[token] : token + peeks_[part];
    return factors_[part].move(state, inputs[part] != nullptr ? inputs[part][at] : 0, label);
  };
  // The weight of a label, plus what it changes later, until the chosen path is met again.
  const auto effect = [&](size_t part, Factor::State state, size_t token,
                          Label label) -> std::optional<Cost> {
    Factor::Move own = move(part, state, token, label);
    Factor::Move rival = move(part, state, token, chosen[token]);
    Cost cost = own.weight;
    while (own.weight != Factor::kRuledOut && own.state != rival.state && ++token < end) {
      own = move(part, own.state, token, chosen[token]);
      rival = move(part, rival.state, token, chosen[token]);
      cost += own.weight - rival.weight;
    }
    if (own.weight == Factor::kRuledOut) return std::nullopt;
    if (own.state == rival.state) return cost;
    const Cost last = factors_[part].final_cost(own.state);
    if (last == kNever) return std::nullopt;
    return cost + last - factors_[part].final_cost(rival.state);
  };

  std::vector<std::vector<Weighing>> result;
  std::vector<Factor::State> states(factors_.size());
  for (size_t token = 1; token < end; ++token) {
    std::vector<Weighing>& candidates = result.emplace_back();
    for (Label label = 1; label <= stage_.label_count(); ++label) {
      if (move(0, 0, token, label).weight == Factor::kRuledOut) continue;
      candidates.push_back({label, {}});
      for (size_t part = 0; part < factors_.size(); ++part) {
        candidates.back().weights.push_back(effect(part, states[part], token, label));
      }
    }
    for (size_t part = 0; part < factors_.size(); ++part) {
      states[part] = move(part, states[part], token, chosen[token]).state;
    }
  }
  return result;
}

}  // namespace troncon::engine
