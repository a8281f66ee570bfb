// What every function of the C API needs: checked arguments, and no exception let out.
#pragma once

#include <troncon/troncon.h>

#include <memory>
#include <stdexcept>
#include <string_view>

#include "engine.h"

struct troncon_annotator {  // NOLINT(readability-identifier-naming): a C name
  explicit troncon_annotator(std::shared_ptr<const troncon::engine::Engine> loaded);

  std::shared_ptr<const troncon::engine::Engine> engine;
  std::shared_ptr<const troncon::engine::Engine> plain;  // With no lexicon.
  size_t longest_phrase = 0;                             // Of the lexicon, in words.
  std::string alphabets;
  std::string notices;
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

// How many bytes are whole characters. Unless the text is `last`, a few may be left over for the
// next fragment to end. `offset` counts the bytes before these.
size_t whole_characters(std::string_view bytes, bool last, size_t offset);

struct Settings {
  engine::Layout layout;
  bool lines = false;
  unsigned jobs = 1;
};

Settings settings_of(const troncon_options* options);

}  // namespace troncon::api
