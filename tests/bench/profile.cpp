// profile ARCHIVE GRAMMAR TEXT [ALPHABET]: where the engine's processor time goes, on one thread.
#define TRONCON_PROFILE 1

#include <algorithm>
#include <cstdio>
#include <ctime>
#include <exception>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "engine.h"
#include "stopwatch.h"

namespace {

using Name = std::pair<std::string_view, std::string_view>;  // A part of the work, and a stage.

struct Clock {
  std::map<Name, double> seconds;
  std::vector<Name> running{{"the rest", ""}};
  double last = 0;

  void charge() {
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    const double now = static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) / 1e9;
    seconds[running.back()] += now - std::exchange(last, now);
  }
};

Clock& the_clock() {
  static Clock clock;
  return clock;
}

void report(const std::map<Name, double>& seconds) {
  constexpr double kLeastShare = 0.002;
  double total = 0;
  std::map<std::string_view, double> parts;
  std::vector<std::pair<double, Name>> stages;
  for (const auto& [name, each] : seconds) {
    total += each;
    parts[name.first] += each;
    if (!name.second.empty()) stages.emplace_back(each, name);
  }
  std::sort(stages.rbegin(), stages.rend());
  const auto line = [&](double each, const std::string& name) {
    std::printf("%7.0f ms %5.1f %%  %s\n", 1000 * each, 100 * each / total, name.c_str());
  };
  for (const auto& [part, sum] : parts) {
    line(sum, std::string(part));
    for (const auto& [each, name] : stages) {
      if (name.first == part && each >= kLeastShare * total)
        line(each, "    " + std::string(name.second));
    }
  }
  line(total, "all");
}

void run(const std::vector<std::string>& arguments) {
  using namespace troncon::engine;
  constexpr size_t kCallBytes = 1 << 21;
  const Engine engine(map_file(arguments[0]), arguments[1]);
  const Bytes text = map_file(arguments[2]);
  Layout layout;
  if (arguments.size() > 3) layout.alphabet = arguments[3];
  Position position;
  std::string output;
  for (std::string_view rest = text.view; !rest.empty(); output.clear()) {
    const Input input{rest.substr(0, kCallBytes), false, rest.size() <= kCallBytes};
    rest.remove_prefix(engine.render(input, layout, 1, position, output));
  }
  the_clock().charge();
  report(the_clock().seconds);
}

}  // namespace

troncon::engine::Stopwatch::Stopwatch(std::string_view part, std::string_view stage) {
  the_clock().charge();
  the_clock().running.emplace_back(part, stage);
}

troncon::engine::Stopwatch::~Stopwatch() {
  the_clock().charge();
  the_clock().running.pop_back();
}

int main(int count, char** arguments) {
  if (count < 4) {
    std::fputs("usage: profile ARCHIVE GRAMMAR TEXT [ALPHABET]\n", stderr);
    return 2;
  }
  try {
    run({arguments + 1, arguments + count});
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
