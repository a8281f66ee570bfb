#include "text/blocks.h"

#include <algorithm>

#include "text/utf8.h"

namespace troncon::engine {
namespace {

// Enough work to pay for bringing each table into the cache.
constexpr size_t kTaskBytes = 1 << 19;
constexpr size_t kLeastTaskBytes = 1 << 14;  // Enough to pay for a thread.
constexpr size_t kProbeBytes = 2048;
constexpr size_t kMarginBytes = 256;
constexpr size_t kNone = std::string_view::npos;

// Finds the next CR or LF, and searches no byte twice for either.
class LineEnds {
 public:
  explicit LineEnds(std::string_view text)
      : text_(text), feed_(text.find('\n')), carriage_(text.find('\r')) {}

  // Successive calls must not go back past a line end.
  size_t next(size_t from) {
    if (feed_ < from) feed_ = text_.find('\n', from);
    if (carriage_ < from) carriage_ = text_.find('\r', from);
    return std::min(feed_, carriage_);
  }

 private:
  std::string_view text_;
  size_t feed_;
  size_t carriage_;
};

// Adds the block from `begin` to `end`, which takes up the input as far as `next`.
void add_block(std::string_view input, size_t begin, size_t end, size_t next, Tasks& tasks) {
  if (begin == 0 || tasks.list.back().text.size() >= tasks.full_size)
    tasks.list.push_back({input.substr(begin, 0), {}});
  Task& task = tasks.list.back();
  const size_t base = begin - task.text.size();
  task.blocks.push_back({static_cast<uint32_t>(begin - base), static_cast<uint32_t>(end - base)});
  task.text = input.substr(base, next - base);
}

// Just past the first blank line's own line end, if that comes before `limit`.
size_t blank_line_end(std::string_view input, size_t from, size_t limit, LineEnds& ends) {
  for (size_t at = ends.next(from); at < limit; at = ends.next(at)) {
    const bool is_crlf = input.substr(at, 2) == "\r\n";
    ++at;
    while (at < limit && (input[at] == ' ' || input[at] == '\t')) ++at;
    if (!is_crlf && at < limit && (input[at] == '\n' || input[at] == '\r')) return at + 1;
  }
  return kNone;
}

// Where to cut a paragraph that is too long: at a sentence, or failing that at a token.
size_t long_block_end(std::string_view rest, Segmenter& segmenter) {
  const size_t end = character_start(rest, kBlockBytes);
  size_t last_token = 0;
  for (const size_t probe : {character_start(rest, end - kProbeBytes), size_t{0}}) {
    const Span span{static_cast<uint32_t>(probe), static_cast<uint32_t>(end)};
    const Batch& batch = segmenter.analyse(rest, {span}, false, {});
    const size_t least = probe > 0 ? probe + kMarginBytes : 1;
    for (auto each = batch.sentences.rbegin(); each != batch.sentences.rend(); ++each) {
      if (each->text.begin >= least && each->text.begin <= end - kMarginBytes)
        return each->text.begin;
    }
    if (!batch.sentences.empty())
      last_token = batch.tokens.spans[batch.sentences.back().end - 1].begin;
  }
  return last_token > 0 ? last_token : end;
}

}  // namespace

Tasks::Tasks(size_t bytes, unsigned jobs) {
  const size_t share = bytes / std::max(jobs, 1U);
  const size_t rounds = std::max<size_t>((share + kTaskBytes / 2) / kTaskBytes, 1);
  full_size = std::max(share / rounds + 1, kLeastTaskBytes);
}

size_t add_lines(std::string_view input, bool final, Tasks& tasks, bool& overlong) {
  LineEnds ends(input);
  size_t begin = 0;
  while (begin < input.size()) {
    const size_t end = std::min(ends.next(begin), input.size());
    overlong = end - begin > kLineBytes;
    if (overlong || (!final && (end == input.size() || input.substr(end) == "\r"))) break;
    const size_t next = std::min(end + (input.substr(end, 2) == "\r\n" ? 2 : 1), input.size());
    add_block(input, begin, end, next, tasks);
    begin = next;
  }
  return begin;
}

size_t add_paragraphs(std::string_view input, bool final, Segmenter& segmenter, Tasks& tasks) {
  LineEnds ends(input);
  size_t begin = 0;
  while (begin < input.size()) {
    const size_t limit = std::min(begin + kBlockBytes, input.size());
    const LineEnds before = ends;
    size_t end = blank_line_end(input, begin, limit, ends);
    if (end == kNone && limit < input.size()) {
      ends = before;
      end = begin + long_block_end(input.substr(begin), segmenter);
    } else if (end == kNone) {
      if (!final) break;
      end = limit;
    }
    add_block(input, begin, end, end, tasks);
    begin = end;
  }
  return begin;
}

}  // namespace troncon::engine
