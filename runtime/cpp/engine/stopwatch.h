// Names a part of the work, for tests/bench/profile.cpp. In any other build it is no code at all.
#pragma once

#include <string_view>

namespace troncon::engine {

// While one lives, time counts for its part, and no longer for the one around it.
class Stopwatch {
 public:
#ifdef TRONCON_PROFILE
  explicit Stopwatch(std::string_view part, std::string_view stage = {});
  ~Stopwatch();
#else
  explicit Stopwatch(std::string_view /*part*/, std::string_view /*stage*/ = {}) {}
#endif
};

}  // namespace troncon::engine
