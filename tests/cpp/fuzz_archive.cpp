// libFuzzer target: any bytes as an archive, loaded without its checksums and then run.
#include <algorithm>
#include <cstdint>
#include <cstring>
#include <random>
#include <vector>

#include "properties.h"

// NOLINTBEGIN(readability-identifier-naming): libFuzzer's names
extern "C" size_t LLVMFuzzerMutate(uint8_t* data, size_t size, size_t max_size);

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  troncon::tests::run_unchecked_archive({reinterpret_cast<const char*>(data), size});
  return 0;
}

// Most plain mutations move bytes, which breaks the index and gets no further. These keep the
// size, and give each entry the same chance whatever its length.
extern "C" size_t LLVMFuzzerCustomMutator(uint8_t* data, size_t size, size_t max_size,
                                          unsigned seed) {
  constexpr std::string_view kFstMagic = "\xD6\xFD\xB2\x7E";
  constexpr size_t kWindow = 8;
  std::minstd_rand random(seed);
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  std::vector<size_t> starts;
  for (size_t at = 0; (at = bytes.find(kFstMagic, at)) != std::string_view::npos; ++at) {
    starts.push_back(at);
  }
  if (starts.empty() || size < kWindow || random() % 16 == 0) {
    return LLVMFuzzerMutate(data, size, max_size);
  }
  starts.push_back(size);
  const size_t entry = random() % (starts.size() - 1);
  const size_t length = starts[entry + 1] - starts[entry];
  const size_t reach = random() % 2 == 0 ? length : std::min<size_t>(length, 256);
  uint8_t* const place = data + std::min(starts[entry] + random() % reach, size - kWindow);
  switch (random() % 3) {
    case 0:  // A small number is likely to be another valid label or state.
      *place = static_cast<uint8_t>(random() % 8);
      break;
    case 1:
      *place = static_cast<uint8_t>(*place + (random() % 2 == 0 ? 1 : -1));
      break;
    default:
      LLVMFuzzerMutate(place, kWindow, kWindow);
  }
  return size;
}
// NOLINTEND(readability-identifier-naming)
