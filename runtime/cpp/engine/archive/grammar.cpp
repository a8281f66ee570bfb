#include "archive/grammar.h"

#include <algorithm>
#include <array>
#include <utility>

namespace troncon::engine {
namespace {

constexpr size_t kMostStages = 4096;
constexpr int kMostOffset = 16;
constexpr Label kMostMarks = 127;

struct KindName {
  std::string_view name;
  Kind kind;
  bool backward;
};

constexpr std::array<KindName, 7> kKinds{{
    {"split", Kind::kSplit, false},
    {"word", Kind::kWord, false},
    {"word-backward", Kind::kWord, true},
    {"sentence", Kind::kSentence, false},
    {"sentence-backward", Kind::kSentence, true},
    {"choice", Kind::kChoice, false},
    {"constant", Kind::kConstant, false},
}};

void require(bool holds, std::string_view name, const char* fault) {
  if (!holds) throw ArchiveError("the manifest is wrong: " + std::string(name) + " " + fault);
}

}  // namespace

void fail_without_result(const Stage& stage) {
  throw ArchiveError("stage " + std::string(stage.name) +
                     " gives no result, or the wrong number of labels, for some input");
}

std::vector<std::string_view> Stage::labels() const {
  return inventory ? inventory->symbols() : std::vector<std::string_view>();
}

Label Stage::label(std::string_view spelling) const {
  const std::vector<std::string_view> names = labels();
  const auto found = std::find(names.begin(), names.end(), spelling.empty() ? "_" : spelling);
  if (found == names.end()) {
    throw InputError(std::string(name) + " has no label " + std::string(spelling));
  }
  return static_cast<Label>(found - names.begin()) + 1;
}

Grammar::Grammar(const Archive& archive, const std::string& name) : name_(name), stages_(1) {
  stages_[kText].name = "text";
  tiers_["text"] = kText;
  std::string others;
  bool inside = false;
  for (const Archive::Line& line : archive.lines()) {
    if (line[0] == "grammar" && line.size() == 2) {
      inside = line[1] == name;
      others.append(others.empty() ? "" : ", ").append(line[1]);
    } else if (inside && line[0] == "stage") {
      add_stage(archive, line);
    } else if (inside && line[0] == "fst") {
      add_part(archive, line);
    } else if (inside && line[0] == "field") {
      require(line.size() == 3, "a field", "needs a name and a tier");
      fields_[line[1]] = earlier_tier(line[2]);
    }
  }
  if (size() == 1) throw ArchiveError("no grammar " + name + ": the archive has " + others);
  for (TierId id = 1; id < size(); ++id) {
    check(stage(id));
    stages_[id].root = root_of(id);
    require((stage(id).kind == Kind::kSplit) == (id == tier("gap")), "gap", "alone must split");
  }
  label_tier("join");
  label_tier("sentence");
  if (find("boundary")) label_tier("boundary");
}

void Grammar::add_stage(const Archive& archive, const Archive::Line& line) {
  require(line.size() == 4 && size() < kMostStages, "a stage", "needs a name, a kind and values");
  const auto named = [&](const KindName& each) { return each.name == line[2]; };
  const auto* const kind = std::find_if(kKinds.data(), kKinds.data() + kKinds.size(), named);
  require(kind != kKinds.data() + kKinds.size(), line[1], "has an unknown kind");
  require(tiers_.emplace(line[1], size()).second, line[1], "is written twice");
  Stage& added = stages_.emplace_back();
  added.name = line[1];
  added.kind = kind->kind;
  added.backward = kind->backward;
  if (line[3] != "bytes") {
    added.inventory = archive.fst(line[3], 0);
    require(added.label_count() > 0, added.name, "has no labels");
  }
}

void Grammar::add_part(const Archive& archive, const Archive::Line& line) {
  require(line.size() >= 3 && line.size() <= 3 + kMostReads && size() > 1, "an fst",
          "needs a stage, a name and a key");
  Stage& owner = stages_.back();
  Part part{line[1], {archive, line[2], owner.has_labels() ? owner.label_count() : kNulLabel}, {}};
  for (size_t cell = 3; cell < line.size(); ++cell) {
    const size_t at = line[cell].find('@');
    const TierId source = earlier_tier(line[cell].substr(0, at));
    const int64_t offset =
        at == std::string_view::npos ? 0 : parse_number(line[cell].substr(at + 1));
    require(source + 1 < size() && stage(source).kind != Kind::kConstant, owner.name,
            "reads itself or a constant");
    require(offset == 0 ||
                (stage(source).has_labels() && -kMostOffset <= offset && offset <= kMostOffset),
            owner.name, "reads at a bad offset");
    part.reads.push_back({source, static_cast<int>(offset)});
  }
  owner.parts.push_back(std::move(part));
}

TierId Grammar::earlier_tier(std::string_view name) const {
  const auto found = tiers_.find(name);
  require(found != tiers_.end(), name, "is read before it is written");
  return found->second;
}

void Grammar::check(const Stage& checked) const {
  const bool is_choice = checked.kind == Kind::kChoice;
  require(!checked.parts.empty() && checked.parts.size() <= (is_choice ? kMostParts : 1),
          checked.name, "has the wrong number of FSTs");
  const std::vector<Read>& first = checked.parts[0].reads;
  if (checked.kind == Kind::kConstant) {
    require(first.empty() && !checked.has_labels(), checked.name, "is not a constant");
    return;
  }
  require(!first.empty(), checked.name, "reads nothing");
  require(checked.kind == Kind::kWord || checked.has_labels(), checked.name, "must write labels");
  if (checked.kind == Kind::kSplit) {
    require(first.size() == 1 && first[0].tier == kText && checked.label_count() >= kGlued &&
                checked.label_count() <= kMostMarks,
            checked.name, "must read the text and write marks");
    return;
  }
  for (const Part& part : checked.parts) {
    require(!is_choice || part.reads.size() <= 1, checked.name, "has a factor of several tiers");
    for (const Read& read : part.reads) {
      const bool may_be_string = checked.kind == Kind::kWord && &read == &part.reads.back();
      require(may_be_string || stage(read.tier).has_labels(), checked.name,
              "reads strings where labels are needed");
    }
  }
}

TierId Grammar::root_of(TierId tier) const {
  if (stage(tier).kind != Kind::kWord) return tier;
  const std::vector<Read>& reads = stage(tier).parts[0].reads;
  const TierId root = stage(reads[0].tier).root;
  const auto shares_root = [&](Read read) {
    return read.offset == 0 && stage(read.tier).root == root;
  };
  const bool is_settled =
      !stage(root).has_labels() && std::all_of(reads.begin(), reads.end(), shares_root);
  return is_settled && (root == kText || !stage(tier).is_tied_to_key) ? root : tier;
}

void Grammar::tie_to_key(TierId tier) {
  stages_[tier].is_tied_to_key = true;
  for (TierId id = tier; id < size(); ++id) stages_[id].root = root_of(id);
}

std::optional<TierId> Grammar::find(std::string_view name) const {
  for (const auto* names : {&fields_, &tiers_}) {
    if (const auto found = names->find(name); found != names->end()) return found->second;
  }
  return std::nullopt;
}

TierId Grammar::tier(std::string_view name) const {
  if (const auto found = find(name)) return *found;
  throw ArchiveError("the grammar " + name_ + " has no " + std::string(name));
}

std::string Grammar::constant(std::string_view name) const {
  const Stage& found = stage(tier(name));
  require(found.kind == Kind::kConstant, name, "is not a constant");
  return found.parts[0].fst.checked().text();
}

TierId Grammar::label_tier(std::string_view name) const {
  const TierId found = tier(name);
  require(stage(found).has_labels(), name, "must hold labels");
  return found;
}

}  // namespace troncon::engine
