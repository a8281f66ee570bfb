// libtroncon for C++17. It is all inline over the C API, so it works with any standard library.
#pragma once

#include <troncon/troncon.h>

#include <cstdint>
#include <memory>
#include <optional>
#include <sstream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace troncon {

inline std::string version() { return troncon_version(); }

class Error : public std::runtime_error {
 public:
  Error(troncon_error_kind kind, const char* message) : std::runtime_error(message), kind_(kind) {}

  troncon_error_kind kind() const noexcept { return kind_; }

 private:
  troncon_error_kind kind_;
};

struct Options {
  std::string alphabet;              // Asks for phones: `ipa`, `espeak`…
  std::string liaison = "standard";  // casual, standard or formal
  bool lines = false;                // Each line is one sentence.
  std::string format = "text";       // For streams: text, jsonl or conllu.
  unsigned jobs = 1;                 // For streams: how many threads to use.
};

// Offsets count bytes in the whole text. A string is empty where JSON Lines has null.
struct Token {
  std::string text;
  size_t start, end;
  std::string spoken, tag, upos, sequence, boundary, ipa, liaison;
};

struct Sentence {
  std::string text;
  size_t start, end;
  std::string modality;
  std::vector<Token> tokens;
};

// Offsets count bytes in the whole text. `boundary` is the one that it ends at, if any.
struct Piece {
  std::string text;
  size_t start, end;
  std::string boundary;
};

// See `troncon_symbol`.
struct Symbol {
  std::string symbol;
  int64_t id = 0;
  std::optional<std::string> respelling = std::nullopt;
};

namespace detail {

template <class T>
using Owned = std::unique_ptr<T, void (*)(T*)>;

inline void check(troncon_error* error) {
  const Owned<troncon_error> owned(error, troncon_error_free);
  if (owned) throw Error(troncon_error_kind_of(error), troncon_error_message(error));
}

inline troncon_options view_of(const Options& options) {
  return {options.alphabet.c_str(), options.liaison.c_str(), options.lines ? 1 : 0,
          options.format.c_str(), options.jobs};
}

inline std::string copy(const char* value) { return value == nullptr ? std::string() : value; }

inline Sentence copy(const troncon_sentence& sentence, std::string_view text) {
  const auto slice = [text](const auto& part) {
    return std::string(text.substr(part.start, part.end - part.start));
  };
  Sentence result{slice(sentence), sentence.start, sentence.end, copy(sentence.modality), {}};
  result.tokens.reserve(sentence.token_count);
  for (size_t index = 0; index < sentence.token_count; ++index) {
    const troncon_token& token = sentence.tokens[index];
    result.tokens.push_back({slice(token), token.start, token.end, copy(token.spoken),
                             copy(token.tag), copy(token.upos), copy(token.sequence),
                             copy(token.boundary), copy(token.ipa), copy(token.liaison)});
  }
  return result;
}

}  // namespace detail

// Runs one grammar. Copies share it, and any number of threads may use it at once.
class Annotator {
 public:
  explicit Annotator(const std::string& archive_path, const std::string& grammar = "fr") {
    troncon_annotator* handle = nullptr;
    detail::check(troncon_open(archive_path.c_str(), grammar.c_str(), &handle));
    handle_.reset(handle, troncon_annotator_free);
  }

  // The bytes are not copied. They must outlive the annotator, its copies and its streams.
  static Annotator from_memory(std::string_view archive, const std::string& grammar = "fr") {
    const char* const bytes = archive.data();
    troncon_annotator* handle = nullptr;
    detail::check(troncon_open_memory(bytes, archive.size(), grammar.c_str(), &handle));
    return Annotator(handle);
  }

  // Another annotator, which obeys this lexicon in place of any other.
  [[nodiscard]] Annotator with_lexicon(const std::string& path) const {
    troncon_annotator* handle = nullptr;
    detail::check(troncon_with_lexicon(handle_.get(), path.c_str(), &handle));
    return Annotator(handle);
  }

  [[nodiscard]] Annotator with_lexicon_table(std::string_view table) const {
    troncon_annotator* handle = nullptr;
    detail::check(troncon_with_lexicon_memory(handle_.get(), table.data(), table.size(), &handle));
    return Annotator(handle);
  }

  // A line for each column of the lexicon that was not read.
  std::string notices() const { return troncon_notices(handle_.get()); }

  std::vector<std::string> alphabets() const {
    std::istringstream line(troncon_alphabets(handle_.get()));
    std::vector<std::string> names;
    for (std::string name; line >> name;) names.push_back(name);
    return names;
  }

  // What the command prints for a whole text.
  std::string render(std::string_view text, const Options& options = {}) const;

  std::vector<Sentence> annotate(std::string_view text, const Options& options = {}) const {
    const troncon_options view = detail::view_of(options);
    troncon_analysis* analysis = nullptr;
    detail::check(troncon_analyse(handle_.get(), text.data(), text.size(), &view, &analysis));
    const detail::Owned<troncon_analysis> owned(analysis, troncon_analysis_free);
    size_t count = 0;
    const troncon_sentence* const found = troncon_sentences(analysis, &count);
    std::vector<Sentence> sentences;
    sentences.reserve(count);
    for (size_t index = 0; index < count; ++index) {
      sentences.push_back(detail::copy(found[index], text));
    }
    return sentences;
  }

  // Like `annotate`, with phones: in IPA, unless the options name an alphabet.
  std::vector<Sentence> phonemize(std::string_view text, Options options = {}) const {
    if (options.alphabet.empty()) options.alphabet = "ipa";
    return annotate(text, options);
  }

 private:
  friend class Splitter;
  friend class Stream;

  explicit Annotator(troncon_annotator* handle) : handle_(handle, troncon_annotator_free) {}

  std::shared_ptr<const troncon_annotator> handle_;
};

// Writes one of the command's formats from text that comes in fragments, cut anywhere.
// Each result lives until the stream's next call.
class Stream {
 public:
  explicit Stream(const Annotator& annotator, const Options& options = {}) {
    const troncon_options view = detail::view_of(options);
    troncon_stream* handle = nullptr;
    detail::check(troncon_stream_open(annotator.handle_.get(), &view, &handle));
    handle_.reset(handle);
  }

  // The output that this fragment settles.
  std::string_view feed(std::string_view fragment) { return send(fragment, 0); }

  // The rest of the output. The stream then starts on a new text.
  std::string_view finish(std::string_view fragment = {}) { return send(fragment, 1); }

 private:
  std::string_view send(std::string_view text, int last) {
    const char* output = nullptr;
    size_t size = 0;
    detail::check(
        troncon_stream_feed(handle_.get(), text.data(), text.size(), last, &output, &size));
    return {output, size};
  }

  detail::Owned<troncon_stream> handle_{nullptr, troncon_stream_free};
};

inline std::string Annotator::render(std::string_view text, const Options& options) const {
  return std::string(Stream(*this, options).finish(text));
}

// Cuts text that comes in fragments into pieces of at most `max_chars` code points, for a voice.
class Splitter {
 public:
  explicit Splitter(const Annotator& annotator, size_t max_chars = 0, size_t min_chars = 0) {
    troncon_splitter* handle = nullptr;
    detail::check(troncon_splitter_open(annotator.handle_.get(), max_chars, min_chars, &handle));
    handle_.reset(handle);
  }

  // The pieces that this fragment settles.
  std::vector<Piece> feed(std::string_view fragment) { return cut(fragment, 0); }

  // The remaining pieces. The splitter then starts on a new text.
  std::vector<Piece> finish(std::string_view fragment = {}) { return cut(fragment, 1); }

 private:
  std::vector<Piece> cut(std::string_view text, int last) {
    const troncon_piece* found = nullptr;
    size_t count = 0;
    detail::check(
        troncon_splitter_feed(handle_.get(), text.data(), text.size(), last, &found, &count));
    std::vector<Piece> pieces;
    for (const troncon_piece* each = found; each != found + count; ++each) {
      pieces.push_back({std::string(each->text, each->end - each->start), each->start, each->end,
                        detail::copy(each->boundary)});
    }
    return pieces;
  }

  detail::Owned<troncon_splitter> handle_{nullptr, troncon_splitter_free};
};

// Turns phones in a voice's alphabet into its model's input. `family` is `piper` or `kokoro`.
class Symbols {
 public:
  Symbols(const std::string& family, const std::vector<Symbol>& entries) {
    std::vector<troncon_symbol> views;
    views.reserve(entries.size());
    for (const auto& [symbol, id, respelling] : entries) {
      views.push_back({symbol.c_str(), id, respelling ? respelling->c_str() : nullptr});
    }
    troncon_symbols* handle = nullptr;
    detail::check(troncon_symbols_open(family.c_str(), views.data(), views.size(), &handle));
    handle_.reset(handle);
  }

  std::vector<int64_t> ids(std::string_view phones) {
    const int64_t* found = nullptr;
    size_t count = 0;
    detail::check(troncon_symbol_ids(handle_.get(), phones.data(), phones.size(), &found, &count));
    return {found, found + count};
  }

  // Each symbol met so far that the model lacks.
  std::string lacking() const { return troncon_symbols_lacking(handle_.get()); }

 private:
  detail::Owned<troncon_symbols> handle_{nullptr, troncon_symbols_free};
};

}  // namespace troncon
