#include "stages/applier.h"

#include <algorithm>
#include <numeric>

namespace troncon::engine {

Applier::Applier(const Grammar& grammar, const Stage& stage, const Strings& read, Strings& written,
                 Scratch& scratch)
    : grammar_(grammar),
      stage_(stage),
      read_(grammar.stage(stage.parts[0].reads.back().tier).has_labels() ? nullptr : &read),
      written_(written),
      scratch_(scratch),
      transducer_(stage.parts[0].fst.checked(), stage.kind == Kind::kWord && stage.has_labels(),
                  scratch.trail) {}

void Applier::run_new_words(const Inputs& inputs, size_t size, Value* output) {
  scratch_.tokens.resize(size);
  std::iota(scratch_.tokens.begin(), scratch_.tokens.end(), 0);
  apply_to_tokens(inputs, output);
}

void Applier::run_words(const Inputs& inputs, size_t size, Value* output) {
  const Value* const lasts = inputs.back();
  Column& fresh = scratch_.tokens;
  fresh.clear();
  const Value* const prefixes = find_prefixes(inputs, size);
  if (prefixes == nullptr) {
    std::fill_n(output, size, 0);
    for (uint32_t token = 0; token < size; ++token) {
      if (lasts[token] != 0) fresh.push_back(token);
    }
    apply_to_tokens(inputs, output);
    return;
  }
  const size_t bound =
      read_ != nullptr ? read_->size() : grammar_.width(stage_.parts[0].reads.back()) + 1;
  Column& unsettled = scratch_.unsettled;
  results_.recall(prefixes, lasts, size, bound, output, unsettled);
  const auto result = [&](Value token) -> Value& {
    return results_.at(prefixes[token], lasts[token]);
  };
  constexpr Value kAwaited = UINT32_MAX;
  size_t waiting = 0;
  for (const Value token : unsettled) {
    Value& known = result(token);
    if (known == 0) {
      known = kAwaited;
      fresh.push_back(token);
    }
    output[token] = known;
    if (known == kAwaited) unsettled[waiting++] = token;
  }
  unsettled.resize(waiting);
  apply_to_tokens(inputs, output);
  for (const Value token : fresh) result(token) = output[token];
  for (const Value token : unsettled) output[token] = result(token);
}

// The labels before the last read are the digits of a prefix. It gives null if they do not fit.
const Value* Applier::find_prefixes(const Inputs& inputs, size_t size) {
  if (inputs.size() == 2) return inputs[0];
  Column& prefixes = scratch_.prefixes;
  prefixes.assign(size, 0);
  double count = 1;
  for (size_t read = 0; read + 1 < inputs.size(); ++read) {
    const uint32_t base = grammar_.width(stage_.parts[0].reads[read]) + 1;
    count *= base;
    std::transform(prefixes.begin(), prefixes.end(), inputs[read], prefixes.begin(),
                   [base](Value prefix, Value label) { return prefix * base + label; });
  }
  return count < WordResults::kNoPrefix ? prefixes.data() : nullptr;
}

// Writes the results of the scratch's tokens alone.
void Applier::apply_to_tokens(const Inputs& inputs, Value* output) {
  const Column& tokens = scratch_.tokens;
  if (tokens.empty()) return;
  spell_tokens(inputs);
  if (stage_.has_labels()) {
    if (!transducer_.label(scratch_.input, scratch_.ends, scratch_.output))
      fail_without_result(stage_);
    const Label* label = scratch_.output.data();
    for (const Value token : tokens) output[token] = *label++;
    return;
  }
  if (!transducer_.apply(scratch_.input, scratch_.output)) fail_without_result(stage_);
  // A root's 0 is kept for separators, so even an empty result gets a number of its own.
  auto number = static_cast<Value>(written_.size());
  turn(scratch_.output);
  for (size_t index = 0; index < tokens.size(); ++index)
    output[tokens[stage_.backward ? tokens.size() - 1 - index : index]] = number++;
  written_.add_labels(scratch_.output, tokens.size());
}

// Makes the input, and notes where each token's ends.
void Applier::spell_tokens(const Inputs& inputs) {
  const size_t labels = inputs.size() - (read_ != nullptr ? 1 : 0);
  const Value* const lasts = inputs.back();
  const bool backward = stage_.backward;
  size_t size = scratch_.tokens.size() * (labels + 1);
  if (read_ != nullptr) {
    for (const Value token : scratch_.tokens) size += (*read_)[lasts[token]].size();
  }
  scratch_.input.resize(size + Strings::kBlock);
  scratch_.ends.resize(scratch_.tokens.size());
  Label* const begin = scratch_.input.data();
  Label* at = begin;
  Value* end = scratch_.ends.data();
  for (const Value token : scratch_.tokens) {
    for (size_t read = 0; read < labels; ++read) *at++ = inputs[read][token];
    if (read_ != nullptr) {
      Label* const text = at;
      at = read_->write_labels(lasts[token], text);
      if (backward) std::reverse(text, at);
    }
    *end++ = static_cast<Value>(at - begin);
    *at++ = kEnd;
  }
  scratch_.input.resize(size);
}

void Applier::run_sentences(const Inputs& inputs, size_t size, Value* output) {
  const Value* const labels = inputs[0];
  // A separator closes a sentence, unless that is empty. Its labels are all `kEnd`.
  const auto counts = [&](size_t token) {
    return (labels[token] | labels[token - 1]) != 0 ? 1 : 0;
  };
  scratch_.input.resize(size * inputs.size());
  Label* at = scratch_.input.data();
  size_t expected = 0;
  for (size_t token = 1; token < size; ++token) {
    for (size_t read = 0; read < inputs.size(); ++read)
      at[read] = inputs[stage_.backward ? inputs.size() - 1 - read : read][token];
    at += labels[token] != 0 ? inputs.size() : counts(token);
    expected += counts(token);
  }
  scratch_.input.resize(at - scratch_.input.data());
  turn(scratch_.input);
  if (!transducer_.apply(scratch_.input, scratch_.output) || scratch_.output.size() != expected)
    fail_without_result(stage_);
  turn(scratch_.output);

  bool is_misaligned = false;
  const Label* written = scratch_.output.data();
  output[0] = 0;
  for (size_t token = 1; token < size; ++token) {
    output[token] = counts(token) != 0 ? *written++ : kEnd;
    is_misaligned |= (output[token] == kEnd) != (labels[token] == 0);
  }
  if (is_misaligned) fail_without_result(stage_);
}

// In a backward stage, reverses the strings and their order.
void Applier::turn(Labels& labels) const {
  if (stage_.backward && !labels.empty()) std::reverse(labels.begin(), labels.end() - 1);
}

}  // namespace troncon::engine
