#include "cascade.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace troncon::engine {
namespace {

constexpr size_t kMostWords = 120000;
constexpr size_t kMostBytes = 26 << 20;  // Of values and strings, before the containers' slack.
// The words met first are mostly the common ones, so they outlive a trimming.
constexpr size_t kKeptWords = 50000;

// Calls `visit` for the columns that a stage is made from, in the usual case.
template <class Visit>
void for_each_column_read(const Grammar& grammar, TierId tier, Visit visit) {
  const Stage& stage = grammar.stage(tier);
  if (stage.root != tier) return visit(stage.root);
  for (const Part& part : stage.parts) {
    for (const Read& read : part.reads) visit(read.tier);
  }
}

}  // namespace

Cascade::Cascade(const Grammar& grammar, const Overrides& overrides)
    : grammar_(grammar), overrides_(overrides), runners_(grammar.size()) {
  for (TierId tier = 1; tier < grammar.size(); ++tier) {
    for_each_column_read(grammar, tier, [&](TierId read) { ++runners_[read].readers; });
  }
}

void Cascade::bound_memory() {
  // Weighing the caches would be much of a short call's time, so it waits for some text.
  constexpr size_t kUnweighedBytes = 1 << 16;
  if (unweighed_ < kUnweighedBytes) return;
  unweighed_ = 0;
  size_t bytes = words_.texts().memory();
  for (const Runner& each : runners_) {
    bytes += each.strings.memory() + each.by_root.size() * sizeof(Value) +
             (each.applier ? each.applier->memory() : 0);
  }
  if (words_.size() < kMostWords && bytes < kMostBytes) return;

  ++generation_;
  words_.keep(std::min(kKeptWords, words_.size() / 2 + 1));
  for (TierId tier = 0; tier < runners_.size(); ++tier) {
    Runner& each = runners_[tier];
    const size_t kept = grammar_.stage(tier).is_lexical() ? words_.size() : 0;
    each.by_root.resize(std::min(each.by_root.size(), kept));
    each.strings.keep(
        each.by_root.empty() ? 1 : *std::max_element(each.by_root.begin(), each.by_root.end()) + 1);
    if (each.applier) each.applier->forget_words();
    each.narrow.keep(kept);
    if (each.chooser) each.chooser->keep_words(words_.size());
  }
}

void Cascade::bind(const Tokens& tokens) {
  tokens_ = &tokens;
  unweighed_ += tokens.spans[std::max<size_t>(tokens.size(), 2) - 2].end;
  ++batch_;
}

Cascade::Runner& Cascade::runner(TierId tier) {
  Runner& found = runners_[tier];
  const Stage& stage = grammar_.stage(tier);
  if (found.prepared) return found;
  if (stage.kind == Kind::kChoice) {
    found.chooser = std::make_unique<Chooser>(grammar_, stage);
  } else if (stage.kind == Kind::kWord || stage.kind == Kind::kSentence) {
    found.sequential = Sequential::of(grammar_, stage);
    if (!found.sequential) {
      const Strings& read = strings(stage.parts[0].reads.back().tier);
      found.applier = std::make_unique<Applier>(grammar_, stage, read, found.strings, scratch_);
    }
  } else if (stage.kind == Kind::kConstant) {
    throw ArchiveError(std::string(stage.name) + " is a constant, not a tier");
  }
  found.prepared = true;
  return found;
}

const Column& Cascade::column(TierId tier) {
  const Column& values = run(tier);
  runners_[tier].readers_left = SIZE_MAX;
  return values;
}

// The recursion below ends, since a stage reads only earlier ones.
const Column& Cascade::run(TierId tier) {
  const Stage& stage = grammar_.stage(tier);
  if (tier == kText) return tokens_->words;
  if (stage.kind == Kind::kSplit) return tokens_->gaps;
  Runner& own = runner(tier);
  if (own.batch == batch_) return own.column;
  if (runs_by_root(tier)) {
    gather(tier);
  } else {
    run_on_columns(tier);
  }
  own.batch = batch_;
  own.readers_left = own.readers;
  if (std::exchange(own.last_run, batch_) != batch_) release_inputs(tier);
  return own.column;
}

void Cascade::run_on_columns(TierId tier) {
  Runner& own = runners_[tier];
  gather_inputs(tier);
  const size_t size = tokens_->size();
  Value* const output = make_room(own.column);
  if (own.chooser) {
    own.chooser->run(own.inputs, tokens_->words, output);
  } else if (own.sequential) {
    own.sequential->run(own.inputs, output, size);
  } else if (grammar_.stage(tier).kind == Kind::kWord) {
    own.applier->run_words(own.inputs, size, output);
  } else {
    own.applier->run_sentences(own.inputs, size, output);
  }
  if (!overrides_.empty() && overrides_.count(tier) != 0) {
    apply_overrides(tier, column(grammar_.tier("key")).data(), size, output);
  }
}

// To be called after a stage's inputs have run, since those may free a column.
Value* Cascade::make_room(Column& column) {
  if (column.capacity() == 0 && !free_columns_.empty()) {
    column.swap(free_columns_.back());
    free_columns_.pop_back();
  }
  column.resize(tokens_->size());
  return column.data();
}

// Reusing columns keeps them in the cache. One that is wanted after all is made again.
void Cascade::release_inputs(TierId tier) {
  if (!overrides_.empty() || imposed_batch_ == batch_) return;
  for_each_column_read(grammar_, tier, [&](TierId read) {
    Runner& input = runners_[read];
    if (input.batch != batch_ || --input.readers_left > 0 || grammar_.stage(read).is_field) return;
    free_columns_.emplace_back().swap(input.column);
    input.batch = 0;
  });
}

bool Cascade::runs_by_root(TierId tier) const {
  const Stage& stage = grammar_.stage(tier);
  // A user's word is known by its key, which only the text settles.
  return stage.root != tier && imposed_batch_ != batch_ &&
         (stage.is_lexical() || overrides_.empty());
}

void Cascade::gather(TierId tier) {
  const Stage& stage = grammar_.stage(tier);
  const Column& roots = run(stage.root);
  const Column& values = by_root(tier);
  const Value most = stage.has_labels() ? stage.label_count() : UINT32_MAX;
  runners_[tier].narrow.gather(values, most, roots, make_room(runners_[tier].column));
}

// A tier's value for every string that its root has had so far. Separators have the number 0.
const Column& Cascade::by_root(TierId tier) {
  const Stage& stage = grammar_.stage(tier);
  Runner& own = runner(tier);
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
  if (own.sequential) {
    own.sequential->run(own.inputs, output, added);
  } else {
    own.applier->run_new_words(own.inputs, added, output);
  }
  if (!overrides_.empty() && overrides_.count(tier) != 0) {
    apply_overrides(tier, by_root(grammar_.tier("key")).data() + known, added, output);
  }
  return own.by_root;
}

void Cascade::gather_inputs(TierId tier) {
  Runner& own = runners_[tier];
  const std::vector<Part>& parts = grammar_.stage(tier).parts;
  own.inputs.clear();
  own.shifted.resize(std::max(parts.size(), parts[0].reads.size()));
  for (size_t part = 0; part < parts.size(); ++part) {
    if (parts[part].reads.empty()) own.inputs.push_back(nullptr);
    for (const Read& read : parts[part].reads) {
      if (own.chooser && own.chooser->is_lexical(part)) {
        own.inputs.push_back(by_root(read.tier).data());
      } else if (read.offset == 0) {
        own.inputs.push_back(run(read.tier).data());
      } else {
        Column& shifted = own.shifted[own.inputs.size()];
        shift(read, shifted);
        own.inputs.push_back(shifted.data());
      }
    }
  }
}

// Moves a column one token at a time, so that no label crosses a separator.
void Cascade::shift(Read read, Column& shifted) {
  const Value edge = grammar_.width(read);
  const Column* source = &run(read.tier);
  const size_t size = source->size();
  for (int moved = 0; moved < std::abs(read.offset); ++moved) {
    spare_.resize(size);
    const Value* const here = source->data();
    const Value* const there = here + (read.offset > 0 ? 2 : 0);
    Value* const output = spare_.data();
    output[0] = output[size - 1] = 0;
    for (size_t token = 1; token + 1 < size; ++token) {
      const Value neighbour = there[token - 1];
      output[token] = (neighbour == 0 ? edge : neighbour) & (here[token] == 0 ? 0 : UINT32_MAX);
    }
    shifted.swap(spare_);
    source = &shifted;
  }
}

void Cascade::apply_overrides(TierId tier, const Value* keys, size_t size, Value* output) {
  const auto& values = overrides_.at(tier);
  const Strings& spellings = strings(grammar_.tier("key"));
  for (size_t token = 0; token < size; ++token) {
    if (keys[token] == 0) continue;
    const auto found = values.find(bytes_.assign(spellings[keys[token]]));
    if (found != values.end()) output[token] = encode(tier, found->second);
  }
}

Value Cascade::encode(TierId tier, const std::string& value) {
  const Stage& stage = grammar_.stage(tier);
  return stage.has_labels() ? stage.label(value) : runners_[tier].strings.add(value);
}

void Cascade::impose(TierId tier, const std::vector<std::string>& values) {
  if (values.size() + 2 != tokens_->size())
    throw InputError("a given column needs one value per token");
  Runner& own = runners_[tier];
  own.column.assign(tokens_->size(), 0);
  for (size_t index = 0; index < values.size(); ++index)
    own.column[index + 1] = encode(tier, values[index]);
  own.batch = imposed_batch_ = batch_;
}

std::vector<std::vector<Weighing>> Cascade::weigh(TierId tier) {
  Runner& own = runner(tier);
  if (!own.chooser) throw InputError(std::string(grammar_.stage(tier).name) + " is not a choice");
  const Column& chosen = column(tier);
  gather_inputs(tier);
  return own.chooser->weigh(own.inputs, tokens_->words, chosen);
}

}  // namespace troncon::engine
