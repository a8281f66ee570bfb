// What every function of the C API needs: checked arguments, and no exception let out.
#pragma once

#include <troncon/troncon.h>

#include <memory>
#include <stdexcept>
#include <string_view>

#include "engine.h"

struct troncon_annotator {  // NOLINT(readability-identifier-naming): a C name
  std::shared_ptr<const troncon::engine::Engine> engine;
};

namespace troncon::api {

// The error for the exception that is being handled.
troncon_error* current_error() noexcept;

template <class Work>
troncon_error* guarded(const Work& work) noexcept {
  try {
    work();
    return nullptr;
  } catch (...) {
    return current_error();
  }
}

template <class T>
T& required(T* pointer, const char* name) {
  if (pointer == nullptr) throw std::invalid_argument(std::string(name) + " is a null pointer");
  return *pointer;
}

// An empty text may have no address.
inline std::string_view text_of(const char* text, size_t size, const char* name) {
  return size == 0 ? std::string_view("") : std::string_view(&required(text, name), size);
}

// `offset` counts bytes from the start of the text.
[[noreturn]] void refuse_byte(size_t offset);

struct Settings {
  engine::Layout layout;
  bool lines = false;
  unsigned jobs = 1;
};

Settings settings_of(const troncon_options* options);

}  // namespace troncon::api
