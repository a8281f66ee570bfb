#include "output/writers.h"

#include <optional>
#include <stdexcept>
#include <utility>

#include "output/chunk_writer.h"
#include "output/escapes.h"
#include "text/composition.h"
#include "text/utf8.h"

namespace troncon::engine {
namespace {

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

  void write(Value value, Output& output) {
    const std::string_view text = (*this)[value];
    output.commit(copy_padded(output.room(text.size()), text));
  }

 private:
  static constexpr uint32_t kUnspelled = UINT32_MAX;

  void spell(Value value) {
    const std::string_view text = cache_.decode(tier_, value);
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

// Phones, with `|` at a minor boundary and `‖` at any stronger one. A liaison hides a `|`.
class PhoneWriter : public SpellingWriter {
 public:
  PhoneWriter(const Grammar& grammar, const WordCache& cache, const Layout& layout)
      : SpellingWriter(cache), pause_(layout.alphabet == "sampa" ? " ||" : " \xE2\x80\x96") {
    const auto [phones, liaison] = phone_tiers(grammar, layout);
    add_column(phones, {Escape::kOneLine, "", "", ""});
    add_column(liaison, {Escape::kOneLine, "", "", ""});
    add_column(grammar.label_tier("boundary"), {Escape::kOneLine, "", "", ""});
  }

 private:
  enum : uint8_t { kPhones, kLiaison, kBoundary };

  void write_sentence(const Batch& batch, const Sentence& sentence, Output& output) override {
    std::string_view mark;
    uint32_t spoken_end = 0;
    for (size_t token = sentence.first; token < sentence.end; ++token) {
      if (!spelling(batch, kPhones, token).empty()) {
        const Span span = batch.tokens.spans[token];
        if (spoken_end != 0 && (!mark.empty() || span.begin != spoken_end)) output << mark << " ";
        write_value(batch, kPhones, token, output);
        mark = "";
        spoken_end = span.end;
      }
      const std::string_view boundary = spelling(batch, kBoundary, token);
      const bool linked = boundary == "fm" && !spelling(batch, kLiaison, token).empty();
      if (!boundary.empty() && spoken_end != 0 && mark != pause_ && !linked)
        mark = boundary == "fm" ? " |" : pause_;
    }
    output << mark << "\n";
  }

  std::string_view pause_;
};

// Phones and punctuation, as a neural voice takes them. The archive says how each is spaced.
class VoiceWriter : public SpellingWriter {
 public:
  VoiceWriter(const Grammar& grammar, const WordCache& cache, const Layout& layout)
      : SpellingWriter(cache) {
    const TierId spacing = grammar.label_tier(spacing_field(layout));
    add_column(phone_tiers(grammar, layout).first, {Escape::kOneLine, "", "", ""});
    tiers_.push_back(spacing);
    for (const std::string_view label : grammar.stage(spacing).labels())
      spacings_.push_back(spacing_named(label));
  }

  static std::string spacing_field(const Layout& layout) { return "spacing." + layout.alphabet; }

 private:
  enum : uint8_t { kPhones, kSpacing };
  enum Spacing : uint8_t { kAsWritten, kApart, kLeft, kRight, kMark, kPause };

  static Spacing spacing_named(std::string_view label) {
    if (label == "left") return kLeft;
    if (label == "right") return kRight;
    if (label == "mark") return kMark;
    if (label == "pause") return kPause;
    return label == "_" ? kAsWritten : kApart;
  }

  void write_sentence(const Batch& batch, const Sentence& sentence, Output& output) override {
    const auto spacing_of = [&](size_t at) { return spacings_[batch.columns[kSpacing][at] - 1]; };
    const size_t none = sentence.end;
    size_t last = none;
    size_t pause = none;
    for (size_t token = sentence.first; token < sentence.end; ++token) {
      if (spelling(batch, kPhones, token).empty()) continue;
      const Spacing own = spacing_of(token);
      if (last == none && (own == kMark || own == kPause)) continue;
      const Spacing before = last == none ? kRight : spacing_of(last);
      if (own == kPause) {
        if (pause == none && before != kMark && before != kRight) pause = token;
        continue;
      }
      bool repeats = false;
      if (own == kMark) {
        repeats =
            before == kMark && spelling(batch, kPhones, last) == spelling(batch, kPhones, token);
      } else if (pause != none) {
        output << spelling(batch, kPhones, pause) << " ";
      } else if (own != kLeft && before != kRight) {
        const bool touches = batch.tokens.spans[last].end == batch.tokens.spans[token].begin;
        if (own != kAsWritten || before != kAsWritten || !touches) output << " ";
      }
      if (!repeats) write_value(batch, kPhones, token, output);
      last = token;
      pause = none;
    }
    output << "\n";
  }

  std::vector<Spacing> spacings_;  // By label, from 1.
};

class JsonWriter : public SpellingWriter {
 public:
  JsonWriter(const Grammar& grammar, const WordCache& cache, const Layout& layout)
      : SpellingWriter(cache) {
    add_column(grammar.tier("modality"), {Escape::kJson, "", "", "assertive"});
    add_column(kText, {Escape::kJson, R"({"text": ")", R"(", "start": )", ""});
    for (const char* name : {"spoken", "tag", "upos", "sequence", "boundary"})
      add_field(name, grammar.tier(name));
    if (!layout.alphabet.empty()) {
      const auto [phones, liaison] = phone_tiers(grammar, layout);
      add_field("ipa", phones);
      add_field("liaison", liaison);
    }
  }

 private:
  enum : uint8_t { kModality, kWord, kFirstField };

  void add_field(const std::string& name, TierId tier) {
    const std::string key = ", \"" + name + "\": ";
    add_column(tier, {Escape::kJson, key + '"', "\"", key + "null"});
  }

  void write_sentence(const Batch& batch, const Sentence& sentence, Output& output) override {
    const size_t start = code_points_before_(sentence.text.begin);
    write_escaped(batch.text_of(sentence.text), Escape::kJson, output << R"({"text": ")");
    output << R"(", "start": )" << start << R"(, "modality": ")"
           << (sentence.first < sentence.end ? spelling(batch, kModality, sentence.end - 1)
                                             : "assertive")
           << R"(", "tokens": [)";
    for (size_t token = sentence.first; token < sentence.end; ++token) {
      const Span span = batch.tokens.spans[token];
      if (token > sentence.first) output << ", ";
      write_value(batch, kWord, token, output);
      output << code_points_before_(span.begin) - start << R"(, "end": )";
      output << code_points_before_(span.end) - start;
      for (size_t column = kFirstField; column < tiers_.size(); ++column)
        write_value(batch, column, token, output);
      output << "}";
    }
    output << "]}\n";
  }
};

class ConlluWriter : public SpellingWriter {
 public:
  ConlluWriter(const Grammar& grammar, const WordCache& cache) : SpellingWriter(cache) {
    add_column(kText, {Escape::kOneLine, "", "", "", conllu_form});
    add_column(grammar.tier("upos"), {Escape::kOneLine, "", "", "_"});
    add_column(grammar.tier("tag"), {Escape::kOneLine, "", "", "_"});
    add_column(grammar.tier("boundary"), {Escape::kOneLine, "Boundary=", "", ""});
    add_column(grammar.tier("sequence"), {Escape::kOneLine, "Sequence=", "", ""});
  }

 private:
  enum : uint8_t { kWord, kUpos, kTag, kBoundary, kSequence };

  void write_text(const Batch& batch, const Sentence& sentence, Output& output) {
    const size_t start = output.size();
    bool is_composed = true;  // Each form is, but one may start with an accent.
    for (size_t token = sentence.first; token < sentence.end; ++token) {
      if (token > sentence.first && !is_glued_to_next(batch, token - 1)) {
        output << " ";
      } else if (may_compose_backward(spelling(batch, kWord, token))) {
        is_composed = false;
      }
      write_value(batch, kWord, token, output);
    }
    if (is_composed) return;
    const std::string text = composed(code_points(output.view().substr(start)));
    output.commit(output.view().data() + start);
    output << text;
  }

  void write_sentence(const Batch& batch, const Sentence& sentence, Output& output) override {
    if (sentence.first == sentence.end) return;  // The format has no empty sentence.
    output << "# sent_id = ";
    output.number_slots.push_back(output.size());
    output << "\n# text = ";
    write_text(batch, sentence, output);
    output << "\n";
    for (size_t token = sentence.first; token < sentence.end; ++token) {
      output << token - sentence.first + 1 << "\t" << spelling(batch, kWord, token) << "\t_\t"
             << spelling(batch, kUpos, token) << "\t" << spelling(batch, kTag, token)
             << "\t_\t_\t_\t_\t";
      const bool glued = token + 1 < sentence.end && is_glued_to_next(batch, token);
      std::string_view separator;
      for (const std::string_view note :
           {spelling(batch, kBoundary, token), spelling(batch, kSequence, token),
            std::string_view(glued ? "SpaceAfter=No" : "")}) {
        if (!note.empty()) output << std::exchange(separator, "|") << note;
      }
      output << (separator.empty() ? "_\n" : "\n");
    }
    output << "\n";
  }
};

}  // namespace

std::pair<TierId, TierId> phone_tiers(const Grammar& grammar, const Layout& layout) {
  const std::string name = layout.alphabet + "." + layout.liaison;
  const std::optional<TierId> phones = grammar.find(name);
  // A grammar with phones owes these two. Any other name is the caller's guess.
  if (!phones && layout.alphabet != "ipa" && layout.alphabet != "sampa") {
    throw std::invalid_argument("no alphabet '" + layout.alphabet + "' in the grammar " +
                                grammar.name());
  }
  if (!phones) throw ArchiveError("the grammar " + grammar.name() + " has no phones for " + name);
  const std::optional<TierId> own = grammar.find("liaison." + name);
  return {*phones, own ? *own : grammar.tier("liaison." + layout.liaison)};
}

std::unique_ptr<Writer> make_writer(const Grammar& grammar, const WordCache& cache,
                                    const Layout& layout) {
  if (layout.format == "jsonl") return std::make_unique<JsonWriter>(grammar, cache, layout);
  if (layout.format == "conllu") return std::make_unique<ConlluWriter>(grammar, cache);
  if (layout.format != "text") throw InputError("no format " + layout.format);
  if (layout.alphabet.empty()) return std::make_unique<ChunkWriter>(grammar, cache);
  if (grammar.find(VoiceWriter::spacing_field(layout)))
    return std::make_unique<VoiceWriter>(grammar, cache, layout);
  return std::make_unique<PhoneWriter>(grammar, cache, layout);
}

}  // namespace troncon::engine
