#include "lexicon/table.h"

#include <algorithm>
#include <array>
#include <set>

#include "error.h"
#include "lexicon/cells.h"
#include "text/characters.h"

namespace troncon::engine {
namespace {

// The first five are in their order when there is no header.
enum Heading : uint8_t { kWord, kTag, kSpoken, kIpa, kNote, kUnknown, kNoHeading };

// Headings are compared without case or accents. The first of each list is the column's name.
constexpr std::array<std::string_view, kUnknown> kHeadings{
    "word,words,form,text,spelling,mot,mots,forme,graphie",
    "tag,upos,pos,category,categorie,etiquette,nature",
    "spoken,spoken form,say,alias,lecture,forme parlee,forme orale",
    "ipa,phones,phonemes,pronunciation,api,prononciation,phonetique",
    "note,notes,comment,comments,commentaire,commentaires,remarque"};
constexpr std::array kMembers{&Row::word, &Row::tag, &Row::spoken, &Row::ipa};
constexpr std::string_view kSeparators = "\t;,|";
constexpr size_t kTitleLines = 5;  // A spreadsheet may have this many lines above its header.
constexpr size_t kNowhere = std::string_view::npos;

using Lines = std::vector<std::string_view>;

std::string_view trimmed(std::string_view text, std::string_view marks) {
  text.remove_prefix(std::min(text.find_first_not_of(marks), text.size()));
  return text.substr(0, text.find_last_not_of(marks) + 1);
}

bool is_blank(std::string_view cell) { return cell.empty() || cell == "_" || cell == "-"; }

// A comment, or the hint `sep=;` that Excel reads.
bool is_ignored(std::string_view line) {
  if (line.substr(0, 1) == "\"") line.remove_prefix(1);
  if (line == "#" || line.substr(0, 2) == "# ") return true;
  if (line.substr(0, 4) != "sep=" || line.size() == 4) return false;
  const std::u32string rest = code_points(line.substr(4)).substr(1);
  return words_of(utf8_of(rest.substr(rest[0] == '"' ? 1 : 0))).empty();
}

Heading heading_of(std::string_view cell) {
  std::string letters;
  for (const char32_t code : decomposed(code_points(cell.substr(0, cell.find('('))))) {
    const char32_t small = code >= 'A' && code <= 'Z' ? code - 'A' + 'a' : code;
    if (code < 0x80) letters += code == '_' ? ' ' : static_cast<char>(small);
  }
  const std::string_view name = trimmed(letters, " \t");
  for (size_t column = 0; column < kHeadings.size(); ++column) {
    const Lines names = split_at(kHeadings[column], ',');
    if (std::count(names.begin(), names.end(), name) != 0) return static_cast<Heading>(column);
  }
  return kUnknown;
}

bool is_header(const Cells& cells) {
  // A row for the word `mot` has no heading beside it, or only as its spoken form.
  if (cells.size() < 2 || (is_blank(cells[1]) && heading_of(cells[0]) == kWord)) return false;
  std::set<Heading> found;
  for (const std::string& cell : cells) found.insert(heading_of(cell));
  // With headings alone, it is a header that lacks the word's column.
  const bool has_word = found.count(kWord) != 0 || found.count(kUnknown) == 0;
  return has_word && found.size() - found.count(kUnknown) - found.count(kNote) > 1;
}

bool has_outside_quotes(std::string_view line, char mark) {
  const Lines parts = split_at(line, '"');
  for (size_t index = 0; index < parts.size(); ++index) {
    const bool is_outside = index % 2 == 0 || index + 1 == parts.size();
    if (is_outside && parts[index].find(mark) != kNowhere) return true;
  }
  return false;
}

// The separator, and the index of the header's line if there is one.
std::pair<char, size_t> layout_of(const Lines& lines) {
  std::array<size_t, kSeparators.size()> counts{};
  for (size_t index = 0, filled = 0; index < lines.size(); ++index) {
    if (lines[index].find_first_not_of("\t;,| ") == kNowhere) continue;
    const bool may_be_header = filled++ <= kTitleLines;
    for (size_t each = 0; each < kSeparators.size(); ++each) {
      counts[each] += has_outside_quotes(lines[index], kSeparators[each]) ? 1 : 0;
      if (!may_be_header) continue;
      Cells cells;
      for (const std::string_view cell : split_at(lines[index], kSeparators[each])) {
        cells.emplace_back(trimmed(joined(words_of(cell), " "), "\""));
      }
      if (is_header(cells)) return {kSeparators[each], index};
    }
  }
  return {kSeparators[std::max_element(counts.begin(), counts.end()) - counts.begin()], kNowhere};
}

std::vector<Heading> columns_of(const Cells& cells) {
  std::vector<Heading> columns;
  for (const std::string& cell : cells) {
    const Heading column = cell.empty() ? kNoHeading : heading_of(cell);
    if (column < kNote && std::count(columns.begin(), columns.end(), column) != 0)
      throw InputError("two columns give the " + std::string(split_at(kHeadings[column], ',')[0]));
    columns.push_back(column);
  }
  if (std::count(columns.begin(), columns.end(), kWord) == 0)
    throw InputError("no column gives the word");
  return columns;
}

Row row_of(size_t line, const std::vector<Heading>& columns, const Cells& cells) {
  Row row;
  row.line = line;
  for (size_t place = 0; place < cells.size(); ++place) {
    const Heading column = place < columns.size() ? columns[place] : kNoHeading;
    const std::string& cell = cells[place];
    if (!cell.empty() && column == kNoHeading) {
      throw InputError("cell " + std::to_string(place + 1) + ", " + in_quotes(cell) +
                       ", is in no column");
    }
    if (column == kWord || (column < kNote && !is_blank(cell))) row.*kMembers[column] = cell;
  }
  if (row.word.empty()) throw InputError("the word is missing");
  if (row.tag.empty() && row.spoken.empty() && row.ipa.empty()) {
    throw InputError(in_quotes(row.word) +
                     " has no tag, spoken form or ipa"
                     " (cells are separated by tabs, semicolons or commas)");
  }
  return row;
}

}  // namespace

void read_rows(std::string_view table, const std::function<void(const Row&)>& take,
               const Notify& notify) {
  const std::string text = composed(code_points(table));
  Lines lines = split_at(text, '\n');
  // Comments go before cells are read, since they may hold a stray quote.
  std::replace_if(lines.begin(), lines.end(), is_ignored, std::string_view());
  const auto [separator, header] = layout_of(lines);
  std::vector<Heading> columns{kWord, kTag, kSpoken, kIpa, kNote};
  for (size_t next = header == kNowhere ? 0 : header; next < lines.size();) {
    const size_t index = next;
    const std::string place = "line " + std::to_string(index + 1) + ": ";
    try {
      const Cells cells = read_record(lines, next, separator);
      if (index == header) {
        columns = columns_of(cells);
        for (size_t each = 0; each < cells.size(); ++each) {
          if (columns[each] != kUnknown) continue;
          notify(place + "column " + in_quotes(cells[each]) +
                 " is not read (only word, tag, spoken, ipa, note)");
        }
      } else if (!joined(cells, "").empty() && !is_header(cells)) {
        take(row_of(index + 1, columns, cells));
      }
    } catch (const InputError& error) {
      throw InputError(place + error.what());
    }
  }
}

}  // namespace troncon::engine
