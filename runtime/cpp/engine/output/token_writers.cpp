#include "output/token_writers.h"

#include "output/spelling_writer.h"
#include "text/composition.h"

namespace troncon::engine {
namespace {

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

std::unique_ptr<Writer> make_json_writer(const Grammar& grammar, const WordCache& cache,
                                         const Layout& layout) {
  return std::make_unique<JsonWriter>(grammar, cache, layout);
}

std::unique_ptr<Writer> make_conllu_writer(const Grammar& grammar, const WordCache& cache) {
  return std::make_unique<ConlluWriter>(grammar, cache);
}

}  // namespace troncon::engine
