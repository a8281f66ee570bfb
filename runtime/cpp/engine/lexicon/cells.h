// Records of cells, which may be in quotes as in CSV.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace troncon::engine {

using Cells = std::vector<std::string>;

// Reads the record that starts at `lines[next]`, and moves `next` past it. In each cell, words are
// parted by one space.
Cells read_record(const std::vector<std::string_view>& lines, size_t& next, char separator);

}  // namespace troncon::engine
