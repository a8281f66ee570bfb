#include "stages/fusion.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace troncon::engine {

std::unique_ptr<Fusion> Fusion::of(const Grammar& grammar, WordCache& cache, TierId tier) {
  auto made = std::make_unique<Fusion>(grammar, cache);
  std::vector<bool> is_read(tier + 1);
  is_read[tier] = true;
  std::vector<TierId> stages;
  for (TierId each = tier; each > kText; --each) {
    const Stage& stage = grammar.stage(each);
    if (!is_read[each] || stage.kind == Kind::kSplit) continue;
    if (stage.is_lexical()) {
      made->lexical_.tiers.push_back(each);
      continue;
    }
    if (stage.root != each || cache.is_overridden(each) || !cache.runner(each).sequential)
      return nullptr;
    for (const Read& read : stage.parts[0].reads) {
      if (read.offset != 0) return nullptr;
      is_read[read.tier] = true;
    }
    stages.insert(stages.begin(), each);
  }
  if (stages.empty() || grammar.stage(tier).label_count() > LazyMachine::kMost) return nullptr;
  made->plan(stages);
  return made;
}

// By tier, the first pass that has all that a stage reads and goes its way. Passes alternate.
std::vector<size_t> Fusion::passes_of(const std::vector<TierId>& stages,
                                      bool first_backward) const {
  std::vector<size_t> passes(stages.back() + 1);
  for (const TierId tier : stages) {
    const Stage& stage = grammar_.stage(tier);
    size_t& pass = passes[tier];
    for (const Read& read : stage.parts[0].reads) pass = std::max(pass, passes[read.tier]);
    const bool is_backward = (pass % 2 == 0) == first_backward;
    if (stage.kind == Kind::kSentence && stage.backward != is_backward) ++pass;
  }
  return passes;
}

void Fusion::plan(const std::vector<TierId>& stages) {
  gap_ = grammar_.tier("gap");
  gap_count_ = grammar_.stage(gap_).label_count() + 1;
  labels_.resize(grammar_.size());
  number(lexical_);
  const bool first_backward = passes_of(stages, true).back() < passes_of(stages, false).back();
  const std::vector<size_t> passes = passes_of(stages, first_backward);
  for (size_t index = 0; index <= passes.back(); ++index)
    passes_.emplace_back((index % 2 == 0) == first_backward);

  std::vector<size_t> last_read(passes.size());
  for (const TierId tier : stages) {
    passes_[passes[tier]].stages.push_back(tier);
    passes_[passes[tier]].states.push(0);
    for (const Read& read : grammar_.stage(tier).parts[0].reads)
      last_read[read.tier] = std::max(last_read[read.tier], passes[tier]);
  }
  for (TierId tier = 0; tier < passes.size(); ++tier) {
    for (size_t index = passes[tier]; index < last_read[tier]; ++index)
      passes_[index].written.tiers.push_back(tier);
  }
  for (Pass& pass : passes_) {
    pass.states.close();
    number(pass.written);
  }
}

bool Fusion::run(const Tokens& tokens, Column& spare, Value* output) {
  if (!note_new_words()) return false;
  const size_t size = tokens.size();
  spare.resize(size);
  Value* input = spare.data();
  if (passes_.size() % 2 == 0) std::swap(input, output);
  const uint16_t* const by_word = by_word_.data();
  const Value* const words = tokens.words.data();
  const Value* const gaps = tokens.gaps.data();
#pragma GCC unroll 4
  for (size_t token = 0; token < size; ++token) input[token] = by_word[words[token]] + gaps[token];
  for (size_t index = 0; index < passes_.size(); ++index, std::swap(input, output)) {
    const auto learning = [this, index](uint32_t state, Value read) {
      return learn(index, state, read);
    };
    if (!passes_[index].machine.run(input, size, output, learning)) return false;
  }
  return true;
}

bool Fusion::note_new_words() {
  if (std::exchange(generation_, cache_.generation()) != cache_.generation()) by_word_.clear();
  const size_t known = by_word_.size();
  const size_t added = cache_.words().size() - known;
  if (added == 0) return true;
  Column words(added);
  std::iota(words.begin(), words.end(), static_cast<Value>(known));
  Column labels(added * lexical_.tiers.size());
  for (size_t index = 0; index < lexical_.tiers.size(); ++index)
    cache_.look_up(lexical_.tiers[index], words, &labels[index * added]);
  for (size_t word = 0; word < added; ++word) {
    for (size_t at = word; at < labels.size(); at += added) lexical_.lists.push(labels[at]);
    const Value symbol = lexical_.lists.close() * gap_count_;
    if (symbol + gap_count_ > LazyMachine::kMost) return false;
    by_word_.push_back(static_cast<uint16_t>(symbol));
  }
  return true;
}

LazyMachine::Move Fusion::learn(size_t index, uint32_t state, Value read) {
  if (index == 0) {
    recall(lexical_, read / gap_count_);
    labels_[gap_] = read % gap_count_;
  } else {
    recall(passes_[index - 1].written, read);
  }
  Pass& pass = passes_[index];
  size_t at = pass.states.begin(state);
  for (const TierId tier : pass.stages) {
    uint32_t row = pass.states.items()[at++];
    // NOLINTNEXTLINE(bugprone-unchecked-optional-access): `of` has checked it.
    const Sequential& table = *cache_.runner(tier).sequential;
    labels_[tier] = 0;
    for (const Read& each : grammar_.stage(tier).parts[0].reads)
      labels_[tier] |= table.read(row, labels_[each.tier]);
    pass.states.push(row);
  }
  const bool is_last = index + 1 == passes_.size();
  return {pass.states.close(), is_last ? labels_[pass.stages.back()] : number(pass.written)};
}

Value Fusion::number(Symbols& symbols) {
  for (const TierId tier : symbols.tiers) symbols.lists.push(labels_[tier]);
  return symbols.lists.close();
}

void Fusion::recall(const Symbols& symbols, Value symbol) {
  size_t at = symbols.lists.begin(symbol);
  for (const TierId tier : symbols.tiers) labels_[tier] = symbols.lists.items()[at++];
}

}  // namespace troncon::engine
