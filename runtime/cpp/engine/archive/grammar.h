// One grammar of an archive: its stages in order, and its fields.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "archive/archive.h"

namespace troncon::engine {

// A tier has the number of the stage that writes it.
using TierId = uint32_t;
constexpr TierId kText = 0;
constexpr size_t kMostReads = 16;
constexpr size_t kMostParts = 64;

// Labels that the runtime knows by their place in an inventory.
constexpr Label kInside = 2;  // Of the split stage. Any later mark starts a piece.
constexpr Label kGlued = 3;
constexpr Label kYes = 2;  // `joined`, or `end`.

enum class Kind : uint8_t { kText, kSplit, kWord, kSentence, kChoice, kConstant };

struct Read {
  TierId tier;
  int offset;
};

struct Part {
  std::string_view name;
  StoredFst fst;
  std::vector<Read> reads;
};

struct Stage {
  std::string_view name;
  Kind kind = Kind::kText;
  bool backward = false;
  bool is_tied_to_key = false;
  // The earliest tier of strings whose value settles this one's. It may be this tier itself.
  TierId root = kText;
  std::optional<Fst> inventory;
  std::vector<Part> parts;

  bool is_lexical() const { return root == kText; }
  bool has_labels() const { return inventory.has_value(); }
  Label label_count() const {
    return inventory ? static_cast<Label>(inventory->symbol_count()) : 0;
  }
  std::vector<std::string_view> labels() const;

  // The number of a label, or an InputError.
  Label label(std::string_view spelling) const;
};

class Grammar {
 public:
  // The archive must outlive the grammar.
  Grammar(const Archive& archive, const std::string& name);

  const std::string& name() const { return name_; }
  const Stage& stage(TierId tier) const { return stages_[tier]; }
  size_t size() const { return stages_.size(); }

  const std::unordered_map<std::string_view, TierId>& fields() const { return fields_; }

  // A field, or else a tier.
  std::optional<TierId> find(std::string_view name) const;
  TierId tier(std::string_view name) const;
  TierId label_tier(std::string_view name) const;
  std::string constant(std::string_view name) const;

  // Says that a word stage's value will also depend on each token's key, as a user's lexicon makes
  // it. To be called before any stage runs.
  void tie_to_key(TierId tier);

  // How many labels a read can find. At an offset, the last one is the sentence's edge.
  Label width(Read read) const {
    return stage(read.tier).label_count() + (read.offset != 0 ? 1 : 0);
  }

 private:
  void add_stage(const Archive& archive, const Archive::Line& line);
  void add_part(const Archive& archive, const Archive::Line& line);
  TierId earlier_tier(std::string_view name) const;
  void check(const Stage& stage) const;
  TierId root_of(TierId tier) const;

  std::string name_;
  std::vector<Stage> stages_;
  std::unordered_map<std::string_view, TierId> tiers_;
  std::unordered_map<std::string_view, TierId> fields_;
};

[[noreturn]] void fail_without_result(const Stage& stage);

}  // namespace troncon::engine
