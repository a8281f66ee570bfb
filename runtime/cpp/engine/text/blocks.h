// Cuts input into blocks that can be analysed apart: lines, or paragraphs of bounded size.
#pragma once

#include <string_view>
#include <vector>

#include "text/segmenter.h"

namespace troncon::engine {

constexpr size_t kLineBytes = 1 << 20;
constexpr size_t kBlockBytes = 1 << 16;

// Successive blocks, as spans of `text`: as much work as one thread takes at a time.
struct Task {
  std::string_view text;
  std::vector<Span> blocks;
};

// Tasks, and the size at which one is closed.
struct Tasks {
  // For so many bytes of input, to be shared evenly between jobs.
  Tasks(size_t bytes, unsigned jobs);

  size_t full_size;
  std::vector<Task> list;
};

// Appends tasks for all that is settled, and returns the number of bytes in them.
// It stops at an overlong line, and says so.
size_t add_lines(std::string_view input, bool final, Tasks& tasks, bool& overlong);
size_t add_paragraphs(std::string_view input, bool final, Segmenter& segmenter, Tasks& tasks);

}  // namespace troncon::engine
