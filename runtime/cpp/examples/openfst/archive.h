// Reads an archive's manifest, and unpacks each FST when it is first used. See docs/archive.md.
#pragma once

#include <fst/extensions/far/far.h>
#include <fst/rmfinalepsilon.h>

#include <map>
#include <memory>
#include <sstream>

#include "paths.h"

class Archive {
 public:
  using Line = std::vector<std::string>;

  explicit Archive(const std::string& path) {
    const std::unique_ptr<fst::FarReader<fst::StdArc>> far(fst::FarReader<fst::StdArc>::Open(path));
    for (; far && !far->Done(); far->Next()) entries_[far->GetKey()].reset(far->GetFst()->Copy());
    if (entries_.count("manifest") == 0) throw std::runtime_error(path + " has no manifest");
    read_lines("manifest");
    const int format = std::stoi(manifest_.at(0).at(1));
    if (format > 2) throw std::runtime_error(path + " has a format after 2");
    if (format == 2) read_lines("manifest.rest");
  }

  const std::vector<Line>& manifest() const { return manifest_; }

  const fst::StdFst& entry(const std::string& key) const {
    std::unique_ptr<const fst::StdFst>& found = entries_.at(key);
    if (const auto packing = still_packed_.extract(key)) found = unpacked(*found, packing.mapped());
    return *found;
  }

 private:
  void read_lines(const std::string& key) {
    std::istringstream lines(bytes_of(first_path(entry(key))));
    for (std::string line; std::getline(lines, line);) {
      std::istringstream row(line);
      Line& cells = manifest_.emplace_back();
      for (std::string cell; std::getline(row, cell, '\t');) cells.push_back(cell);
      if (cells.at(0) == "packed") still_packed_[cells.at(1)] = cells;
    }
  }

  static std::unique_ptr<fst::StdFst> unpacked(const fst::StdFst& acceptor, const Line& packing) {
    const int outputs = 1U << std::stoul(packing.at(4));
    const int weights = 1U << std::stoul(packing.at(5));
    const int least_weight = std::stoi(packing.at(6));
    auto machine = std::make_unique<fst::StdVectorFst>(acceptor);
    fst::RmEpsilon(machine.get());  // Each state gets its own copy of the arcs that it shares.
    for (int state = 0; state < machine->NumStates(); ++state) {
      fst::MutableArcIterator<fst::StdVectorFst> arcs(machine.get(), state);
      for (; !arcs.Done(); arcs.Next()) {
        const int fields = arcs.Value().ilabel - 1;
        const int pair = fields / weights;
        const auto weight = static_cast<float>(least_weight + fields % weights);
        arcs.SetValue({pair / outputs, pair % outputs, weight, arcs.Value().nextstate});
      }
    }
    fst::RmFinalEpsilon(machine.get());
    fst::ArcSort(machine.get(), fst::StdILabelCompare());
    return machine;
  }

  mutable std::map<std::string, std::unique_ptr<const fst::StdFst>> entries_;
  mutable std::map<std::string, Line> still_packed_;
  std::vector<Line> manifest_;
};
