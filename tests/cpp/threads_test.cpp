#include <doctest/doctest.h>

#include <future>

#include "properties.h"

namespace troncon::tests {
namespace {

std::string story(size_t paragraphs) {
  std::string text;
  for (size_t number = 0; number < paragraphs; ++number) {
    text += "Le " + std::to_string(number) + " est un bon nombre. Les enfants le savent-ils ?\n\n";
  }
  return text;
}

TEST_CASE("any number of jobs gives the same bytes") {
  const Annotator annotator(archive_path("fr.far"));
  const std::string text = story(3000);
  for (const char* format : {"text", "conllu"}) {
    Options options;
    options.format = format;
    const std::string expected = rendered(annotator, options, text);
    options.jobs = 4;
    CHECK((rendered(annotator, options, text) == expected));
  }
}

TEST_CASE("threads share an annotator, from its first use") {
  const std::string text = story(200);
  Options options;
  options.format = "jsonl";
  options.alphabet = "ipa";
  options.jobs = 2;
  const std::string expected = rendered(Annotator(archive_path("fr.far")), options, text);
  const Annotator shared(archive_path("fr.far"));
  std::vector<std::future<bool>> results;
  for (const size_t step : {size_t{50}, size_t{700}, size_t{5000}, text.size()}) {
    results.push_back(std::async(std::launch::async, [&, step] {
      return shared.annotate(text).size() == 400 &&
             rendered(shared, options, text, step) == expected;
    }));
  }
  for (std::future<bool>& result : results) CHECK(result.get());
}

}  // namespace
}  // namespace troncon::tests
