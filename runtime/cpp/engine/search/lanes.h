// Runs a deterministic machine along a column. Each look-up waits for the last, so several
// stretches of tokens advance side by side.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace troncon::engine {

// `advance(state, token)` writes a token's output and gives the next state. Each stretch begins in
// the start state, 0, and is then mended up to where that guess meets the true state.
template <bool kBackward, class Advance>
void run_in_lanes(size_t size, Advance advance) {
  constexpr size_t kLanes = 8;
  constexpr size_t kStretch = 272;  // No power of 2, so that lanes use different cache sets.
  constexpr size_t kStep = kBackward ? SIZE_MAX : 1;
  uint32_t state = 0;
  size_t at = kBackward ? size - 1 : 0;
  for (; size >= kLanes * kStretch; size -= kLanes * kStretch) {
    std::array<uint32_t, kLanes> states{};
    for (size_t token = at; token != at + kStretch * kStep; token += kStep) {
#pragma GCC unroll 8
      for (size_t lane = 0; lane < kLanes; ++lane)
        states[lane] = advance(states[lane], token + lane * kStretch * kStep);
    }
    for (const uint32_t reached : states) {
      const size_t end = at + kStretch * kStep;
      uint32_t guess = 0;
      for (; state != guess && at != end; at += kStep) {
        guess = advance(guess, at);
        state = advance(state, at);
      }
      state = state == guess ? reached : state;
      at = end;
    }
  }
  for (; size > 0; --size, at += kStep) state = advance(state, at);
}

}  // namespace troncon::engine
