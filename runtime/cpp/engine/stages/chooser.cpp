#include "stages/chooser.h"

#include <algorithm>
#include <array>
#include <utility>

namespace troncon::engine {
namespace {

constexpr size_t kRunTokens = 2048;  // So few that their trellis stays in the cache.
constexpr size_t kSampleTokens = 512;

}  // namespace

Chooser::Chooser(const Grammar& grammar, const Stage& stage, const Words& words)
    : stage_(stage), words_(words), peeks_(stage.parts.size()) {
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
      if (!part.reads.empty()) peeks_[index] = std::clamp(part.reads[0].offset, -1, 1);
    }
  }
  if (!factors_[0].is_stateless() || stateful_.size() > kMostStateful) {
    throw ArchiveError("stage " + std::string(stage.name) +
                       " has a first factor with states, or more than 4 such factors");
  }
  std::vector<Factor*> searched(stateful_.size());
  for (size_t index = 0; index < stateful_.size(); ++index)
    searched[index] = &factors_[stateful_[index]];
  if (!searched.empty()) searcher_.emplace(std::move(searched), stage.label_count());
  first_offers_.resize(grammar.width(stage.parts[0].reads[0]) + 1);
  offers_.push_back({0, 1});
  for (Label label = 0; label <= stage.label_count(); ++label)
    trellis_.candidates.push_back({label, 0});
  list_columns();
}

void Chooser::list_columns() {
  columns_.clear();
  for (Label label = 0; label <= stage_.label_count(); ++label) {
    for (const size_t part : contextual_) columns_.push_back(factors_[part].columns()[label]);
  }
}

// The first tokens with many rivals are a sample of the rest.
void Chooser::order_columns() {
  std::vector<uint32_t> uses(stage_.label_count() + 1);
  for (const Buffer<uint32_t>& group : contested_) {
    for (const uint32_t token : group) {
      const Offer offer = trellis_.offers[token];
      for (uint32_t index = 0; index < offer.size; ++index)
        ++uses[offered_[offer.begin + index].label];
    }
  }
  for (const size_t part : contextual_) factors_[part].order_columns(uses);
  list_columns();
  are_columns_ordered_ = true;
}

void Chooser::keep_words(size_t count) {
  if (!lexical_[0]) return;
  lone_labels_.keep(count);
  std::vector<Candidate> kept;
  offers_.resize(std::min(count, offers_.size()));
  for (Offer& offer : offers_) {
    if (offer.size < 2) continue;
    const auto begin = offered_.begin() + std::exchange(offer.begin, kept.size());
    kept.insert(kept.end(), begin, begin + offer.size);
  }
  offered_ = std::move(kept);
}

// The candidates for a word, with the weights of all lexical factors, or else for a label.
Offer Chooser::make_offer(const Inputs& inputs, Value key) {
  const Value read = lexical_[0] ? inputs[0][key] : key;
  std::vector<Candidate>& listed = first_offers_[read];
  if (listed.empty()) {
    for (Label label = 1; label <= stage_.label_count(); ++label) {
      const int32_t weight = factors_[0].move(0, read, label).weight;
      if (weight != Factor::kRuledOut) listed.push_back({label, weight});
    }
  }
  const size_t begin = offered_.size();
  for (Candidate each : listed) {
    bool is_allowed = true;
    for (size_t part = 1; part < factors_.size(); ++part) {
      if (!lexical_[part]) continue;
      const int32_t weight = factors_[part].move(0, inputs[part][key], each.label).weight;
      each.weight += weight;
      is_allowed &= weight != Factor::kRuledOut;
    }
    if (is_allowed) offered_.push_back(each);
  }
  const size_t size = offered_.size() - begin;
  if (size == 0) fail_without_result(stage_);
  if (size > 1) return offers_[key] = {static_cast<uint32_t>(begin), static_cast<uint32_t>(size)};
  offers_[key] = {offered_.back().label, 1};
  offered_.pop_back();
  return offers_[key];
}

void Chooser::settle(const Inputs& inputs, const Column& words, Value* output) {
  offers_.resize(words_.size());
  Column labels;
  for (auto word = static_cast<Value>(lone_labels_.size()); word < offers_.size(); ++word) {
    const Offer offer = offers_[word].size != 0 ? offers_[word] : make_offer(inputs, word);
    labels.push_back(offer.size == 1 ? offer.begin : 0);
  }
  lone_labels_.add(labels.data(), labels.size(), stage_.label_count());
  lone_labels_.look_up(words, output);
}

// Each pass is a flat loop, so that its cache misses overlap.
void Chooser::find_offers(const Inputs& inputs, const Value* keys, size_t size) {
  trellis_.offers.resize(size);
  unsure_.resize(size);
  Offer* const offers = trellis_.offers.data();
  const Offer* const known = offers_.data();
  uint32_t* end = unsure_.data();
#pragma GCC unroll 2
  for (uint32_t token = 0; token < size; ++token) {
    const Offer offer = offers[token] = known[keys[token]];
    *end = token;
    end += offer.size != 1 ? 1 : 0;
  }
  unsure_.resize(end - unsure_.data());

  std::array<uint32_t*, kGroups> ends{};
  for (size_t group = 0; group < kGroups; ++group) {
    contested_[group].resize(unsure_.size());
    ends[group] = contested_[group].data();
  }
  size_t total = stage_.label_count() + 1;
  for (const uint32_t token : unsure_) {
    Offer& offer = offers[token];
    if (offer.size == 0) {
      offer = known[keys[token]].size != 0 ? known[keys[token]] : make_offer(inputs, keys[token]);
      if (offer.size == 1) continue;
    }
    prefetch(&offered_[offer.begin]);
    total += offer.size;
    *ends[std::min<size_t>(offer.size - 2, kGroups - 1)]++ = token;
  }
  for (size_t group = 0; group < kGroups; ++group)
    contested_[group].resize(ends[group] - contested_[group].data());
  trellis_.candidates.resize(total);
}

// Lists the candidates with the weights of their contexts added, but for those ruled out. No
// factor rules out a lone candidate, since every input has a result.
// `kCount` is the number of contextual factors, or 0 where that is not worth a loop of its own.
template <size_t kCount>
void Chooser::weigh_contested(const Inputs& inputs, size_t first) {
  constexpr size_t kRoom = kCount == 0 ? kMostParts : kCount;
  const size_t count = kCount == 0 ? contextual_.size() : kCount;
  std::array<const Value*, kRoom> reads{};
  std::array<Factor*, kRoom> factors{};
  for (size_t index = 0; index < count; ++index) {
    const size_t part = contextual_[index];
    reads[index] = input(inputs, part) + first + 1 + peeks_[part];
    factors[index] = &factors_[part];
  }
  const uint32_t* const all_columns = columns_.data();
  Candidate* const candidates = trellis_.candidates.data();
  Candidate* end = candidates + stage_.label_count() + 1;
  std::array<const int16_t*, kRoom> rows{};
  for (const Buffer<uint32_t>& group : contested_) {
    for (const size_t token : group) {
      for (size_t index = 0; index < count; ++index)
        rows[index] = factors[index]->row(reads[index][token - 1]);
      Offer& offer = trellis_.offers[token];
      Candidate* const begin = end;
      const Candidate* const last = &offered_[offer.begin] + offer.size;
      for (const Candidate* each = &offered_[offer.begin]; each != last; ++each) {
        Candidate candidate = *each;
        const uint32_t* const columns = all_columns + candidate.label * count;
        int32_t most = 0;
        for (size_t index = 0; index < count; ++index) {
          const int32_t weight = rows[index][columns[index]];
          candidate.weight += weight;
          most = std::max(most, weight);
        }
        *end = candidate;
        end += most != Factor::kRuledOut ? 1 : 0;
      }
      if (end == begin) fail_without_result(stage_);
      const auto size = static_cast<uint32_t>(end - begin);
      offer = {size == 1 ? begin->label : static_cast<uint32_t>(begin - candidates), size};
    }
  }
}

void Chooser::weigh_contested(const Inputs& inputs, size_t first) {
  switch (contextual_.size()) {
    case 2:
      return weigh_contested<2>(inputs, first);
    case 3:
      return weigh_contested<3>(inputs, first);
    case 4:
      return weigh_contested<4>(inputs, first);
    case 6:
      return weigh_contested<6>(inputs, first);
    default:
      return weigh_contested<0>(inputs, first);
  }
}

// With no states, each token is a choice of its own.
void Chooser::take_cheapest(Value* output) const {
  for (size_t token = 0; token < trellis_.offers.size(); ++token)
    output[token] = trellis_.offers[token].begin;
  const auto by_weight = [](Candidate left, Candidate right) { return left.weight < right.weight; };
  for (const uint32_t token : unsure_) {
    const Candidate* const begin = &trellis_.candidates[trellis_.offers[token].begin];
    output[token] = std::min_element(begin, begin + trellis_.offers[token].size, by_weight)->label;
  }
}

void Chooser::run(const Inputs& inputs, const Column& words, Value* output) {
  const Value* const keys = lexical_[0] ? words.data() : inputs[0];
  const size_t bound = lexical_[0] ? words_.size() : first_offers_.size();
  if (offers_.size() < bound) offers_.resize(bound);
  if (zeros_.size() < words.size()) zeros_.resize(words.size(), 0);
  for (const size_t part : contextual_) factors_[part].expect_many(words.size());
  if (searcher_) searcher_->expect(words.size());
  Inputs searched(stateful_.size());
  output[0] = 0;
  for (size_t first = 0, last = 0; first + 1 < words.size(); first = last) {
    last = std::min(first + kRunTokens, words.size() - 1);
    while (words[last] != 0) ++last;
    find_offers(inputs, keys + first, last - first + 1);
    if (!are_columns_ordered_ && unsure_.size() > kSampleTokens) order_columns();
    weigh_contested(inputs, first);
    for (size_t index = 0; index < stateful_.size(); ++index)
      searched[index] = input(inputs, stateful_[index]) + first;
    if (!searcher_) {
      take_cheapest(output + first);
    } else if (!searcher_->run(trellis_, searched, output + first)) {
      fail_without_result(stage_);
    }
  }
}

}  // namespace troncon::engine
