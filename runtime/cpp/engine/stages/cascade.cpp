#include "stages/cascade.h"

#include <algorithm>
#include <utility>

#include "stopwatch.h"

namespace troncon::engine {
namespace {

// Calls `visit` for the columns that a stage is made from, in the usual case.
template <class Visit>
void for_each_column_read(const Grammar& grammar, TierId tier, Visit visit) {
  const Stage& stage = grammar.stage(tier);
  if (stage.root != tier) return visit(stage.root);
  for (const Part& part : stage.parts) {
    for (const Read& read : part.reads) visit(read.tier);
  }
}

std::string_view kind_of_work(const Stage& stage) {
  if (stage.kind == Kind::kChoice) return "choices";
  return stage.has_labels() ? "labels" : "strings";
}

}  // namespace

Cascade::Cascade(const Grammar& grammar, const Overrides& overrides)
    : Cascade(grammar, std::make_shared<WordCache>(grammar, overrides), nullptr) {}

Cascade::Cascade(const Grammar& grammar, std::shared_ptr<WordCache> cache, Cascade* whole)
    : grammar_(grammar),
      shared_cache_(std::move(cache)),
      cache_(*shared_cache_),
      slots_(grammar.size()),
      whole_(whole) {
  for (TierId tier = 1; tier < grammar.size(); ++tier) {
    for_each_column_read(grammar, tier, [&](TierId read) { ++slots_[read].readers; });
  }
}

void Cascade::bind(const Tokens& tokens, const std::vector<TierId>& wanted) {
  constexpr size_t kFewTokens = 2048;
  tokens_ = &tokens;
  ++batch_;
  if (tokens.size() < kFewTokens) return;
  for (Slot& slot : slots_) {
    give_back(slot.column);
    slot.readers_left = 0;
  }
  for (const TierId tier : wanted) slots_[tier].readers_left = 1;
  for (auto tier = static_cast<TierId>(slots_.size() - 1); tier > kText; --tier) {
    if (slots_[tier].readers_left == 0) continue;
    slots_[tier].planned = batch_;
    for_each_column_read(grammar_, tier, [&](TierId read) { ++slots_[read].readers_left; });
  }
}

const Column& Cascade::column(TierId tier) {
  const Column& values = run(tier);
  slots_[tier].readers_left = SIZE_MAX;
  return values;
}

template <class Means>
template <class Make, class Run>
bool Cascade::Shortcut<Means>::take(size_t size, Make make, Run run) {
  constexpr size_t kLeastTokens = 1 << 20;
  if (is_ruled_out) return false;
  if (!means) means = make();
  if (means && run(*means)) {
    tokens += size;
    return true;
  }
  means.reset();
  is_ruled_out = std::exchange(tokens, 0) < kLeastTokens;
  return false;
}

const Column& Cascade::fused_column(TierId tier) {
  Slot& own = slots_[tier];
  const auto make = [&] { return Fusion::of(grammar_, cache_, tier); };
  const auto fuse = [&](Fusion& fusion) {
    const Stopwatch watch("labels", grammar_.stage(tier).name);
    Column spare;
    make_room(spare);
    const bool is_done = fusion.run(*tokens_, spare, make_room(own.column));
    give_back(spare);
    return is_done;
  };
  if (own.batch != batch_ && own.fusion.take(tokens_->size(), make, fuse)) own.batch = batch_;
  return column(tier);
}

bool Cascade::run_bimachine(TierId tier, const Inputs& inputs, Value* output) {
  const size_t size = tokens_->size();
  return slots_[tier].bimachine.take(
      size, [&] { return Bimachine::of(grammar_, grammar_.stage(tier)); },
      [&](Bimachine& bimachine) { return bimachine.run(inputs[0], size, output); });
}

// The recursion below ends, since a stage reads only earlier ones.
const Column& Cascade::run(TierId tier) {
  const Stage& stage = grammar_.stage(tier);
  if (tier == kText) return tokens_->words;
  if (stage.kind == Kind::kSplit) return tokens_->gaps;
  Slot& own = slots_[tier];
  if (own.batch == batch_) return own.column;
  TierId reader = tier;
  if (whole_ != nullptr && !is_own_[tier] && !stage.is_lexical()) {
    excerpt_.copy_out(whole_->run(tier).data(), make_room(own.column));
  } else if (stage.kind == Kind::kChoice && run_on_excerpt(tier)) {
    return own.column;
  } else if (runs_by_root(tier)) {
    const Column& roots = run(stage.root);
    const Stopwatch watch("words to columns", stage.name);
    cache_.look_up(tier, roots, make_room(own.column));
  } else {
    const Stopwatch watch(kind_of_work(stage), stage.name);
    const Runner& runner = runner_of(tier);
    const Inputs& inputs = run_inputs(runner);
    Value* const output = make_room(own.column);
    if (runner.sequential || !run_bimachine(tier, inputs, output))
      runner.run_columns(inputs, tokens_->words, output);
    if (cache_.is_overridden(tier)) cache_.apply_overrides(tier, tokens_->words, output);
    reader = runner.reader;
  }
  own.batch = batch_;
  release_inputs(reader);
  return own.column;
}

// A choice that the words settle in most sentences runs only on the others, and so do the stages
// that nothing else reads.
bool Cascade::run_on_excerpt(TierId tier) {
  Slot& own = slots_[tier];
  if (whole_ != nullptr || own.planned != batch_ || imposed_batch_ == batch_) return false;
  const Stage& stage = grammar_.stage(tier);
  const Stopwatch watch("choices", stage.name);
  Chooser& chooser = *cache_.runner(tier).chooser;
  if (!chooser.settles_by_word() || cache_.is_overridden(tier)) return false;
  own.inputs.assign(stage.parts.size(), nullptr);
  for (size_t part = 0; part < stage.parts.size(); ++part) {
    if (chooser.is_lexical(part))
      own.inputs[part] = cache_.by_root(stage.parts[part].reads[0].tier).data();
  }
  chooser.settle(own.inputs, tokens_->words, make_room(own.column));
  if (!inner_) inner_.reset(new Cascade(grammar_, shared_cache_, this));
  Excerpt& excerpt = inner_->excerpt_;
  excerpt.take_unlabelled(*tokens_, own.column.data());
  if (3 * excerpt.tokens().size() > 2 * tokens_->size()) return false;

  find_own_tiers(tier, inner_->is_own_);
  inner_->bind(excerpt.tokens(), {tier});
  if (excerpt.tokens().size() > 1) excerpt.copy_back(inner_->run(tier).data(), own.column.data());
  own.batch = batch_;
  for (TierId each = tier; each > kText; --each) {
    if (inner_->is_own_[each]) release_inputs(each);
  }
  return true;
}

// A tier, and those yet to run that lead to nothing else in this batch.
void Cascade::find_own_tiers(TierId tier, std::vector<bool>& is_own) const {
  is_own.assign(slots_.size(), false);
  std::vector<size_t> own_readers(slots_.size());
  for (TierId each = tier; each > kText; --each) {
    const Slot& slot = slots_[each];
    is_own[each] =
        each == tier || (slot.planned == batch_ && own_readers[each] == slot.readers_left);
    if (is_own[each])
      for_each_column_read(grammar_, each, [&](TierId read) { ++own_readers[read]; });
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

void Cascade::give_back(Column& column) {
  if (column.capacity() > 0) free_columns_.emplace_back().swap(column);
}

// Reusing columns keeps them in the cache. One that is wanted after all is made again.
void Cascade::release_inputs(TierId tier) {
  if (std::exchange(slots_[tier].planned, 0) != batch_ || imposed_batch_ == batch_) return;
  for (Column& shifted : slots_[tier].shifted) give_back(shifted);
  for_each_column_read(grammar_, tier, [&](TierId read) {
    Slot& input = slots_[read];
    if (--input.readers_left > 0) return;
    give_back(input.column);
    input.batch = 0;
  });
}

bool Cascade::runs_by_root(TierId tier) const {
  return grammar_.stage(tier).root != tier && imposed_batch_ != batch_;
}

// A table that renames the labels of a stage that no other reads takes that stage's place.
const Runner& Cascade::runner_of(TierId tier) {
  const Stage& stage = grammar_.stage(tier);
  const std::vector<Read>& reads = stage.parts[0].reads;
  if (stage.kind == Kind::kWord && reads.size() == 1 && reads[0].offset == 0) {
    const TierId source = reads[0].tier;
    if (grammar_.stage(source).kind == Kind::kSentence && slots_[source].readers == 1 &&
        slots_[source].batch != batch_) {
      if (const Runner* const fused = cache_.fused_runner(tier, source)) return *fused;
    }
  }
  cache_.keep_strings(tier);
  return cache_.runner(tier);
}

const Inputs& Cascade::run_inputs(const Runner& runner) {
  const Chooser* const chooser = runner.chooser.get();
  const TierId tier = runner.reader;
  Slot& own = slots_[tier];
  const std::vector<Part>& parts = grammar_.stage(tier).parts;
  own.inputs.clear();
  own.shifted.resize(std::max(parts.size(), parts[0].reads.size()));
  for (size_t part = 0; part < parts.size(); ++part) {
    if (parts[part].reads.empty()) own.inputs.push_back(nullptr);
    for (Read read : parts[part].reads) {
      if (chooser != nullptr && chooser->peeks(part)) read.offset -= read.offset > 0 ? 1 : -1;
      if (chooser != nullptr && chooser->is_lexical(part)) {
        own.inputs.push_back(cache_.by_root(read.tier).data());
      } else if (read.offset == 0) {
        own.inputs.push_back(run(read.tier).data());
      } else {
        Column& shifted = own.shifted[own.inputs.size()];
        shift(read, shifted);
        own.inputs.push_back(shifted.data());
      }
    }
  }
  return own.inputs;
}

// Moves a column one token at a time, so that no label crosses a separator.
void Cascade::shift(Read read, Column& shifted) {
  const Value edge = grammar_.width(read);
  const Column* source = &run(read.tier);
  const size_t size = source->size();
  for (int moved = 0; moved < std::abs(read.offset); ++moved) {
    Column moved_once;
    const Value* const here = source->data();
    const Value* const there = here + (read.offset > 0 ? 2 : 0);
    Value* const output = make_room(moved_once);
    output[0] = output[size - 1] = 0;
    for (size_t token = 1; token + 1 < size; ++token) {
      const Value neighbour = there[token - 1];
      output[token] = (neighbour == 0 ? edge : neighbour) & (here[token] == 0 ? 0 : UINT32_MAX);
    }
    shifted.swap(moved_once);
    give_back(moved_once);
    source = &shifted;
  }
}

void Cascade::impose(TierId tier, const std::vector<std::string>& values) {
  if (values.size() + 2 != tokens_->size())
    throw InputError("a given column needs one value per token");
  Slot& own = slots_[tier];
  own.column.assign(tokens_->size(), 0);
  cache_.keep_strings(tier);
  for (size_t index = 0; index < values.size(); ++index)
    own.column[index + 1] = cache_.encode(tier, values[index]);
  own.batch = imposed_batch_ = batch_;
}

std::vector<std::vector<Weighing>> Cascade::weigh(TierId tier) {
  Chooser* const chooser = cache_.runner(tier).chooser.get();
  if (chooser == nullptr)
    throw InputError(std::string(grammar_.stage(tier).name) + " is not a choice");
  const Column& chosen = column(tier);
  return chooser->weigh(run_inputs(cache_.runner(tier)), tokens_->words, chosen);
}

}  // namespace troncon::engine
