#include "stages/word_cache.h"

#include <algorithm>
#include <numeric>

namespace troncon::engine {

const Runner& WordCache::runner(TierId tier) {
  Runner& found = tiers_[tier].runner;
  if (found.sequential || found.applier || found.chooser) return found;
  const Stage& stage = grammar_.stage(tier);
  if (stage.kind == Kind::kChoice) {
    found.chooser = std::make_unique<Chooser>(grammar_, stage);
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

// The recursion ends, since a stage reads only earlier ones. Separators have the number 0.
const Column& WordCache::by_root(TierId tier) {
  const Stage& stage = grammar_.stage(tier);
  Tier& own = tiers_[tier];
  if (own.by_root.empty()) own.by_root.push_back(0);
  const size_t known = own.by_root.size();
  const size_t added = strings(stage.root).size() - known;
  if (added == 0) return own.by_root;
  own.by_root.resize(known + added);
  Value* const output = own.by_root.data() + known;
  if (tier == stage.root) {
    std::iota(output, output + added, static_cast<Value>(known));
    return own.by_root;
  }
  own.inputs.clear();
  for (const Read& read : stage.parts[0].reads)
    own.inputs.push_back(by_root(read.tier).data() + known);
  const Runner& means = runner(tier);
  means.sequential ? means.sequential->run(own.inputs, output, added)
                   : means.applier->run_new_words(own.inputs, added, output);
  if (is_overridden(tier)) {
    const Value* const keys = by_root(grammar_.tier("key")).data() + known;
    apply_overrides(tier, by_root(kText).data() + known, keys, added, output);
  }
  return own.by_root;
}

void WordCache::look_up(TierId tier, const Column& roots, Value* output) {
  const Stage& stage = grammar_.stage(tier);
  const Value most = stage.has_labels() ? stage.label_count() : UINT32_MAX;
  tiers_[tier].narrow.gather(by_root(tier), most, roots, output);
}

void WordCache::apply_overrides(TierId tier, const Value* words, const Value* keys, size_t size,
                                Value* output) {
  const auto& values = overrides_.values.at(tier);
  const Strings& spellings = strings(grammar_.tier("key"));
  for (size_t token = 0; token < size; ++token) {
    if (keys[token] == 0) continue;
    const Value phrase = words_.phrase_of(words[token]);
    const auto found = values.find(phrase != 0 ? overrides_.phrases[phrase - 1]
                                               : key_.assign(spellings[keys[token]]));
    if (found != values.end()) output[token] = encode(tier, found->second);
  }
}

void WordCache::bound_memory(size_t text_bytes) {
  constexpr size_t kMostWords = 120000;
  constexpr size_t kMostBytes = 26 << 20;  // Of values and strings, before the containers' slack.
  // The words met first are mostly the common ones, so they outlive a trimming.
  constexpr size_t kKeptWords = 50000;
  // Weighing the cache would be much of a short call's time, so it waits for some text.
  constexpr size_t kUnweighedBytes = 1 << 16;
  unweighed_ += text_bytes;
  if (unweighed_ < kUnweighedBytes) return;
  unweighed_ = 0;
  size_t bytes = words_.texts().memory();
  for (const Tier& each : tiers_) {
    bytes += each.strings.memory() + each.by_root.size() * sizeof(Value) +
             (each.runner.applier ? each.runner.applier->memory() : 0);
  }
  if (words_.size() < kMostWords && bytes < kMostBytes) return;

  ++generation_;
  words_.keep(std::min(kKeptWords, words_.size() / 2 + 1));
  for (TierId tier = 0; tier < tiers_.size(); ++tier) {
    Tier& each = tiers_[tier];
    const size_t kept = grammar_.stage(tier).is_lexical() ? words_.size() : 0;
    each.by_root.resize(std::min(each.by_root.size(), kept));
    each.strings.keep(
        each.by_root.empty() ? 1 : *std::max_element(each.by_root.begin(), each.by_root.end()) + 1);
    each.narrow.keep(kept);
    if (each.runner.applier) each.runner.applier->forget_words();
    if (each.runner.chooser) each.runner.chooser->keep_words(words_.size());
  }
}

}  // namespace troncon::engine
