#include "output/phone_writers.h"

#include <array>

#include "output/spelling_writer.h"

namespace troncon::engine {
namespace {

// Phones, with `|` at a minor boundary and `‖` at any stronger one. A liaison hides a `|`.
class PhoneWriter : public Writer {
 public:
  PhoneWriter(const Grammar& grammar, const WordCache& cache, std::pair<TierId, TierId> tiers,
              const std::string& alphabet)
      : phones_(cache, tiers.first, {Escape::kOneLine, "", "", ""}),
        liaisons_(cache, tiers.second, {Escape::kOneLine, "", "", ""}) {
    tiers_ = {tiers.first, tiers.second, grammar.label_tier("boundary")};
    for (const std::string_view label : grammar.stage(tiers_.back()).labels())
      joints_.push_back(label == "_" || label.empty() ? kTouching
                        : label == "fm"               ? kMinor
                                                      : kPause);
    texts_ = {Text{"", 0}, {"", 0}, {" ", 1}, {" | ", 3}, {" \xE2\x80\x96 ", 5}};
    if (alphabet == "sampa") texts_[kPause] = {" || ", 4};
    if (alphabet == "arpabet") {  // Its phones are spaced, so two spaces part words.
      texts_[kTouching] = {" ", 1};
      texts_[kSpace] = {"  ", 2};
    }
  }

  void write(const Batch& batch, size_t /*offset*/, Output& output) override {
    phones_.refresh();
    liaisons_.refresh();
    phones_.find(batch.columns[kPhones], batch.tokens.size(), phone_places_);
    liaisons_.find(batch.columns[kLiaison], batch.tokens.size(), liaison_places_);
    for (const Sentence& sentence : batch.sentences) write_sentence(batch, sentence, output);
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
  void write_sentence(const Batch& batch, const Sentence sentence, Output& output) const {
    const Span* const spans = batch.tokens.spans.data();
    const Value* const boundaries = batch.columns[kBoundary];
    const Span* const phones = phone_places_.data();
    const Span* const liaisons = liaison_places_.data();
    const char* const bytes = phones_.bytes();
    const Joint* const joints = joints_.data();
    size_t token = sentence.first;
    while (token < sentence.end && phones[token].begin == phones[token].end) ++token;
    size_t room = sizeof(Text);
    for (size_t each = token; each < sentence.end; ++each)
      room += sizeof(Text) + phones[each].end - phones[each].begin;

    char* at = output.room(room);
    size_t joint = kLineStart;
    uint32_t spoken_end = spans[token].begin;
    for (; token < sentence.end; ++token) {
      const Span said = phones[token];
      const uint32_t is_spoken = 0 - static_cast<uint32_t>(said.begin != said.end);
      const size_t gap = kSpace * static_cast<size_t>(spans[token].begin != spoken_end);
      const Text& text = texts_[std::max(joint, gap)];
      std::memcpy(at, &text, sizeof(Text));
      at = copy_padded(at + (text.size & is_spoken), {bytes + said.begin, said.end - said.begin});
      spoken_end ^= (spoken_end ^ spans[token].end) & is_spoken;
      const size_t own = joints[boundaries[token] - 1];
      const size_t is_hidden = static_cast<size_t>(own == kMinor) &
                               static_cast<size_t>(liaisons[token].begin != liaisons[token].end);
      joint = std::max<size_t>(joint & ~is_spoken, own - is_hidden * (kMinor - kTouching));
    }
    std::memcpy(at, &texts_[joint], sizeof(Text));
    at += joint >= kMinor ? texts_[joint].size - 1 : 0;
    *at++ = '\n';
    output.commit(at);
  }

  Spellings phones_;
  Spellings liaisons_;
  Buffer<Span> phone_places_;
  Buffer<Span> liaison_places_;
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
  return std::make_unique<PhoneWriter>(grammar, cache, phone_tiers(grammar, layout),
                                       layout.alphabet);
}

}  // namespace troncon::engine
