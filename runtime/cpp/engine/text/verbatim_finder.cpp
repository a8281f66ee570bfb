#include "text/verbatim_finder.h"

#include <algorithm>

namespace troncon::engine {

VerbatimFinder::VerbatimFinder(const Overrides& overrides) : phrases_(overrides.phrases) {
  for (const std::string& each : phrases_) {
    if (each.size() > 1 && each[0] == '\t')
      has_phrases_ = starts_one_[static_cast<uint8_t>(each[1])] = true;
  }
}

void VerbatimFinder::recut(std::string_view block, uint32_t offset, Marks& marks,
                           std::vector<Found>& found) const {
  for (uint32_t at = 0, end = 0; at < block.size(); at = std::max(at + 1, end)) {
    const Value phrase =
        starts_one_[static_cast<uint8_t>(block[at])] ? longest(block.substr(at)) : 0;
    if (phrase == 0) continue;
    found.push_back({offset + at, phrase});
    end = at + static_cast<uint32_t>(phrases_[phrase - 1].size() - 1);
    marks[at] = std::max<uint8_t>(marks[at], kGlued);
    std::fill(&marks[at + 1], &marks[end], kInside);
    if (marks[end] == kInside) marks[end] = kGlued;
  }
}

Value VerbatimFinder::longest(std::string_view text) const {
  Value best = 0;
  std::string listed = "\t";
  auto found = phrases_.begin();
  for (const char byte : text) {
    found = std::lower_bound(found, phrases_.end(), listed += byte);
    if (found == phrases_.end() || found->compare(0, listed.size(), listed) != 0) break;
    if (*found == listed) best = static_cast<Value>(found - phrases_.begin() + 1);
  }
  return best;
}

}  // namespace troncon::engine
