#include "archive/archive.h"

#include <algorithm>
#include <array>
#include <charconv>

#include "text/characters.h"

namespace troncon::engine {
namespace {

constexpr int32_t kTableMagic = 2125656924;
constexpr int32_t kTableVersion = 1;
constexpr std::string_view kManifestRest = "manifest.rest";

// Adler-32, summed in lanes so that the compiler can vectorise it.
uint32_t adler32(std::string_view bytes) {
  constexpr uint64_t kModulus = 65521;
  constexpr size_t kLanes = 32;
  constexpr size_t kMostRows = 22;  // 255 * 22 * 23 / 2 fits in 16 bits.
  constexpr size_t kRun = kLanes * kMostRows;
  uint64_t low = 1;
  uint64_t high = 0;
  for (; bytes.size() >= kRun; bytes.remove_prefix(kRun)) {
    std::array<uint16_t, kLanes> sums{};
    std::array<uint16_t, kLanes> running{};
    for (size_t row = 0; row < kMostRows; ++row) {
      for (size_t lane = 0; lane < kLanes; ++lane) {
        sums[lane] += static_cast<uint8_t>(bytes[row * kLanes + lane]);
        running[lane] += sums[lane];
      }
    }
    uint32_t sum = 0;
    uint32_t weighted = 0;
    for (uint32_t lane = 0; lane < kLanes; ++lane) {
      sum += sums[lane];
      weighted += uint32_t{kLanes} * running[lane] - lane * sums[lane];
    }
    high = (high + kRun * low + weighted) % kModulus;
    low = (low + sum) % kModulus;
  }
  for (const char byte : bytes) {
    low += static_cast<uint8_t>(byte);
    high += low;
  }
  return static_cast<uint32_t>((high % kModulus) << 16U | low % kModulus);
}

[[noreturn]] void damaged(const std::string& fault) {
  throw ArchiveError("the archive is damaged: " + fault);
}

template <class Reading>
auto naming_entry(std::string_view key, const Reading& read) {
  try {
    return read();
  } catch (const ArchiveError& error) {
    damaged("entry " + std::string(key) + ": " + error.what());
  }
}

void check_sum(std::string_view key, std::string_view bytes, int64_t checksum) {
  if (adler32(bytes) != checksum) damaged("entry " + std::string(key) + " fails its checksum");
}

}  // namespace

int64_t parse_number(std::string_view digits) {
  int64_t number = 0;
  const char* const begin = digits.data();
  const auto [end, fault] = std::from_chars(begin, begin + digits.size(), number);
  if (fault != std::errc() || end != begin + digits.size()) {
    damaged("its manifest has a bad number");
  }
  return number;
}

Archive::Archive(Bytes bytes, Checksums checksums) : bytes_(std::move(bytes)) {
  read_index();
  read_manifest();
  if (checksums == Checksums::kVerify) verify();
  read_packings();
}

// The file is a header, the entries, and an index: the count, each position, the count again.
void Archive::read_index() {
  const std::string_view file = bytes_.view;
  constexpr size_t kField = sizeof(int64_t);
  if (file.size() < kField || load<int32_t>(file.data()) != kTableMagic ||
      load<int32_t>(file.data() + sizeof(int32_t)) != kTableVersion) {
    throw ArchiveError("not an OpenFst archive of the sttable type");
  }
  const auto from_end = [&](size_t fields) {
    return load<uint64_t>(file.data() + file.size() - fields * kField);
  };
  const uint64_t count = from_end(1);
  if (count >= file.size() / kField || count + 3 > file.size() / kField ||
      from_end(count + 2) != count) {
    throw ArchiveError("the archive is truncated: its index is missing");
  }
  size_t end = file.size() - (count + 2) * kField;
  for (size_t index = 0; index < count; ++index) {
    const uint64_t begin = from_end(index + 2);
    if (begin >= end) damaged("its index is out of order");
    try {
      Cursor cursor(file.substr(begin, end - begin));
      const std::string_view key = cursor.string();
      entries_[key].bytes = cursor.rest();
    } catch (const ArchiveError& error) {
      damaged(error.what());
    }
    end = begin;
  }
}

void Archive::read_manifest() {
  if (entries_.count("manifest") == 0) throw ArchiveError("not a troncon archive: no manifest");
  const Fst chain = fst("manifest", kNulLabel);
  manifest_ = naming_entry("manifest", [&] { return chain.text(); });
  const Line first = split_at(std::string_view(manifest_).substr(0, manifest_.find('\n')), '\t');
  if (first.size() != 2 || first[0] != "troncon") damaged("its manifest has no version");
  const int64_t version = parse_number(first[1]);
  if (version < 1) damaged("its manifest has no version");
  if (version > kFormatVersion) {
    throw ArchiveError("the archive has format " + std::to_string(version) +
                       ", and this troncon reads up to " + std::to_string(kFormatVersion) +
                       ": upgrade troncon");
  }
  if (version > 1) {
    const std::string_view rest = entry(kManifestRest).bytes;
    manifest_ += naming_entry(kManifestRest, [&] { return unpack_string(rest); });
  }
  for (const std::string_view line : split_at(manifest_, '\n')) {
    if (!line.empty()) lines_.push_back(split_at(line, '\t'));
  }
}

void Archive::read_packings() {
  for (const Line& line : lines_) {
    if (line[0] != "packed") continue;
    if (line.size() != 7) damaged("its manifest has a bad `packed` line");
    entry(line[1]);
    entries_[line[1]].packing =
        Packing{parse_number(line[2]), parse_number(line[3]), parse_number(line[4]),
                parse_number(line[5]), parse_number(line[6])};
  }
}

void Archive::verify() {
  const Line& last = lines_.back();
  const std::string_view covered(manifest_.data(),
                                 static_cast<size_t>(last[0].data() - manifest_.data()));
  if (last.size() != 2 || last[0] != "end" || parse_number(last[1]) != adler32(covered)) {
    damaged("its manifest fails its checksum");
  }
  for (const Line& line : lines_) {
    if (line[0] != "check" || line.size() != 3) continue;
    if (is_checked_late(entry(line[1]))) {
      entries_[line[1]].checksum = parse_number(line[2]);
    } else {
      check_sum(line[1], entry(line[1]).bytes, parse_number(line[2]));
    }
  }
}

bool Archive::is_checked_late(const Entry& entry) const {
  constexpr size_t kLargeBytes = 1 << 16;
  return !bytes_.path.empty() && entry.bytes.size() > kLargeBytes;
}

const Archive::Entry& Archive::entry(std::string_view key) const {
  const auto found = entries_.find(key);
  if (found == entries_.end()) damaged("entry " + std::string(key) + " is missing");
  return found->second;
}

Fst Archive::fst(std::string_view key, Label most_output) const {
  const Entry& found = entry(key);
  if (found.checksum) check_sum(key, found.bytes, *found.checksum);
  return naming_entry(key, [&] {
    if (found.packing) return unpack(found.bytes, *found.packing, most_output);
    Fst result(found.bytes);
    result.check(most_output);
    return result;
  });
}

// To be called with `checking_` held.
std::shared_ptr<const Fst> Archive::shared_fst(std::string_view key, Label most_output) const {
  const Entry& found = entry(key);
  std::shared_ptr<const Fst> shared = found.fst.lock();
  if (shared && found.most_output <= most_output) return shared;
  const auto release = [this, &found](const Fst* unused) {
    if (unused->is_in_place() && is_checked_late(found)) bytes_.release_pages(found.bytes);
    std::default_delete<const Fst>()(unused);
  };
  try {
    shared = {new Fst(fst(key, most_output)), release};
  } catch (const ArchiveError& error) {
    if (bytes_.path.empty()) throw;
    throw ArchiveError(bytes_.path + ": " + error.what());
  }
  if (!shared->is_in_place() && is_checked_late(found)) bytes_.release_pages(found.bytes);
  found.fst = shared;
  found.most_output = most_output;
  return shared;
}

StoredFst::StoredFst(const Archive& archive, std::string_view key, Label most_output)
    : archive_(&archive), key_(key), most_output_(most_output) {
  const Archive::Entry& entry = archive.entry(key);
  if (!entry.packing && !archive.is_checked_late(entry))
    fst_ = std::make_shared<Fst>(archive.fst(key, most_output));
}

const Fst& StoredFst::checked() const {
  const std::scoped_lock lock(archive_->checking_);
  if (!fst_) fst_ = archive_->shared_fst(key_, most_output_);
  return *fst_;
}

std::shared_ptr<const Fst> StoredFst::borrowed() const {
  const std::scoped_lock lock(archive_->checking_);
  return fst_ ? fst_ : archive_->last_lent_ = archive_->shared_fst(key_, most_output_);
}

}  // namespace troncon::engine
