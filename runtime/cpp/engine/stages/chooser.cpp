#include "stages/chooser.h"

#include <algorithm>
#include <utility>

namespace troncon::engine {
namespace {

constexpr uint32_t kCopied = 4;
constexpr size_t kRunTokens = 2048;  // So few that their trellis stays in the cache.

int32_t widened(int16_t weight) { return weight == Factor::kRuledOut ? kBarred : weight; }

}  // namespace

Chooser::Chooser(const Grammar& grammar, const Stage& stage) : stage_(stage) {
  factors_.reserve(stage.parts.size());
  for (const Part& part : stage.parts) {
    const size_t index = factors_.size();
    const bool stateless = factors_.emplace_back(grammar, stage, part).is_stateless();
    lexical_.push_back(stateless && part.reads.size() == 1 && part.reads[0].offset == 0 &&
                       grammar.stage(part.reads[0].tier).is_lexical() &&
                       (index == 0 || lexical_[0]));
    if (!stateless) {
      stateful_.push_back(index);
    } else if (index > 0 && !lexical_[index]) {
      contextual_.push_back(index);
    }
  }
  if (!factors_[0].is_stateless() || stateful_.size() > kMostStateful) {
    throw ArchiveError("stage " + std::string(stage.name) +
                       " has a first factor with states, or more than 4 such factors");
  }
  first_offers_.resize(grammar.width(stage.parts[0].reads[0]) + 1);
  keep_words(0);
}

void Chooser::keep_words(size_t count) {
  std::vector<Offered> kept;
  offers_.resize(lexical_[0] ? std::min(count, offers_.size()) : 0);
  for (Offer& offer : offers_) {
    const auto begin = offered_.begin() + std::exchange(offer.begin, kept.size());
    kept.insert(kept.end(), begin, begin + offer.size);
  }
  kept.resize(kept.size() + kCopied);
  offered_ = std::move(kept);
}

// The candidates for a word, with the weights of all lexical factors, or else for a label.
Chooser::Offer Chooser::make_offer(const Inputs& inputs, Value key) {
  const Value read = lexical_[0] ? inputs[0][key] : key;
  std::vector<Offered>& listed = first_offers_[read];
  if (listed.empty()) {
    for (Label label = 1; label <= stage_.label_count(); ++label) {
      const int32_t weight = factors_[0].move(0, read, label).weight;
      if (weight != Factor::kRuledOut) listed.push_back({label, weight});
    }
  }
  const size_t begin = offered_.size() - kCopied;
  offered_.resize(begin);
  for (Offered each : listed) {
    for (size_t part = 1; part < factors_.size(); ++part) {
      if (!lexical_[part]) continue;
      each.weight += widened(factors_[part].move(0, inputs[part][key], each.label).weight);
    }
    if (!is_barred(each.weight)) offered_.push_back(each);
  }
  const size_t size = offered_.size() - begin;
  offered_.resize(offered_.size() + kCopied);
  if (size == 0) fail_without_result(stage_);
  return offers_[key] = {static_cast<uint32_t>(begin), static_cast<uint32_t>(size)};
}

// Each pass is a flat loop, so that its cache misses overlap.
void Chooser::list_candidates(const Inputs& inputs, const Value* keys, size_t size) {
  token_offers_.resize(size);
  Offer* const offers = token_offers_.data();
  for (size_t token = 0; token < size; ++token) offers[token] = offers_[keys[token]];

  trellis_.firsts.resize(size + 1);
  uint32_t* const firsts = trellis_.firsts.data();
  uint32_t total = 0;
  for (size_t token = 0; token < size; ++token) {
    if (offers[token].size == 0 && keys[token] != 0) {
      const Offer since = offers_[keys[token]];
      offers[token] = since.size != 0 ? since : make_offer(inputs, keys[token]);
    }
    prefetch(&offered_[offers[token].begin]);
    firsts[token] = total;
    total += offers[token].size;
  }
  firsts[size] = total;

  // A fixed number of candidates is copied, and the next token's overwrite any that are too many.
  trellis_.candidates.resize(total + kCopied);
  contested_.resize(total + kCopied);
  Candidate* const candidates = trellis_.candidates.data();
  uint32_t* contested = contested_.data();
  for (uint32_t token = 0; token < size; ++token) {
    const Offer offer = offers[token];
    const Offered* const offered = &offered_[offer.begin];
    const uint32_t first = firsts[token];
    const auto copy = [&](uint32_t index) {
      candidates[first + index] = {offered[index].label, offered[index].weight, token};
      contested[index] = first + index;
    };
    for (uint32_t index = 0; index < kCopied; ++index) copy(index);
    for (uint32_t index = kCopied; index < offer.size; ++index) copy(index);
    contested += offer.size > 1 ? offer.size : 0;
  }
  contested_.resize(contested - contested_.data());
}

// A lone candidate needs no weight. No factor rules it out, since every input has a result.
void Chooser::add_context(Factor& factor, const Value* input) {
  const uint32_t* const rows = factor.rows();
  const uint32_t* const columns = factor.columns();
  const int16_t* const weights = factor.weights();
  Candidate* const candidates = trellis_.candidates.data();
  for (const uint32_t index : contested_) {
    Candidate& candidate = candidates[index];
    const Value read = input != nullptr ? input[candidate.token] : 0;
    const int32_t weight = weights[rows[read] + columns[candidate.label]];
    candidate.weight +=
        weight < Factor::kRuledOut ? weight : widened(factor.move(0, read, candidate.label).weight);
  }
}

void Chooser::run(const Inputs& inputs, const Column& words, Value* output) {
  const Value* const keys = lexical_[0] ? words.data() : inputs[0];
  Value most_key = 0;
  for (size_t token = 0; token < words.size(); ++token) most_key = std::max(most_key, keys[token]);
  if (offers_.size() <= most_key) offers_.resize(size_t{most_key} + 1);
  std::vector<StatefulFactor> searched(stateful_.size());
  output[0] = 0;
  for (size_t first = 0, last = 0; first + 1 < words.size(); first = last) {
    last = std::min(first + kRunTokens, words.size() - 1);
    while (words[last] != 0) ++last;
    const auto input = [&](size_t part) {
      return inputs[part] != nullptr ? inputs[part] + first : nullptr;
    };
    list_candidates(inputs, keys + first, last - first + 1);
    for (const size_t part : contextual_) add_context(factors_[part], input(part));
    for (size_t index = 0; index < stateful_.size(); ++index)
      searched[index] = {&factors_[stateful_[index]], input(stateful_[index])};
    if (!find_best_labels(trellis_, searched, output + first)) fail_without_result(stage_);
  }
}

std::vector<std::vector<Weighing>> Chooser::weigh(const Inputs& inputs, const Column& words,
                                                  const Column& chosen) {
  const size_t end = words.size() - 1;
  const auto move = [&](size_t part, Factor::State state, size_t token, Label label) {
    const size_t at = lexical_[part] ? words[token] : token;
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
