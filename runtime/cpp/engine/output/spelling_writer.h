// What the formats that write tiers' values have in common.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "output/escapes.h"
#include "output/writers.h"
#include "text/utf8.h"

namespace troncon::engine {

// How a format spells each value of a tier. Each is worked out once.
class Spellings {
 public:
  struct Style {
    Escape escape;
    std::string before;
    std::string after;
    std::string null;  // The whole spelling of the label `_` or the empty string.
    std::string (*rewrite)(std::string_view) = nullptr;  // Applied before the escapes.
  };

  Spellings(const WordCache& cache, TierId tier, Style style)
      : cache_(cache), tier_(tier), style_(std::move(style)) {}

  // To be called before each batch.
  void refresh() {
    if (std::exchange(generation_, cache_.generation()) == cache_.generation()) return;
    places_.clear();
    spelled_.clear();
  }

  std::string_view operator[](Value value) {
    if (value >= places_.size() || places_[value].begin == kUnspelled) spell(value);
    return {spelled_.view().data() + places_[value].begin,
            places_[value].end - places_[value].begin};
  }

  // Finds where a column's values are spelled in `bytes()`.
  void find(const Value* values, size_t size, Buffer<Span>& places) {
    places.resize(size);
    for (size_t token = 0; token < size; ++token) {
      const Value value = values[token];
      if (value >= places_.size() || places_[value].begin == kUnspelled) spell(value);
      places[token] = places_[value];
    }
  }
  const char* bytes() const { return spelled_.view().data(); }

  void write(Value value, Output& output) {
    const std::string_view text = (*this)[value];
    output.commit(copy_padded(output.room(text.size()), text));
  }

 private:
  static constexpr uint32_t kUnspelled = UINT32_MAX;

  [[gnu::noinline]] void spell(Value value) {
    const std::string_view text = value != 0 ? cache_.decode(tier_, value) : "";
    const auto begin = static_cast<uint32_t>(spelled_.size());
    if (text.empty()) {
      spelled_ << style_.null;
    } else {
      const std::string rewritten = style_.rewrite != nullptr ? style_.rewrite(text) : "";
      write_escaped(rewritten.empty() ? text : rewritten, style_.escape, spelled_ << style_.before);
      spelled_ << style_.after;
    }
    if (places_.size() <= value) places_.resize(size_t{value} * 2 + 1, {kUnspelled, 0});
    places_[value] = {begin, static_cast<uint32_t>(spelled_.size())};
  }

  const WordCache& cache_;
  TierId tier_;
  Style style_;
  size_t generation_ = 0;
  std::vector<Span> places_;
  Output spelled_;
};

// A writer that spells each of its columns.
class SpellingWriter : public Writer {
 public:
  explicit SpellingWriter(const WordCache& cache) : cache_(cache) {}

  void write(const Batch& batch, size_t offset, Output& output) override {
    for (Spellings& each : spellings_) each.refresh();
    code_points_before_ = {batch.text, offset};
    for (const Sentence& sentence : batch.sentences) write_sentence(batch, sentence, output);
  }

 protected:
  virtual void write_sentence(const Batch& batch, const Sentence& sentence, Output& output) = 0;

  void add_column(TierId tier, Spellings::Style style) {
    tiers_.push_back(tier);
    spellings_.emplace_back(cache_, tier, std::move(style));
  }

  std::string_view spelling(const Batch& batch, size_t column, size_t token) {
    return spellings_[column][batch.columns[column][token]];
  }

  void write_value(const Batch& batch, size_t column, size_t token, Output& output) {
    spellings_[column].write(batch.columns[column][token], output);
  }

  static bool is_glued_to_next(const Batch& batch, size_t token) {
    return batch.tokens.spans[token].end == batch.tokens.spans[token + 1].begin;
  }

  CodePointCounter code_points_before_;

 private:
  const WordCache& cache_;
  std::vector<Spellings> spellings_;
};

}  // namespace troncon::engine
