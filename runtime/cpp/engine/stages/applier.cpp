#include "stages/applier.h"

#include <algorithm>
#include <array>
#include <numeric>

#include "stages/word_labels.h"

namespace troncon::engine {
namespace {

Writes writes_of(const Stage& stage) {
  if (stage.kind != Kind::kWord) return Writes::kLabels;
  return stage.has_labels() ? Writes::kOneLabel : Writes::kBytes;
}

}  // namespace

Applier::Applier(const Grammar& grammar, const Stage& stage, const Strings& read, Strings& written,
                 Scratch& scratch)
    : grammar_(grammar),
      stage_(stage),
      read_(grammar.stage(stage.parts[0].reads.back().tier).has_labels() ? nullptr : &read),
      written_(written),
      scratch_(scratch),
      fst_(stage.parts[0].fst.borrowed()),
      transducer_(std::make_unique<Transducer>(*fst_, writes_of(stage), scratch.steps)) {
  constexpr size_t kStatesByWord = 64;
  if (read_ == nullptr || stage.parts[0].reads.size() > 1) return;
  if (stage.has_labels()) {
    words_until_dictionary_ = fst_->state_count() / kStatesByWord + 1;
  } else if (!stage.backward && Walker::fits(*fst_)) {
    walker_ = std::make_unique<Walker>(*fst_, scratch.walks);
  }
}

void Applier::run_new_words(const Inputs& inputs, size_t size, Value* output) {
  scratch_.tokens.resize(size);
  std::iota(scratch_.tokens.begin(), scratch_.tokens.end(), 0);
  apply_to_tokens(inputs, output);
}

void Applier::run_words(const Inputs& inputs, size_t size, Value* output) {
  const Value* const lasts = inputs.back();
  Column& fresh = scratch_.fresh;
  fresh.clear();
  const Value* const prefixes = find_prefixes(inputs, size);
  if (prefixes == nullptr) {
    std::fill_n(output, size, 0);
    for (uint32_t token = 0; token < size; ++token) {
      if (lasts[token] != 0) fresh.push_back(token);
    }
    scratch_.tokens = fresh;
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
  scratch_.tokens = fresh;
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
  if (words_until_dictionary_ > 0) count_towards_dictionary(scratch_.tokens.size());
  if (dictionary_) return look_up_tokens(inputs.back(), output);
  if (walker_) walk_tokens(inputs.back(), output);
  const Column& tokens = scratch_.tokens;
  for (size_t first = 0, count = 0; first < tokens.size(); first += count) {
    count = spell_tokens(inputs, &tokens[first], tokens.size() - first);
    transduce_tokens(&tokens[first], output);
  }
}

// A large one takes longer to make than a few sentences do to search.
void Applier::count_towards_dictionary(size_t words) {
  words_until_dictionary_ -= std::min(words, words_until_dictionary_);
  if (words_until_dictionary_ > 0) return;
  dictionary_ = Dictionary::of(*fst_, stage_.backward);
  if (!dictionary_) return;
  transducer_.reset();
  fst_.reset();
}

void Applier::look_up_tokens(const Value* lasts, Value* output) {
  const Column& tokens = scratch_.tokens;
  Column& numbers = scratch_.numbers;
  numbers.resize(tokens.size());
  gather(lasts, tokens, numbers.data());
  dictionary_->label(*read_, numbers.data(), numbers.size(), numbers.data());
  if (std::count(numbers.begin(), numbers.end(), 0) > 0) fail_without_result(stage_);
  for (size_t index = 0; index < tokens.size(); ++index) output[tokens[index]] = numbers[index];
}

// Only the tokens that it cannot settle are left in the scratch.
void Applier::walk_tokens(const Value* lasts, Value* output) {
  constexpr size_t kPart = 256;
  Column& tokens = scratch_.tokens;
  std::array<Value, kPart> numbers;
  size_t left = 0;
  for (size_t first = 0; first < tokens.size(); first += kPart) {
    const size_t count = std::min(kPart, tokens.size() - first);
    for (size_t index = 0; index < count; ++index) numbers[index] = lasts[tokens[first + index]];
    walker_->walk(*read_, numbers.data(), count);
    for (size_t index = 0; index < count; ++index) {
      const Value token = tokens[first + index];
      if (walker_->is_settled(index)) {
        output[token] = written_.add(walker_->bytes(index));
      } else {
        tokens[left++] = token;
      }
    }
  }
  tokens.resize(left);
}

// Makes the input from as many of the tokens as stay in the cache, and gives their count.
size_t Applier::spell_tokens(const Inputs& inputs, const Value* tokens, size_t count) {
  constexpr size_t kPart = 3000;
  const size_t labels = inputs.size() - (read_ != nullptr ? 1 : 0);
  const Value* const lasts = inputs.back();
  const bool backward = stage_.backward;
  Labels& input = scratch_.input;
  scratch_.ends.resize(std::min(count, kPart));
  Value* const ends = scratch_.ends.data();
  size_t size = 0;
  size_t done = 0;
  for (; done < count && size < kPart; ++done) {
    const Value token = tokens[done];
    const std::string_view text = read_ != nullptr ? (*read_)[lasts[token]] : "";
    const size_t room = kPart + kMostReads + text.size() + Strings::kBlock;
    if (input.size() < room) input.resize(room + Strings::kBlock);
    Label* const at = input.data() + size;
    for (size_t read = 0; read < labels; ++read) at[read] = inputs[read][token];
    Strings::write_labels(text, at + labels);
    if (backward) std::reverse(at + labels, at + labels + text.size());
    size += labels + text.size();
    ends[done] = static_cast<Value>(size);
    input[size++] = kEnd;
  }
  input.resize(size);
  scratch_.ends.resize(done);
  return done;
}

// Writes the results of the tokens that were spelled.
void Applier::transduce_tokens(const Value* tokens, Value* output) {
  const size_t count = scratch_.ends.size();
  if (stage_.has_labels()) {
    if (!transducer_->label(scratch_.input, scratch_.ends, scratch_.output))
      fail_without_result(stage_);
    for (size_t index = 0; index < count; ++index) output[tokens[index]] = scratch_.output[index];
    return;
  }
  std::string_view bytes;
  if (!transducer_->spell(scratch_.input, scratch_.ends, bytes)) fail_without_result(stage_);
  // A root's 0 is kept for separators, so even an empty result gets a number of its own.
  auto number = static_cast<Value>(written_.size());
  for (size_t index = 0; index < count; ++index)
    output[tokens[stage_.backward ? count - 1 - index : index]] = number++;
  stage_.backward ? written_.add_reversed(bytes, scratch_.ends)
                  : written_.add_all(bytes, scratch_.ends);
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
  if (!transducer_->apply(scratch_.input, scratch_.output) || scratch_.output.size() != expected)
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
