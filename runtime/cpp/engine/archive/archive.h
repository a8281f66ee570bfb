// A FAR in OpenFst's sttable format, with its manifest.
#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "archive/file.h"
#include "archive/fst.h"

namespace troncon::engine {

constexpr int kFormatVersion = 1;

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
  void read_index();
  void read_manifest();
  void verify() const;
  std::string_view entry(std::string_view key) const;

  Bytes bytes_;
  std::unordered_map<std::string_view, std::string_view> entries_;
  std::string manifest_;
  std::vector<Line> lines_;
};

// A whole number in a manifest.
int64_t parse_number(std::string_view digits);

}  // namespace troncon::engine
