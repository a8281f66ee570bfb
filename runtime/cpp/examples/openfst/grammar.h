// Reads one grammar from an archive's manifest, and runs its stages. See docs/archive.md.
#pragma once

#include <algorithm>
#include <map>

#include "archive.h"
#include "paths.h"

// Each token's value in a tier: one label, or the labels of a string's bytes.
using Column = std::vector<Labels>;
using Tiers = std::map<std::string, Column>;

class Grammar {
 public:
  Grammar(const std::string& path, const std::string& name) : archive_(path) {
    read_manifest(name);
    if (fields_.empty()) throw std::runtime_error(path + " has no grammar " + name);
  }

  const std::string& tier(const std::string& field) const { return fields_.at(field); }

  // The split stage's mark for each byte.
  Labels marks(const std::string& block) const {
    return shortest(outputs(labels_of(block), machine(stages_.at(tier("gap")).parts[0])));
  }

  // A tier's values. `known` starts with the text and the gaps, and gains what is run.
  const Column& column(const std::string& tier, Tiers& known) const {
    if (known.count(tier) == 0) {
      const Stage& stage = stages_.at(tier);
      known[tier] = stage.kind.find("word") == 0 ? run_on_words(stage, known) : run(stage, known);
    }
    return known.at(tier);
  }

  // The names of a field's labels, with `_` as the empty string.
  std::vector<std::string> names(const std::string& field, Tiers& known) const {
    std::vector<std::string> names;
    for (const Labels& value : column(tier(field), known)) {
      const std::string name = stages_.at(tier(field)).inventory->Find(value[0]);
      names.push_back(name == "_" ? "" : name);
    }
    return names;
  }

 private:
  struct Read {
    std::string tier;
    int offset;
  };

  struct Part {
    std::string key;
    std::vector<Read> reads;
  };

  struct Stage {
    std::string kind;
    const fst::SymbolTable* inventory = nullptr;  // None for a tier of strings.
    std::vector<Part> parts;
  };

  const fst::StdFst& machine(const Part& part) const { return archive_.entry(part.key); }

  void read_manifest(const std::string& name) {
    Stage* stage = &stages_["text"];
    bool inside = false;
    for (const Archive::Line& cells : archive_.manifest()) {
      const std::string& keyword = cells.at(0);
      if (keyword == "grammar") inside = cells.at(1) == name;
      if (inside && keyword == "field") fields_[cells.at(1)] = cells.at(2);
      if (inside && keyword == "stage") {
        stage = &stages_[cells.at(1)];
        stage->kind = cells.at(2);
        if (cells.at(3) != "bytes") stage->inventory = archive_.entry(cells[3]).OutputSymbols();
      }
      if (inside && keyword == "fst") {
        stage->parts.push_back({cells.at(2), {}});
        for (size_t index = 3; index < cells.size(); ++index) {
          const size_t at = cells[index].find('@');
          const int offset = at == std::string::npos ? 0 : std::stoi(cells[index].substr(at + 1));
          stage->parts.back().reads.push_back({cells[index].substr(0, at), offset});
        }
      }
    }
  }

  // What an FST reads for each token.
  Column inputs(const Part& part, Tiers& known, bool reverse_bytes) const {
    Column result(known.at("text").size());
    for (const Read& read : part.reads) {
      const Column& values = column(read.tier, known);
      for (size_t token = 0; token < result.size(); ++token) {
        const size_t at = token + read.offset;  // Before the start, this wraps past the end.
        Labels value = at < values.size() ? values[at] : Labels{edge_label(read.tier)};
        if (reverse_bytes) std::reverse(value.begin(), value.end());
        result[token].insert(result[token].end(), value.begin(), value.end());
      }
    }
    return result;
  }

  // The label after the inventory's last. The symbol table also counts epsilon.
  int edge_label(const std::string& tier) const {
    return static_cast<int>(stages_.at(tier).inventory->NumSymbols());
  }

  Column run_on_words(const Stage& stage, Tiers& known) const {
    const bool backward = stage.kind == "word-backward";
    Column result = inputs(stage.parts[0], known, backward);
    for (Labels& value : result) {
      const auto [place, is_new] = word_results_.try_emplace({&stage, value});
      if (is_new) place->second = shortest(outputs(value, machine(stage.parts[0])));
      value = place->second;
      if (backward) std::reverse(value.begin(), value.end());
    }
    return result;
  }

  // A sentence stage, or a choice, which intersects several.
  Column run(const Stage& stage, Tiers& known) const {
    const bool backward = stage.kind == "sentence-backward";
    fst::StdVectorFst lattice;
    for (const Part& part : stage.parts) {
      Column tokens = inputs(part, known, false);
      if (backward) std::reverse(tokens.begin(), tokens.end());
      Labels input;
      for (const Labels& token : tokens) input.insert(input.end(), token.begin(), token.end());
      if (&part == stage.parts.data()) {
        lattice = outputs(input, machine(part));
      } else if (part.reads.empty()) {
        lattice = compose(lattice, machine(part));
      } else {
        lattice = compose(lattice, outputs(input, machine(part)));
      }
    }
    fst::RmEpsilon(&lattice);
    Column result;
    for (const int label : shortest(lattice)) result.push_back({label});
    if (backward) std::reverse(result.begin(), result.end());
    return result;
  }

  Archive archive_;
  std::map<std::string, Stage> stages_;
  std::map<std::string, std::string> fields_;
  mutable std::map<std::pair<const Stage*, Labels>, Labels> word_results_;
};
