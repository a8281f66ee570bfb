// The errors that the engine throws. Each message is one line.
#pragma once

#include <stdexcept>

namespace troncon::engine {

class ArchiveError : public std::runtime_error {
  using std::runtime_error::runtime_error;
};

class InputError : public std::runtime_error {
  using std::runtime_error::runtime_error;
};

}  // namespace troncon::engine
