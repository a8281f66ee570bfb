// What must hold for any input. The tests and the fuzzers both check it.
#pragma once

#include <string>
#include <string_view>
#include <troncon/troncon.hpp>

#include "engine.h"

namespace troncon::tests {

// `small.far`, `fr.far` or `en.far`, in the folder that TRONCON_TEST_ARCHIVES names.
std::string archive_path(const std::string& name);
std::string read_file(const std::string& path);

// The output for a text that is fed `step` bytes at a time.
std::string rendered(const Annotator& annotator, const Options& options, std::string_view text,
                     size_t step = std::string_view::npos);

// A grammar behind the C API, which takes only UTF-8, and in the engine, which takes any bytes.
class TextChecker {
 public:
  explicit TextChecker(const std::string& grammar);

  // The first property that the bytes break, or nothing. Tokens lie in order in their sentences
  // and hold every visible ASCII byte, and no output depends on fragments, threads or caches.
  std::string fault(Options options, std::string_view bytes) const;

 private:
  std::string fault_in_utf8(Options options, std::string_view text) const;

  Annotator annotator_;
  engine::Engine engine_;
};

// A table is refused with its line, or else it loses none of a text made of its own words, whether
// that is annotated or split.
std::string fault_in_lexicon(const Annotator& plain, std::string_view table);

// Loads the grammar `small` without checksums and runs all of it. False if the engine refuses it.
// Any other exception is let out, as it is a fault.
bool run_unchecked_archive(std::string_view archive);

}  // namespace troncon::tests
