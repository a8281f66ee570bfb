#include "stages/word_cache.h"

#include <algorithm>
#include <numeric>

#include "stopwatch.h"

namespace troncon::engine {

const Runner& WordCache::runner(TierId tier) {
  Runner& found = tiers_[tier].runner;
  if (found.sequential || found.applier || found.chooser) return found;
  const Stage& stage = grammar_.stage(tier);
  const Stopwatch watch("making tables", stage.name);
  found.reader = tier;
  if (stage.kind == Kind::kChoice) {
    found.chooser = std::make_unique<Chooser>(grammar_, stage, words_);
  } else if (stage.kind == Kind::kWord || stage.kind == Kind::kSentence) {
    found.sequential = Sequential::of(grammar_, stage);
    if (found.sequential) return found;
    const Strings& read = strings(stage.parts[0].reads.back().tier);
    found.applier =
        std::make_unique<Applier>(grammar_, stage, read, tiers_[tier].strings, scratch_);
  } else if (stage.kind == Kind::kConstant) {
    throw ArchiveError(std::string(stage.name) + " is a constant, not a tier");
  }
  return found;
}

const Runner* WordCache::fused_runner(TierId tier, TierId source) {
  Runner& fused = tiers_[tier].fused;
  if (fused.reader == kText) {
    const Stopwatch watch("making tables");
    const std::optional<Sequential>& names = runner(tier).sequential;
    const Stage& stage = grammar_.stage(source);
    if (names) fused.sequential = Sequential::of(grammar_, stage);
    if (names && fused.sequential && !fused.sequential->relabel(*names, stage.label_count()))
      fused.sequential.reset();
    fused.reader = source;
  }
  return fused.sequential ? &fused : nullptr;
}

std::string_view WordCache::decode(TierId tier, Value value) const {
  if (!grammar_.stage(tier).has_labels()) return strings(tier)[value];
  std::vector<std::string_view>& labels = tiers_[tier].labels;
  if (labels.empty()) labels = grammar_.stage(tier).labels();
  return labels[value - 1] == "_" ? "" : labels[value - 1];
}

Value WordCache::encode(TierId tier, const std::string& text) {
  const Stage& stage = grammar_.stage(tier);
  return stage.has_labels() ? stage.label(text) : tiers_[tier].strings.add(text);
}

const Column& WordCache::by_root(TierId tier) {
  tiers_[tier].is_kept = true;
  values_from(tier, 0);
  return tiers_[tier].by_root;
}

// The values for the root's strings from `first` on. Separators have the number 0.
// The recursion ends, since a stage reads only earlier ones.
const Value* WordCache::values_from(TierId tier, size_t first) {
  const Stage& stage = grammar_.stage(tier);
  Tier& own = tiers_[tier];
  const size_t wanted = own.is_kept ? 0 : first;
  if (wanted < own.first || wanted > own.first + own.by_root.size()) {
    own.by_root.clear();
    own.first = wanted;
  }
  if (own.first == 0 && own.by_root.empty()) own.by_root.push_back(0);
  const size_t known = own.first + own.by_root.size();
  const size_t added = strings(stage.root).size() - known;
  own.by_root.resize(own.by_root.size() + added);
  Value* const output = own.by_root.data() + (known - own.first);
  if (tier == stage.root) {
    std::iota(output, output + added, static_cast<Value>(known));
  } else if (added > 0) {
    const Stopwatch watch("new words", stage.name);
    own.inputs.clear();
    // One read may move the values of another, so all are made before any is pointed at.
    for (const Read& read : stage.parts[0].reads) values_from(read.tier, known);
    for (const Read& read : stage.parts[0].reads)
      own.inputs.push_back(values_from(read.tier, known));
    const Runner& means = runner(tier);
    means.sequential ? means.sequential->run(own.inputs, output, added)
                     : means.applier->run_new_words(own.inputs, added, output);
    if (is_overridden(tier)) override_words(tier, known, added, output);
  }
  return own.by_root.data() + (first - own.first);
}

void WordCache::look_up(TierId tier, const Column& roots, Value* output) {
  const Stage& stage = grammar_.stage(tier);
  if (!stage.has_labels() || stage.label_count() > WordLabels::kMostLabels)
    return gather(by_root(tier).data(), roots, output);
  WordLabels& narrow = tiers_[tier].narrow;
  if (const size_t added = strings(stage.root).size() - narrow.size(); added > 0)
    narrow.add(values_from(tier, narrow.size()), added, stage.label_count());
  narrow.look_up(roots, output);
}

// Writes the user's values for `count` words from the number `first` on.
void WordCache::override_words(TierId tier, size_t first, size_t count, Value* output) {
  const auto& values = overrides_.values.at(tier);
  const TierId key = grammar_.tier("key");
  const Column& keys = by_root(key);
  for (size_t word = std::max<size_t>(first, 1); word < first + count; ++word) {
    const Value phrase = words_.phrase_of(static_cast<Value>(word));
    const auto found = values.find(phrase != 0 ? overrides_.phrases[phrase - 1]
                                               : key_.assign(strings(key)[keys[word]]));
    if (found != values.end()) output[word - first] = encode(tier, found->second);
  }
}

void WordCache::apply_overrides(TierId tier, const Column& words, Value* output) {
  Column& overridden = tiers_[tier].overridden;
  const size_t known = overridden.size();
  overridden.resize(words_.size(), 0);
  override_words(tier, known, words_.size() - known, overridden.data() + known);
  for (const Value word : words) {
    *output = overridden[word] != 0 ? overridden[word] : *output;
    ++output;
  }
}

void WordCache::drop_passing_values() {
  for (TierId tier = 0; tier < tiers_.size(); ++tier) {
    Tier& each = tiers_[tier];
    if (each.is_kept) continue;
    each.by_root.clear();
    each.first = 0;
    if (grammar_.stage(tier).root != tier) each.strings.keep(1);
  }
}

size_t WordCache::memory() const {
  size_t bytes = words_.texts().memory();
  for (const Tier& each : tiers_) {
    bytes += each.strings.memory() + each.narrow.memory() +
             (each.by_root.size() + each.overridden.size()) * sizeof(Value) +
             (each.runner.applier ? each.runner.applier->memory() : 0);
  }
  return bytes;
}

void WordCache::bound_memory(size_t text_bytes) {
  constexpr size_t kMostWords = 300000;
  constexpr size_t kMostBytes = 40 << 20;  // Of values and strings, before the containers' slack.
  // The words met first are mostly the common ones, so they outlive a trimming.
  constexpr size_t kKeptWords = 50000;
  // Weighing the cache would be much of a short call's time, so it waits for some text.
  constexpr size_t kUnweighedBytes = 1 << 16;
  unweighed_ += text_bytes;
  if (unweighed_ < kUnweighedBytes) return;
  unweighed_ = 0;
  drop_passing_values();
  if (words_.size() < kMostWords && memory() < kMostBytes) return;

  ++generation_;
  words_.keep(std::min(kKeptWords, words_.size() / 2 + 1));
  for (TierId tier = 0; tier < tiers_.size(); ++tier) {
    Tier& each = tiers_[tier];
    const size_t kept = grammar_.stage(tier).is_lexical() ? words_.size() : 0;
    each.by_root.resize(std::min(each.by_root.size(), kept));
    each.strings.keep(
        each.by_root.empty() ? 1 : *std::max_element(each.by_root.begin(), each.by_root.end()) + 1);
    each.narrow.keep(kept);
    each.overridden.clear();
    if (each.runner.applier) each.runner.applier->forget_words();
    if (each.runner.chooser) each.runner.chooser->keep_words(words_.size());
  }
}

}  // namespace troncon::engine
