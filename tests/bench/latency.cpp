// Times libtroncon: loading an archive, and one call for each line of standard input.
#include <algorithm>
#include <chrono>
#include <iostream>
#include <troncon/troncon.hpp>

namespace {

template <class Work>
double microseconds(Work work) {
  const auto started = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double, std::micro>(std::chrono::steady_clock::now() - started)
      .count();
}

double median(std::vector<double> times) {
  std::sort(times.begin(), times.end());
  return times.at(times.size() / 2);
}

void measure(const std::string& archive) {
  std::vector<double> loads(9);
  for (double& each : loads) each = microseconds([&] { const troncon::Annotator loaded(archive); });
  std::cout << "loading the archive: " << median(loads) / 1000 << " ms\n";

  // No sentence comes twice in a pass. Each kind of call has an annotator of its own.
  troncon::Stream for_text{troncon::Annotator(archive)};
  const troncon::Annotator for_tokens(archive);
  std::vector<std::string> lines;
  for (std::string line; std::getline(std::cin, line);) lines.push_back(line);
  const auto pass = [&](auto call) {
    std::vector<double> times;
    times.reserve(lines.size());
    for (const std::string& line : lines) times.push_back(microseconds([&] { call(line); }));
    return times;
  };
  const auto to_text = [&](const std::string& line) { for_text.finish(line); };
  const auto to_tokens = [&](const std::string& line) { for_tokens.annotate(line); };
  const std::vector<double> unseen = pass(to_text);
  std::cout << "a 20-word sentence, to the text format: " << median(unseen)
            << " us (first call: " << unseen[0] / 1000 << " ms)\n";
  std::cout << "the same, once all its words have been met: " << median(pass(to_text)) << " us\n";
  std::cout << "a 20-word sentence, to tokens with spoken forms: " << median(pass(to_tokens))
            << " us\n";
}

}  // namespace

int main(int count, char** arguments) {
  try {
    measure(count > 1 ? arguments[1] : "out/fr.far");
  } catch (const std::exception& error) {
    std::cerr << error.what() << "\n";
    return 1;
  }
}
