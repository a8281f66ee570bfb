#include "archive/file.h"

#include <array>
#include <cerrno>
#include <cstdio>
#include <system_error>

#include "error.h"

#ifdef _WIN32
#include <filesystem>

#include "text/utf8.h"
#endif

#if __has_include(<sys/mman.h>)
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>
#define TRONCON_HAS_MMAP
#endif

namespace troncon::engine {
namespace {

// On Windows, `fopen` would read the path in a code page.
std::FILE* open_to_read(const std::string& path) {
#ifdef _WIN32
  if (valid_utf8_prefix(path) == path.size())
    return _wfopen(std::filesystem::u8path(path).c_str(), L"rb");
#endif
  return std::fopen(path.c_str(), "rb");
}

}  // namespace

void Bytes::release_pages([[maybe_unused]] std::string_view part) const {
#ifdef TRONCON_HAS_MMAP
  if (path.empty()) return;
  const auto page = static_cast<size_t>(sysconf(_SC_PAGESIZE));
  const size_t before = static_cast<size_t>(part.data() - view.data()) % page;
  madvise(const_cast<char*>(part.data() - before), before + part.size(), MADV_DONTNEED);
#endif
}

Bytes own_bytes(std::string bytes) {
  const auto owner = std::make_shared<const std::string>(std::move(bytes));
  return {*owner, owner, ""};
}

Bytes map_file(const std::string& path) {
  const auto close = [](std::FILE* stream) { static_cast<void>(std::fclose(stream)); };
  const std::unique_ptr<std::FILE, decltype(close)> file(open_to_read(path), close);
  if (!file) throw ArchiveError(std::generic_category().message(errno));
#ifdef TRONCON_HAS_MMAP
  struct stat status{};
  if (fstat(fileno(file.get()), &status) == 0 && S_ISREG(status.st_mode) && status.st_size > 0) {
    const auto size = static_cast<size_t>(status.st_size);
    void* address = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, fileno(file.get()), 0);
    if (address != MAP_FAILED) {
      const std::shared_ptr<void> owner(address, [size](void* mapped) { munmap(mapped, size); });
      return {{static_cast<const char*>(address), size}, owner, path};
    }
  }
#endif
  constexpr size_t kMostBytes = size_t{1} << 30;
  std::string bytes;
  std::array<char, 1 << 14> block{};
  while (std::feof(file.get()) == 0) {
    bytes.append(block.data(), std::fread(block.data(), 1, block.size(), file.get()));
    if (std::ferror(file.get()) != 0) throw ArchiveError(std::generic_category().message(errno));
    if (bytes.size() > kMostBytes) throw ArchiveError("larger than 1 GiB");
  }
  return own_bytes(std::move(bytes));
}

}  // namespace troncon::engine
