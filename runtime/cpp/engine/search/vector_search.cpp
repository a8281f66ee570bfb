#include "search/vector_search.h"

#include <algorithm>
#include <utility>

// For Windows, GCC does not align the stack as these instructions need.
#if defined(__x86_64__) && defined(__GNUC__) && !defined(_WIN32)
#define TRONCON_AVX2 1
#include <immintrin.h>
#endif

namespace troncon::engine {
namespace {

constexpr uint8_t kZeroByte = 0x80;  // In a shuffle.

}  // namespace

VectorSearch::VectorSearch(SmallFactor<kRows> narrow, SmallFactor<kLanes> wide, Label labels)
    : narrow_(std::move(narrow)), wide_(std::move(wide)), shuffles_(wide_.cells.size()) {
  for (size_t cell = 0; cell < shuffles_.size(); ++cell) {
    for (auto& half : shuffles_[cell].halves) half.fill(kZeroByte);
    if (cell % (labels + 1) == 0) continue;  // Nothing counts after a sentence's end.
    for (size_t byte = 0; byte < 2 * kLanes; ++byte) {
      const size_t source = 2 * size_t{wide_.cells[cell].targets[byte / 2]} + byte % 2;
      shuffles_[cell].halves[source / kLanes][byte] = static_cast<uint8_t>(source % kLanes);
    }
  }
}

#ifdef TRONCON_AVX2
// NOLINTBEGIN(portability-simd-intrinsics)

namespace {

// Three weights and a score that are all below this fit 16 bits.
constexpr int32_t kMostScore = 1 << 13;
constexpr int64_t kLabelRange = int64_t{UINT32_MAX} + 1;

[[gnu::target("avx2")]] __m256i load(const void* bytes) {
  return _mm256_loadu_si256(static_cast<const __m256i*>(bytes));
}

[[gnu::target("avx2")]] __m256i pick(const void* half, __m256i shuffle) {
  const __m128i bytes = _mm_load_si128(static_cast<const __m128i*>(half));
  return _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(bytes), shuffle);
}

}  // namespace

// Goes from the last token to the first. It gives the scores at the start, or null.
[[gnu::target("avx2")]] const VectorSearch::Scores* VectorSearch::score(const Trellis& trellis,
                                                                        const Value* narrow_input,
                                                                        const Value* wide_input) {
  const Candidate* const candidates = trellis.candidates.data();
  const Offer* const offers = trellis.offers.data();
  Scores* scores = scores_.data();
  __m256i sizes = _mm256_setzero_si256();  // The bits of all scores.
  for (size_t token = trellis.offers.size() - 1; token > 0; --token) {
    const Offer offer = offers[token];
    __m256i best[kRows];  // NOLINT(modernize-avoid-c-arrays): std::array drops the alignment.
    const auto weigh = [&](Label label, __m256i weight,
                           bool is_first) __attribute__((target("avx2"), always_inline)) {
      const auto& narrow = narrow_.moves(narrow_input[token], label);
      const size_t cell = wide_.cell(wide_input[token], label);
      const __m256i low = load(shuffles_[cell].halves.data());
      const __m256i high = load(&shuffles_[cell].halves[1]);
      weight = _mm256_add_epi16(weight, load(&wide_.cells[cell].weights));
      for (size_t row = 0; row < kRows; ++row) {
        const int16_t* const later = scores->rows[narrow.targets[row]].data();
        const __m256i sum =
            _mm256_add_epi16(_mm256_add_epi16(weight, _mm256_set1_epi16(narrow.weights[row])),
                             _mm256_or_si256(pick(later, low), pick(later + kLanes / 2, high)));
        best[row] = is_first ? sum : _mm256_min_epi16(best[row], sum);
      }
    };
    if (offer.size == 1) {
      weigh(offer.begin, _mm256_setzero_si256(), true);
    } else {
      for (__m256i& row : best) row = _mm256_set1_epi16(INT16_MAX);
      for (uint32_t index = offer.begin; index < offer.begin + offer.size; ++index) {
        const Candidate candidate = candidates[index];
        if (std::abs(candidate.weight) >= kMostScore) return nullptr;
        weigh(candidate.label, _mm256_set1_epi16(static_cast<int16_t>(candidate.weight)), false);
      }
      const __m256i origin = _mm256_broadcastw_epi16(_mm256_castsi256_si128(best[0]));
      for (__m256i& row : best) row = _mm256_subs_epi16(row, origin);
      ++scores;
    }
    for (size_t row = 0; row < kRows; ++row) {
      sizes = _mm256_or_si256(sizes, _mm256_abs_epi16(best[row]));
      _mm256_store_si256(reinterpret_cast<__m256i*>(&scores->rows[row]), best[row]);
    }
  }
  return _mm256_testz_si256(sizes, _mm256_set1_epi16(-kMostScore)) != 0 ? scores : nullptr;
}

// NOLINTEND(portability-simd-intrinsics)

std::optional<VectorSearch> VectorSearch::of(Factor& narrow, Factor& wide, Label labels) {
  if (!__builtin_cpu_supports("avx2")) return std::nullopt;
  auto rows = SmallFactor<kRows>::of(narrow, labels);
  auto lanes = rows ? SmallFactor<kLanes>::of(wide, labels) : std::nullopt;
  if (!rows || !lanes) return std::nullopt;
  return VectorSearch(std::move(*rows), std::move(*lanes), labels);
}

// Ties go to the first candidate, and so to the labels first in dictionary order.
bool VectorSearch::run(const Trellis& trellis, const Value* narrow_input, const Value* wide_input,
                       Value* output) {
  const size_t size = trellis.offers.size();
  scores_.resize(std::max(scores_.size(), trellis.candidates.size()));
  const Scores* scores = score(trellis, narrow_input, wide_input);
  if (scores == nullptr) return false;
  size_t row = 0;
  size_t lane = 0;
  for (size_t token = 0; token < size; ++token) {
    const Offer offer = trellis.offers[token];
    const auto* const narrow = &narrow_.moves(narrow_input[token], 0);
    const auto* const wide = &wide_.moves(wide_input[token], 0);
    Label label = offer.begin;
    if (offer.size > 1) {
      --scores;
      int64_t least = INT64_MAX;  // The cost, above the label.
      for (uint32_t index = offer.begin; index < offer.begin + offer.size; ++index) {
        const auto [rival, own] = trellis.candidates[index];
        const int64_t cost = own + narrow[rival].weights[row] + wide[rival].weights[lane] +
                             scores->rows[narrow[rival].targets[row]][wide[rival].targets[lane]];
        least = std::min(least, cost * kLabelRange + rival);
      }
      label = static_cast<Label>(least);
    }
    output[token] = label;
    row = narrow[label].targets[row];
    lane = wide[label].targets[lane];
  }
  return true;
}

#else

std::optional<VectorSearch> VectorSearch::of(Factor&, Factor&, Label) { return std::nullopt; }
bool VectorSearch::run(const Trellis&, const Value*, const Value*, Value*) { return false; }

#endif

}  // namespace troncon::engine
