// The engine's front: one grammar of one archive, which any number of threads may use at once.
#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "output/writers.h"
#include "text/blocks.h"

namespace troncon::engine {

// How far a stream has got.
struct Position {
  size_t offset = 0;     // Code points.
  size_t sentences = 0;  // With `lines`, a sentence is a line.
  size_t numbered = 0;   // The last CoNLL-U `sent_id`.
};

// Unless it is `final`, a tail that more input could change is left unused.
struct Input {
  std::string_view bytes;
  bool lines = false;
  bool final = true;
};

// A word of a user's lexicon takes this value for this field. The field `phrase` comes first
// for a word of several tokens, and its value is how that phrase is listed.
struct Override {
  std::string field;
  std::string word;
  std::string value;
};

// Input that is cut into tasks, each with its offset, and is still to be rendered.
struct Plan {
  bool lines;
  std::vector<Task> tasks;
  std::vector<size_t> offsets;
  size_t used;  // Bytes.
};

class Engine {
 public:
  // The cache gives the batch's strings. `offset` counts the code points before its text.
  using Visitor = std::function<void(const Batch&, const WordCache&, size_t offset)>;

  Engine(Bytes archive, const std::string& grammar, const std::vector<Override>& overrides = {},
         Checksums checksums = Checksums::kVerify);

  const Archive& archive() const { return archive_; }
  const Grammar& grammar() const { return grammar_; }

  // These two return how many bytes they used. They stop short of an overlong line, and throw when
  // it comes first. The result is the same for any number of jobs.
  size_t analyse(Input input, const std::vector<TierId>& tiers, Position& position,
                 const Visitor& visit) const;
  size_t render(Input input, const Layout& layout, unsigned jobs, Position& position,
                std::string& output) const;

  // `render` in two steps, of which only the first waits for the input before. The bytes must stay
  // until the second. It numbers sentences from 1, so it does not suit CoNLL-U.
  Plan plan(Input input, Position& position) const;
  void render(const Plan& plan, const Layout& layout, std::string& output) const;

  // Renders whole documents, each counted from its own start.
  std::vector<std::string> render_each(const std::vector<std::string_view>& documents, bool lines,
                                       const Layout& layout, unsigned jobs) const;

  void with_segmenter(const std::function<void(Segmenter&)>& use) const;

  // Lends a cascade that is bound to the caller's own tokens, as one sentence.
  void with_tokens(std::string_view text, const std::vector<Span>& spans,
                   const std::function<void(Cascade&)>& use) const;

 private:
  // What one thread needs. Its caches outlive a call.
  struct Session {
    Session(const Grammar& grammar, const Overrides& overrides) : segmenter(grammar, overrides) {}

    Segmenter segmenter;
    Layout layout;
    std::unique_ptr<Writer> writer;
    Output output;
  };

  // Where a task's output lies in its session's.
  struct Written {
    const Output* output;
    size_t begin, end, first_slot, end_slot, sentences;
  };

  class Sessions;

  Overrides keyed_overrides(const std::vector<Override>& overrides) const;
  static size_t add_tasks(Input input, size_t line, Session& session, Tasks& tasks);
  static Plan plan(Input input, unsigned jobs, Position& position, Session& session);
  void render(const Plan& plan, const Layout& layout, Sessions& sessions, Position& position,
              std::string& output) const;
  std::vector<Written> write(const std::vector<Task>& tasks, const std::vector<size_t>& offsets,
                             bool lines, const Layout& layout, Sessions& sessions) const;
  static void append(const Written& written, Position& position, std::string& output);

  Archive archive_;
  Grammar grammar_;
  Overrides overrides_;
  mutable std::mutex mutex_;
  mutable std::vector<std::unique_ptr<Session>> idle_;  // Guarded by `mutex_`.
};

}  // namespace troncon::engine
