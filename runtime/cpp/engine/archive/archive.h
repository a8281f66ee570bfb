// A FAR in OpenFst's sttable format, with its manifest.
#pragma once

#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "archive/file.h"
#include "archive/fst.h"
#include "archive/packing.h"

namespace troncon::engine {

constexpr int kFormatVersion = 2;

// Fuzzing skips the checksums, to reach the checks behind them.
enum class Checksums : uint8_t { kVerify, kSkip };

class Archive {
 public:
  using Line = std::vector<std::string_view>;

  explicit Archive(Bytes bytes, Checksums checksums = Checksums::kVerify);
  Archive(const Archive&) = delete;
  Archive& operator=(const Archive&) = delete;

  const Bytes& bytes() const { return bytes_; }
  const std::string& manifest() const { return manifest_; }
  const std::vector<Line>& lines() const { return lines_; }

  // An entry's FST, checked to write no label above `most_output`.
  Fst fst(std::string_view key, Label most_output) const;

 private:
  friend class StoredFst;

  struct Entry {
    std::string_view bytes;
    std::optional<int64_t> checksum;  // Unless it was verified on opening.
    std::optional<Packing> packing;
    // While any stage uses it, the FST and the highest label that it was checked against.
    mutable std::weak_ptr<const Fst> fst;
    mutable Label most_output = 0;
  };

  // A large entry of a mapped file is only checked once it is used, which few of them are.
  bool is_checked_late(const Entry& entry) const;
  void read_index();
  void read_manifest();
  void read_packings();
  void verify();
  const Entry& entry(std::string_view key) const;
  std::shared_ptr<const Fst> shared_fst(std::string_view key, Label most_output) const;

  Bytes bytes_;
  std::unordered_map<std::string_view, Entry> entries_;
  std::string manifest_;
  std::vector<Line> lines_;
  mutable std::mutex checking_;
  // An FST that turns out to fit no table is asked for again at once.
  mutable std::shared_ptr<const Fst> last_lent_;
};

// An FST of an archive, which is checked or unpacked before its first use. Threads may share it.
class StoredFst {
 public:
  StoredFst(const Archive& archive, std::string_view key, Label most_output);

  // It stays in memory as long as this object.
  const Fst& checked() const;

  // For an FST that is only copied into a table. Its memory goes with the last pointer.
  std::shared_ptr<const Fst> borrowed() const;

 private:
  const Archive* archive_;
  std::string_view key_;
  Label most_output_;
  mutable std::shared_ptr<const Fst> fst_;  // Guarded by the archive's `checking_`.
};

// A whole number in a manifest.
int64_t parse_number(std::string_view digits);

}  // namespace troncon::engine
