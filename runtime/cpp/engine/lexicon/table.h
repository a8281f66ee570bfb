// The rows of a user's lexicon, as an editor or a spreadsheet saves them.
#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace troncon::engine {

struct Row {
  size_t line = 0;
  std::string word, tag, spoken, ipa;
};

using Notify = std::function<void(const std::string&)>;

// The table is UTF-8, with LF line ends. An InputError, also one from `take`, and each notice
// start with the number of their line.
void read_rows(std::string_view table, const std::function<void(const Row&)>& take,
               const Notify& notify);

}  // namespace troncon::engine
