// Cuts input into blocks that can be analysed apart: lines, or paragraphs of bounded size.
#pragma once

#include <string_view>
#include <vector>

#include "segmenter.h"

namespace troncon::engine {

constexpr size_t kLineBytes = 1 << 20;
constexpr size_t kBlockBytes = 1 << 16;

// Successive blocks, as spans of `text`: as much work as one thread takes at a time.
struct Task {
  std::string_view text;
  std::vector<Span> blocks;
};

// Appends tasks for all that is settled, and returns the number of bytes in them.
// It stops at an overlong line, and says so.
size_t cut_lines(std::string_view input, bool final, std::vector<Task>& tasks, bool& overlong);
size_t cut_paragraphs(std::string_view input, bool final, Segmenter& segmenter,
                      std::vector<Task>& tasks);

}  // namespace troncon::engine
