#include "text/verbatim_finder.h"

#include <algorithm>

namespace troncon::engine {

VerbatimFinder::VerbatimFinder(const Overrides& overrides) : phrases_(overrides.phrases) {
  for (const std::string& each : phrases_) {
    if (each.size() > 1 && each[0] == '\t')
      has_phrases_ = starts_one_[static_cast<uint8_t>(each[1])] = true;
  }
}

const Buffer<Cut>& VerbatimFinder::recut(std::string_view block, uint32_t offset,
                                         const Buffer<Cut>& cuts, std::vector<Found>& found) {
  cuts_.clear();
  auto next = cuts.begin();
  for (uint32_t at = 0, end = 0; at < block.size(); at = std::max(at + 1, end)) {
    const Value phrase =
        starts_one_[static_cast<uint8_t>(block[at])] ? longest(block.substr(at)) : 0;
    if (phrase == 0) continue;
    found.push_back({offset + at, phrase});
    while (next->at < at) cuts_.push_back(*next++);
    if (!cuts_.empty() && cuts_.back().at == at) cuts_.pop_back();
    cuts_.push_back({at, next->at == at ? std::max(next->mark, kGlued) : kGlued});
    end = at + static_cast<uint32_t>(phrases_[phrase - 1].size() - 1);
    while (next->at < end) ++next;
    if (next->at > end) cuts_.push_back({end, kGlued});
  }
  cuts_.insert(cuts_.end(), next, cuts.end());
  return cuts_;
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
