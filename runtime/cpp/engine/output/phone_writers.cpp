#include "output/phone_writers.h"

#include <array>

#include "output/spelling_writer.h"

namespace troncon::engine {
namespace {

// Phones, with `|` at a minor boundary and `‖` at any stronger one. A liaison hides a `|`.
class PhoneWriter : public SpellingWriter {
 public:
  PhoneWriter(const Grammar& grammar, const WordCache& cache, const Layout& layout)
      : SpellingWriter(cache) {
    const auto [phones, liaison] = phone_tiers(grammar, layout);
    add_column(phones, {Escape::kOneLine, "", "", ""});
    add_column(liaison, {Escape::kOneLine, "", "", ""});
    tiers_.push_back(grammar.label_tier("boundary"));
    for (const std::string_view label : grammar.stage(tiers_.back()).labels())
      joints_.push_back(label == "_" || label.empty() ? kTouching
                        : label == "fm"               ? kMinor
                                                      : kPause);
    texts_ = {Text{"", 0}, {"", 0}, {" ", 1}, {" | ", 3}, {" \xE2\x80\x96 ", 5}};
    if (layout.alphabet == "sampa") texts_[kPause] = {" || ", 4};
    if (layout.alphabet == "arpabet") {  // Its phones are spaced, so two spaces part words.
      texts_[kTouching] = {" ", 1};
      texts_[kSpace] = {"  ", 2};
    }
  }

 private:
  enum : uint8_t { kPhones, kLiaison, kBoundary };
  // What parts two words. The last one that applies is written.
  enum Joint : uint8_t { kLineStart, kTouching, kSpace, kMinor, kPause };

  struct Text {
    std::array<char, 7> bytes;
    uint8_t size;
  };

  // A joint is always written, and kept only by moving past it, so no branch is mispredicted.
  void write_sentence(const Batch& batch, const Sentence& sentence, Output& output) override {
    const Span* const spans = batch.tokens.spans.data();
    const Value* const boundaries = batch.columns[kBoundary];
    size_t token = sentence.first;
    while (token < sentence.end && spelling(batch, kPhones, token).empty()) ++token;
    size_t joint = kLineStart;
    uint32_t spoken_end = spans[token].begin;
    for (; token < sentence.end; ++token) {
      const std::string_view phones = spelling(batch, kPhones, token);
      const size_t is_spoken = phones.empty() ? 0 : SIZE_MAX;
      const size_t gap = kSpace * static_cast<size_t>(spans[token].begin != spoken_end);
      const Text& text = texts_[std::max(joint, gap)];
      char* const at = output.room(sizeof(Text) + phones.size());
      std::memcpy(at, &text, sizeof(Text));
      output.commit(copy_padded(at + (text.size & is_spoken), phones));
      spoken_end ^= (spoken_end ^ spans[token].end) & is_spoken;
      const size_t own = joints_[boundaries[token] - 1];
      const bool is_linked = !spelling(batch, kLiaison, token).empty() && own == kMinor;
      joint = std::max<size_t>(joint & ~is_spoken, is_linked ? size_t{kTouching} : own);
    }
    if (joint >= kMinor)
      output << std::string_view(texts_[joint].bytes.data(), texts_[joint].size - 1);
    output << "\n";
  }

  std::vector<Joint> joints_;  // By boundary label, from 1.
  std::array<Text, kPause + 1> texts_{};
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

}  // namespace

std::unique_ptr<Writer> make_phone_writer(const Grammar& grammar, const WordCache& cache,
                                          const Layout& layout) {
  if (grammar.find(VoiceWriter::spacing_field(layout)))
    return std::make_unique<VoiceWriter>(grammar, cache, layout);
  return std::make_unique<PhoneWriter>(grammar, cache, layout);
}

}  // namespace troncon::engine
