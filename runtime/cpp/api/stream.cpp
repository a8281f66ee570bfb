// Feeds the engine with fragments, keeping the tail that it could not use yet.
#include <string>

#include "guards.h"

struct troncon_stream {  // NOLINT(readability-identifier-naming): a C name
  std::shared_ptr<const troncon::engine::Engine> engine;
  troncon::api::Settings settings;
  troncon::engine::Position position;
  size_t used = 0;  // Bytes of the text before `pending`.
  std::string pending;
  size_t checked = 0;  // Bytes of `pending` that are known to be UTF-8.
  std::string output;
};

namespace troncon::api {
namespace {

void restart(troncon_stream& stream) {
  stream.position = {};
  stream.pending.clear();
  stream.used = stream.checked = 0;
}

void feed(troncon_stream& stream, std::string_view text, bool last) {
  const Settings& settings = stream.settings;
  if (!stream.pending.empty()) text = stream.pending.append(text);
  size_t valid = stream.checked +
                 whole_characters(text.substr(stream.checked), last, stream.used + stream.checked);
  stream.output.clear();
  // Only an overlong line stops the last call short, and the next turn reports it.
  do {
    const size_t used =
        stream.engine->render({text.substr(0, valid), settings.lines, last}, settings.layout,
                              settings.jobs, stream.position, stream.output);
    text.remove_prefix(used);
    valid -= used;
    stream.used += used;
  } while (last && !text.empty());
  stream.checked = valid;
  if (text.size() != stream.pending.size()) stream.pending = std::string(text);
  if (last) restart(stream);
}

}  // namespace
}  // namespace troncon::api

troncon_error* troncon_stream_open(const troncon_annotator* annotator,
                                   const troncon_options* options, troncon_stream** stream) {
  using namespace troncon::api;
  return guarded([&] {
    required(stream, "stream") = nullptr;
    auto opened = std::make_unique<troncon_stream>();
    opened->engine = required(annotator, "annotator").engine;
    opened->settings = settings_of(options);
    feed(*opened, "", true);  // Fails now if the grammar lacks what the format needs.
    *stream = opened.release();
  });
}

troncon_error* troncon_stream_feed(troncon_stream* stream, const char* text, size_t size, int last,
                                   const char** output, size_t* output_size) {
  using namespace troncon::api;
  troncon_error* const error = guarded([&] {
    required(output, "output") = "";
    required(output_size, "output_size") = 0;
    feed(required(stream, "stream"), text_of(text, size, "text"), last != 0);
    *output = stream->output.c_str();
    *output_size = stream->output.size();
  });
  if (error != nullptr && stream != nullptr) restart(*stream);
  return error;
}

void troncon_stream_free(troncon_stream* stream) { delete stream; }
