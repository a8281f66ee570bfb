// `troncon._native`: the engine for Python. Long work runs without the GIL.
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string_view.h>

#include "results.h"
#include "text/utf8.h"

namespace troncon::engine {
namespace {

using Spans = std::vector<std::pair<size_t, size_t>>;
using Format = std::tuple<std::string, std::string, std::string>;

Layout layout_of(const Format& format) {
  return {std::get<0>(format), std::get<1>(format), std::get<2>(format)};
}

nb::object render(const Engine& engine, const nb::bytes& data, const Format& format, bool lines,
                  bool final, const Counts& counts, unsigned jobs) {
  const Input input{view_of(data), lines, final};
  Position position = position_of(counts);
  std::string output;
  size_t used = 0;
  {
    const nb::gil_scoped_release released;
    used = engine.render(input, layout_of(format), jobs, position, output);
  }
  return nb::make_tuple(nb::bytes(output.data(), output.size()), used, counts_of(position));
}

// A plan, with the bytes that it points into.
struct HeldPlan {
  nb::bytes data;
  Plan plan;
};

nb::object plan(const Engine& engine, const nb::bytes& data, bool lines, const Counts& counts) {
  const Input input{view_of(data), lines, false};
  Position position = position_of(counts);
  HeldPlan held{data, {}};
  {
    const nb::gil_scoped_release released;
    held.plan = engine.plan(input, position);
  }
  const size_t used = held.plan.used;
  return nb::make_tuple(std::move(held), used, counts_of(position));
}

nb::bytes render_plan(const Engine& engine, const HeldPlan& held, const Format& format) {
  std::string output;
  {
    const nb::gil_scoped_release released;
    engine.render(held.plan, layout_of(format), output);
  }
  return nb::bytes(output.data(), output.size());
}

nb::list render_each(const Engine& engine, const std::vector<nb::bytes>& documents,
                     const Format& format, bool lines, unsigned jobs) {
  std::vector<std::string_view> views(documents.size());
  std::transform(documents.begin(), documents.end(), views.begin(), view_of);
  std::vector<std::string> outputs;
  {
    const nb::gil_scoped_release released;
    outputs = engine.render_each(views, lines, layout_of(format), jobs);
  }
  nb::list results;
  for (const std::string& output : outputs) results.append(nb::bytes(output.data(), output.size()));
  return results;
}

// From code points to bytes.
std::vector<Span> byte_spans(std::string_view text, const Spans& spans) {
  std::vector<uint32_t> places;
  for (uint32_t at = 0; at <= text.size(); ++at) {
    if (at == text.size() || !continues_character(text[at])) places.push_back(at);
  }
  std::vector<Span> result;
  for (const auto& [begin, end] : spans) result.push_back({places.at(begin), places.at(end)});
  return result;
}

nb::list columns(const Engine& engine, const nb::bytes& text, const Spans& spans,
                 const Names& names, const std::vector<std::pair<std::string, Names>>& given) {
  nb::list result;
  const Grammar& grammar = engine.grammar();
  engine.with_tokens(view_of(text), byte_spans(view_of(text), spans), [&](Cascade& cascade) {
    for (const auto& [name, values] : given) cascade.impose(grammar.tier(name), values);
    for (const std::string& name : names) {
      const TierId tier = grammar.tier(name);
      const Value* const first = cascade.column(tier).data() + 1;
      result.append(
          Decoder(cascade.cache(), tier, spans.size()).column(first, first + spans.size()));
    }
  });
  return result;
}

nb::list weigh(const Engine& engine, const nb::bytes& text, const Spans& spans,
               const std::string& name) {
  nb::list result;
  const TierId tier = engine.grammar().tier(name);
  const std::vector<std::string_view> labels = engine.grammar().stage(tier).labels();
  engine.with_tokens(view_of(text), byte_spans(view_of(text), spans), [&](Cascade& cascade) {
    for (const std::vector<Weighing>& candidates : cascade.weigh(tier)) {
      const nb::dict weights;
      for (const Weighing& each : candidates)
        weights[decoded(labels[each.label - 1], "replace")] = each.weights;
      result.append(weights);
    }
  });
  return result;
}

void open_engine(Engine* place, const nb::bytes& path, const std::string& grammar,
                 const std::vector<std::tuple<std::string, std::string, std::string>>& rows) {
  std::vector<Override> overrides;
  overrides.reserve(rows.size());
  for (const auto& [field, word, value] : rows) overrides.push_back({field, word, value});
  new (place) Engine(map_file(std::string(view_of(path))), grammar, overrides);
}

void raise(const char* type, const char* message) {
  PyErr_SetObject(nb::module_::import_("troncon.errors").attr(type).ptr(),
                  decoded(message, "replace").ptr());
}

void translate(const std::exception_ptr& thrown, void* /*payload*/) {
  try {
    std::rethrow_exception(thrown);
  } catch (const ArchiveError& error) {
    raise("ArchiveError", error.what());
  } catch (const InputError& error) {
    raise("InputError", error.what());
  }
}

void define(nb::module_& module) {
  nb::set_leak_warnings(false);
  nb::register_exception_translator(translate);
  const nb::class_<HeldPlan> plans(module, "Plan");
  nb::class_<Engine>(module, "Engine")
      .def("__init__", open_engine)
      .def("manifest",
           [](const Engine& engine) { return decoded(engine.archive().manifest(), "replace"); })
      .def("labels",
           [](const Engine& engine, const std::string& name) {
             return engine.grammar().stage(engine.grammar().tier(name)).labels();
           })
      .def("constant",
           [](const Engine& engine, const std::string& name) {
             return decoded(engine.grammar().constant(name), "replace");
           })
      .def("analyse", analyse)
      .def("sentences", sentences)
      .def("render", render)
      .def("plan", plan)
      .def("render_plan", render_plan)
      .def("render_each", render_each)
      .def("columns", columns)
      .def("weigh", weigh);
  define_lexicon(module);
  define_splitting(module);
  module.def("utf8_prefix", [](const nb::bytes& data) {
    const std::string_view text = view_of(data);
    const nb::gil_scoped_release released;
    const size_t length = valid_utf8_prefix(text);
    return std::make_pair(length, count_line_feeds(text.substr(0, length)));
  });
}

}  // namespace
}  // namespace troncon::engine

NB_MODULE(_native, module) { troncon::engine::define(module); }
