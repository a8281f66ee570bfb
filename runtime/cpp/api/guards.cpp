#include "guards.h"

#include <algorithm>
#include <initializer_list>
#include <new>
#include <string>

#include "text/utf8.h"

struct troncon_error {  // NOLINT(readability-identifier-naming): a C name
  troncon_error_kind kind;
  const char* message;
  std::unique_ptr<const std::string> owned;
};

namespace troncon::api {
namespace {

// Given out when there is no memory left to make an error.
const troncon_error kOutOfMemory{TRONCON_NO_RESOURCES, "out of memory", nullptr};

troncon_error* make_error(troncon_error_kind kind, const std::exception& cause) {
  auto message = std::make_unique<const std::string>(cause.what());
  return new troncon_error{kind, message->c_str(), std::move(message)};
}

// Sets `setting` to a value that the caller gave, if it is one of those known.
void choose(std::string& setting, const char* given, const char* name,
            std::initializer_list<std::string_view> known) {
  if (given == nullptr || *given == '\0') return;
  if (std::find(known.begin(), known.end(), given) == known.end()) {
    std::string message = std::string("no ") + name + " '" + given + "': choose from";
    for (const std::string_view each : known) message.append(" ").append(each);
    throw std::invalid_argument(message);
  }
  setting = given;
}

}  // namespace

troncon_error* current_error() noexcept {
  try {
    try {
      throw;
    } catch (const engine::ArchiveError& error) {
      return make_error(TRONCON_BAD_ARCHIVE, error);
    } catch (const engine::InputError& error) {
      return make_error(TRONCON_BAD_INPUT, error);
    } catch (const std::invalid_argument& error) {
      return make_error(TRONCON_BAD_ARGUMENT, error);
    } catch (const std::bad_alloc&) {
      throw;
    } catch (const std::exception& error) {
      return make_error(TRONCON_NO_RESOURCES, error);
    }
  } catch (...) {
    return const_cast<troncon_error*>(&kOutOfMemory);  // Never written, and never deleted.
  }
}

size_t whole_characters(std::string_view bytes, bool last, size_t offset) {
  constexpr size_t kLongestCharacter = 4;
  const size_t valid = engine::valid_utf8_prefix(bytes);
  if (bytes.size() - valid >= (last ? 1 : kLongestCharacter)) {
    throw engine::InputError("the text is not UTF-8 at byte " + std::to_string(offset + valid));
  }
  return valid;
}

Settings settings_of(const troncon_options* options) {
  Settings settings;
  if (options == nullptr) return settings;
  choose(settings.layout.format, options->format, "format", {"text", "jsonl", "conllu"});
  if (options->alphabet != nullptr) settings.layout.alphabet = options->alphabet;
  choose(settings.layout.liaison, options->liaison, "liaison", {"casual", "standard", "formal"});
  settings.lines = options->lines != 0;
  settings.jobs = std::max(options->jobs, 1U);
  return settings;
}

}  // namespace troncon::api

troncon_error_kind troncon_error_kind_of(const troncon_error* error) {
  return error == nullptr ? TRONCON_BAD_ARGUMENT : error->kind;
}

const char* troncon_error_message(const troncon_error* error) {
  return error == nullptr ? "" : error->message;
}

void troncon_error_free(troncon_error* error) {
  if (error != &troncon::api::kOutOfMemory) delete error;
}
