// Copies the engine's columns into the C API's sentences and tokens.
#include <algorithm>
#include <array>
#include <deque>
#include <string>
#include <vector>

#include "guards.h"

struct troncon_analysis {  // NOLINT(readability-identifier-naming): a C name
  std::vector<troncon_sentence> sentences;
  std::vector<troncon_token> tokens;
  std::deque<std::string> pages;  // Of zero-ended strings. A page never grows past its capacity.
};

namespace troncon::api {
namespace {

using engine::Batch;
using engine::Grammar;
using engine::TierId;
using engine::WordCache;

// The columns after the modality. The last two are there only with an alphabet.
constexpr std::array kMembers = {
    &troncon_token::spoken,   &troncon_token::tag, &troncon_token::upos,   &troncon_token::sequence,
    &troncon_token::boundary, &troncon_token::ipa, &troncon_token::liaison};

std::vector<TierId> tiers_of(const Grammar& grammar, const engine::Layout& layout) {
  std::vector<TierId> tiers;
  tiers.reserve(kMembers.size() + 1);
  for (const char* name : {"modality", "spoken", "tag", "upos", "sequence", "boundary"}) {
    tiers.push_back(grammar.tier(name));
  }
  if (!layout.alphabet.empty()) {
    const auto [phones, liaison] = engine::phone_tiers(grammar, layout);
    tiers.insert(tiers.end(), {phones, liaison});
  }
  return tiers;
}

class Collector {
 public:
  Collector(const std::vector<TierId>& tiers, const char* text, troncon_analysis& analysis)
      : tiers_(tiers), text_(text), analysis_(analysis) {}

  void add(const Batch& batch, const WordCache& cache) {
    const auto base = static_cast<size_t>(batch.text.data() - text_);
    const auto value = [&](size_t column, size_t token) {
      return keep(cache.decode(tiers_[column], batch.columns[column][token]));
    };
    if (analysis_.tokens.empty()) analysis_.tokens.reserve(batch.tokens.size());
    for (const engine::Sentence& sentence : batch.sentences) {
      for (size_t index = sentence.first; index < sentence.end; ++index) {
        troncon_token& token = analysis_.tokens.emplace_back();
        token.start = base + batch.tokens.spans[index].begin;
        token.end = base + batch.tokens.spans[index].end;
        for (size_t column = 1; column < tiers_.size(); ++column) {
          token.*kMembers[column - 1] = value(column, index);
        }
      }
      const size_t count = sentence.end - sentence.first;
      const char* const modality = count == 0 ? nullptr : value(0, sentence.end - 1);
      analysis_.sentences.push_back({base + sentence.text.begin, base + sentence.text.end,
                                     modality == nullptr ? "assertive" : modality, nullptr, count});
    }
  }

  // Points sentences at their tokens, which no longer move.
  void finish() {
    const troncon_token* next = analysis_.tokens.data();
    for (troncon_sentence& sentence : analysis_.sentences) {
      sentence.tokens = next;
      next += sentence.token_count;
    }
  }

 private:
  const char* keep(std::string_view text) {
    constexpr size_t kPageBytes = 4096;
    if (text.empty()) return nullptr;
    std::deque<std::string>& pages = analysis_.pages;
    if (pages.empty() || pages.back().capacity() - pages.back().size() <= text.size()) {
      pages.emplace_back().reserve(std::max(kPageBytes, text.size() + 1));
    }
    const size_t start = pages.back().size();
    pages.back().append(text).push_back('\0');
    return pages.back().data() + start;
  }

  const std::vector<TierId>& tiers_;
  const char* text_;
  troncon_analysis& analysis_;
};

std::unique_ptr<troncon_analysis> analyse(const engine::Engine& engine, std::string_view text,
                                          const Settings& settings) {
  whole_characters(text, true, 0);
  auto analysis = std::make_unique<troncon_analysis>();
  const std::vector<TierId> tiers = tiers_of(engine.grammar(), settings.layout);
  const char* const start = text.data();
  Collector collector(tiers, start, *analysis);
  const engine::Engine::Visitor visit = [&](const Batch& batch, const WordCache& cache, size_t) {
    collector.add(batch, cache);
  };
  // Only an overlong line stops a call short, and the next call reports it.
  for (engine::Position position; !text.empty();) {
    text.remove_prefix(engine.analyse({text, settings.lines, true}, tiers, position, visit));
  }
  collector.finish();
  return analysis;
}

}  // namespace
}  // namespace troncon::api

troncon_error* troncon_analyse(const troncon_annotator* annotator, const char* text, size_t size,
                               const troncon_options* options, troncon_analysis** analysis) {
  using namespace troncon::api;
  return guarded([&] {
    required(analysis, "analysis") = nullptr;
    const auto& engine = *required(annotator, "annotator").engine;
    *analysis = analyse(engine, text_of(text, size, "text"), settings_of(options)).release();
  });
}

const troncon_sentence* troncon_sentences(const troncon_analysis* analysis, size_t* count) {
  if (count != nullptr) *count = analysis == nullptr ? 0 : analysis->sentences.size();
  return analysis == nullptr ? nullptr : analysis->sentences.data();
}

void troncon_analysis_free(troncon_analysis* analysis) { delete analysis; }
