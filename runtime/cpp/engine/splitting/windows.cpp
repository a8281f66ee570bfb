#include "splitting/windows.h"

namespace troncon::engine {

const Batch& Windows::analyse(std::string_view text, const std::vector<Span>& windows, bool lines,
                              const std::vector<TierId>& tiers, Segmenter& segmenter) {
  joined_.clear();
  blocks_.clear();
  Tasks tasks(0, 1);
  for (const Span window : windows) {
    const std::string_view bytes = text.substr(window.begin, window.end - window.begin);
    bool overlong = false;
    tasks.list.clear();
    lines ? add_lines(bytes, true, tasks, overlong) : add_paragraphs(bytes, true, segmenter, tasks);
    if (overlong) throw InputError("a line is longer than 1 MiB");
    for (const Task& task : tasks.list) {
      const auto base = static_cast<uint32_t>(joined_.size());
      for (const Span block : task.blocks)
        blocks_.push_back({base + block.begin, base + block.end});
      joined_.append(task.text);
    }
  }

  const Batch& batch = segmenter.analyse(joined_, blocks_, lines, tiers);
  found_.clear();
  firsts_.assign(1, 0);
  auto sentence = batch.sentences.begin();
  uint32_t end = 0;
  for (const Span window : windows) {
    const uint32_t shift = window.begin - end;
    end += window.end - window.begin;
    for (; sentence != batch.sentences.end() && sentence->text.begin < end; ++sentence) {
      if (sentence->first == sentence->end) continue;
      const Span* const spans = batch.tokens.spans.data();
      const Span extent{spans[sentence->first].begin + shift, spans[sentence->end - 1].end + shift};
      found_.push_back({*sentence, shift, extent});
    }
    firsts_.push_back(found_.size());
  }
  return batch;
}

}  // namespace troncon::engine
