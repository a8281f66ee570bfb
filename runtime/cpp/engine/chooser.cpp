#include "chooser.h"

#include <algorithm>

namespace troncon::engine {

Chooser::Chooser(const Grammar& grammar, const Stage& stage) : stage_(stage) {
  factors_.reserve(stage.parts.size());
  for (const Part& part : stage.parts) {
    const size_t index = factors_.size();
    const bool stateless = factors_.emplace_back(grammar, stage, part).is_stateless();
    lexical_.push_back(stateless && part.reads.size() == 1 && part.reads[0].offset == 0 &&
                       grammar.stage(part.reads[0].tier).lexical && (index == 0 || lexical_[0]));
    if (!stateless) {
      stateful_.push_back(index);
    } else if (index > 0 && !lexical_[index]) {
      contextual_.push_back(index);
    }
  }
  if (!factors_[0].is_stateless() || stateful_.size() > kMostStateful) {
    throw ArchiveError("stage " + std::string(stage.name) +
                       " has a first factor with states, or more than 8 such factors");
  }
  first_candidates_.resize(grammar.width(stage.parts[0].reads[0]) + 1);
}

void Chooser::forget_words() {
  offers_.clear();
  candidates_.clear();
}

// The candidates for a word, with the weights of all lexical factors, or else for a label.
Chooser::Offer Chooser::offer(const std::vector<const Value*>& inputs, Value key) {
  const Value read = lexical_[0] ? inputs[0][key] : key;
  std::vector<Candidate>& listed = first_candidates_[read];
  if (listed.empty()) {
    const int32_t* const weights = factors_[0].weights(read);
    for (Label label = 1; label <= stage_.label_count(); ++label) {
      if (weights[label] != Factor::kRuledOut) listed.push_back({label, weights[label]});
    }
  }
  const size_t begin = candidates_.size();
  for (Candidate candidate : listed) {
    for (size_t part = 1; part < factors_.size() && candidate.label != 0; ++part) {
      if (!lexical_[part]) continue;
      const int32_t weight = factors_[part].weights(inputs[part][key])[candidate.label];
      candidate = weight == Factor::kRuledOut
                      ? Candidate{}
                      : Candidate{candidate.label, candidate.weight + weight};
    }
    if (candidate.label != 0) candidates_.push_back(candidate);
  }
  if (offers_.size() <= key) offers_.resize(size_t{key} * 2);
  return offers_[key] = {static_cast<uint32_t>(begin),
                         static_cast<uint32_t>(candidates_.size() - begin)};
}

// Decodes one sentence at a time. `kStateful` is at least the number of stateful factors.
template <size_t kStateful>
class Chooser::Search {
 public:
  Search(Chooser& chooser, const std::vector<const Value*>& inputs)
      : chooser_(chooser), inputs_(inputs) {}

  void run(const Column& words, Value* output) {
    const Value* const keys = chooser_.lexical_[0] ? words.data() : inputs_[0];
    output[0] = 0;
    restart();
    for (size_t token = 1; token < words.size(); ++token) {
      if (words[token] != 0) {
        const Value key = keys[token];
        const bool known =
            key < chooser_.offers_.size() && chooser_.offers_[key].size != UINT32_MAX;
        advance(token, known ? chooser_.offers_[key] : chooser_.offer(inputs_, key));
      } else {
        output[token] = 0;
        if (words[token - 1] != 0) finish(output + token);
        restart();
      }
    }
  }

 private:
  using Path = Hypothesis<kStateful>;

  size_t stateful() const {
    return kStateful == kMostStateful ? chooser_.stateful_.size() : kStateful;
  }

  Value read(size_t part, size_t token) const {
    return inputs_[part] != nullptr ? inputs_[part][token] : 0;
  }

  void restart() {
    paths_.resize(std::max<size_t>(paths_.size(), 256));
    paths_[0] = {};
    begin_ = 0;
    end_ = 1;
  }

  void advance(size_t token, Offer offer) {
    const uint32_t live = end_ - begin_;
    if (paths_.size() < end_ + size_t{live} * offer.size)
      paths_.resize(2 * (end_ + size_t{live} * offer.size));
    if (rows_.size() < live) rows_.resize(size_t{live} * 2);
    Path* const paths = paths_.data();
    for (size_t index = 0; index < stateful(); ++index) {
      const size_t part = chooser_.stateful_[index];
      const Value label = read(part, token);
      for (uint32_t from = 0; from < live; ++from) {
        rows_[from][index] =
            chooser_.factors_[part].moves(paths[begin_ + from].states[index], label);
      }
    }
    std::array<const int32_t*, 64> contexts;  // NOLINT(cppcoreguidelines-pro-type-member-init)
    size_t context_count = 0;
    for (const size_t part : chooser_.contextual_) {
      contexts[context_count++] = chooser_.factors_[part].weights(read(part, token));
    }

    uint32_t end = end_;
    for (uint32_t index = offer.begin; index < offer.begin + offer.size; ++index) {
      const Candidate candidate = chooser_.candidates_[index];
      Cost own = candidate.weight;
      for (size_t context = 0; context < context_count; ++context)
        own += contexts[context][candidate.label];
      if (own >= Factor::kRuledOut / 2) continue;
      const uint32_t rivals = end;
      for (uint32_t from = 0; from < live; ++from) {
        Path path{own, begin_ + from, candidate.label, {}};
        for (size_t factor = 0; factor < stateful(); ++factor) {
          const Factor::Move move = rows_[from][factor][candidate.label];
          path.cost += move.weight;
          path.states[factor] = move.state;
        }
        if (path.cost >= Factor::kRuledOut / 2) continue;
        path.cost += paths[path.previous].cost;
        uint32_t rival = rivals;
        while (rival < end && !same_states(paths[rival], path)) ++rival;
        if (rival == end) {
          paths[end++] = path;
        } else if (path.cost < paths[rival].cost ||
                   (path.cost == paths[rival].cost &&
                    precedes(path.previous, paths[rival].previous))) {
          paths[rival] = path;
        }
      }
    }
    if (end == end_) fail_without_result(chooser_.stage_);
    begin_ = end_;
    end_ = end;
  }

  static bool same_states(const Path& left, const Path& right) {
    uint32_t difference = 0;
    for (size_t factor = 0; factor < kStateful; ++factor)
      difference |= left.states[factor] ^ right.states[factor];
    return difference == 0;
  }

  // Whether one path's labels come before another's in dictionary order. They are equally long.
  bool precedes(uint32_t left, uint32_t right) const {
    bool before = false;
    for (; left != right; left = paths_[left].previous, right = paths_[right].previous) {
      if (paths_[left].label != paths_[right].label)
        before = paths_[left].label < paths_[right].label;
    }
    return before;
  }

  // Writes the best path's labels backward from `end`.
  void finish(Value* end) {
    Cost least = kNever;
    uint32_t best = 0;
    for (uint32_t index = begin_; index < end_; ++index) {
      Cost cost = paths_[index].cost;
      for (size_t factor = 0; factor < stateful() && cost != kNever; ++factor) {
        const Cost last =
            chooser_.factors_[chooser_.stateful_[factor]].final_cost(paths_[index].states[factor]);
        cost = last == kNever ? kNever : cost + last;
      }
      if (cost < least || (cost == least && cost != kNever && precedes(index, best))) {
        least = cost;
        best = index;
      }
    }
    if (least == kNever) fail_without_result(chooser_.stage_);
    for (; best != 0; best = paths_[best].previous) *--end = paths_[best].label;
  }

  Chooser& chooser_;
  const std::vector<const Value*>& inputs_;
  Buffer<Path> paths_;  // Those from `begin_` to `end_` are live.
  Buffer<std::array<const Factor::Move*, kStateful>> rows_;
  uint32_t begin_ = 0;
  uint32_t end_ = 0;
};

void Chooser::run(const std::vector<const Value*>& inputs, const Column& words, Value* output) {
  switch (stateful_.size()) {
    case 1:
      return Search<1>(*this, inputs).run(words, output);
    case 2:
      return Search<2>(*this, inputs).run(words, output);
    case 3:
      return Search<3>(*this, inputs).run(words, output);
    default:
      return Search<kMostStateful>(*this, inputs).run(words, output);
  }
}

std::vector<std::vector<Weighing>> Chooser::weigh(const std::vector<const Value*>& inputs,
                                                  const Column& words, const Column& chosen) {
  const size_t end = words.size() - 1;
  const auto move = [&](size_t part, uint32_t state, size_t token, Label label) {
    const size_t at = lexical_[part] ? words[token] : token;
    return factors_[part].moves(state, inputs[part] != nullptr ? inputs[part][at] : 0)[label];
  };
  // The weight of a label, plus what it changes later, until the chosen path is met again.
  const auto effect = [&](size_t part, uint32_t state, size_t token,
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
  std::vector<uint32_t> states(factors_.size());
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
