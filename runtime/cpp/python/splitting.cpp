// The splitter for Python.
#include <nanobind/stl/function.h>

#include "binding.h"
#include "splitting/splitter.h"

namespace troncon::engine {
namespace {

class PieceStream {
 public:
  PieceStream(const Engine& engine, Characters& characters, const Names& names,
              const std::tuple<size_t, size_t, bool, size_t>& limits)
      : engine_(engine),
        splitter_(std::apply([](auto... each) { return PieceLimits{each...}; }, limits),
                  tiers_named(engine, names), characters) {}

  nb::object cut(const nb::bytes& data, bool final) {
    const std::string_view input = view_of(data);
    std::string settled;
    std::vector<std::pair<size_t, std::string_view>> pieces;
    const auto keep = [&](std::string_view piece, std::string_view boundary) {
      settled.append(piece);
      pieces.emplace_back(piece.size(), boundary);
    };
    {
      const nb::gil_scoped_release released;
      const std::scoped_lock lock(mutex_);
      engine_.with_segmenter([&](Segmenter& each) { splitter_.feed(input, final, each, keep); });
    }
    nb::list texts;
    nb::list boundaries;
    std::string_view rest = settled;
    for (const auto& [size, boundary] : pieces) {
      texts.append(decoded(rest.substr(0, size), "surrogatepass"));
      boundaries.append(boundary.empty() ? nb::none() : decoded(boundary, "strict"));
      rest.remove_prefix(size);
    }
    return nb::make_tuple(texts, boundaries);
  }

 private:
  const Engine& engine_;
  std::mutex mutex_;  // A stream is for one thread, but two must not be able to corrupt it.
  Splitter splitter_;
};

}  // namespace

void define_splitting(nb::module_& module) {
  nb::class_<Characters>(module, "Characters").def(nb::init<std::function<uint16_t(uint32_t)>>());
  nb::class_<PieceStream>(module, "PieceStream")
      .def(nb::init<const Engine&, Characters&, const Names&,
                    const std::tuple<size_t, size_t, bool, size_t>&>(),
           nb::keep_alive<1, 2>(), nb::keep_alive<1, 3>())
      .def("cut", &PieceStream::cut);
}

}  // namespace troncon::engine
