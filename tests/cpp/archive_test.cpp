#include <doctest/doctest.h>

#include <filesystem>
#include <random>

#include "properties.h"

namespace troncon::tests {
namespace {

TEST_CASE("an archive's path is UTF-8") {
  namespace files = std::filesystem;
  const std::string folder = archive_path("données-日本"), path = folder + "/été.far";
  files::remove_all(files::u8path(folder));
  files::create_directory(files::u8path(folder));
  files::copy_file(archive_path("small.far"), files::u8path(path));
  CHECK(Annotator(path, "small").render("Le chat") == "(Le chat)SN #FT\n");
}

TEST_CASE("a truncated archive is refused") {
  const std::string archive = read_file(archive_path("small.far"));
  for (size_t size = 0; size < archive.size(); size += archive.size() - size > 400 ? 397 : 1) {
    const std::vector<char> start(archive.data(), archive.data() + size);
    CHECK_THROWS_AS(Annotator::from_memory({start.data(), size}, "small"), Error);
  }
}

TEST_CASE("a flipped bit is refused, or changes no result") {
  std::string archive = read_file(archive_path("small.far"));
  const auto output = [&] {
    return rendered(Annotator::from_memory(archive, "small"), {}, "Le chat dort, et la pie rit.");
  };
  const std::string expected = output();
  size_t refused = 0;
  for (size_t at = 0; at < archive.size(); at += 211) {
    archive[at] = static_cast<char>(static_cast<unsigned char>(archive[at]) ^ 1U);
    try {
      const std::string found = output();
      CHECK(found == expected);
    } catch (const Error& error) {
      CHECK(error.kind() == TRONCON_BAD_ARCHIVE);
      ++refused;
    }
    archive[at] = static_cast<char>(static_cast<unsigned char>(archive[at]) ^ 1U);
  }
  CHECK(refused > 0);
}

TEST_CASE("behind the checksums, a damaged archive runs or is refused") {
  const std::string archive = read_file(archive_path("small.far"));
  REQUIRE(run_unchecked_archive(archive));
  constexpr int kTrials = 600;
  std::mt19937 random(1);  // NOLINT(cert-*,bugprone-random-generator-seed): repeatable on purpose
  int ran = 0;
  for (int trial = 0; trial < kTrials; ++trial) {
    std::string damaged = archive;
    damaged[random() % damaged.size()] = static_cast<char>(random() % (trial % 2 == 0 ? 4 : 256));
    ran += run_unchecked_archive(damaged) ? 1 : 0;
  }
  CHECK(ran > 0);
  CHECK(ran < kTrials);
}

}  // namespace
}  // namespace troncon::tests
