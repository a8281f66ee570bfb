// say VOICE.onnx OUT.wav [LEXICON] < TEXT: speaks each piece of the text with a Piper voice, as
// soon as it has arrived.
#include <onnxruntime_cxx_api.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <nlohmann/json.hpp>
#include <troncon/troncon.hpp>

namespace {

using nlohmann::json;

json settings_of(const std::string& model) {
  std::ifstream file(model + ".json");
  if (!file) throw std::runtime_error("cannot read " + model + ".json");
  return json::parse(file);
}

troncon::Symbols symbols_of(const json& settings) {
  std::vector<troncon::Symbol> entries;
  for (const auto& [symbol, ids] : settings.at("phoneme_id_map").items()) {
    for (const json& id : ids) entries.push_back({symbol, id.get<int64_t>()});
  }
  const json renamed = settings.value("phoneme_map", json::object());
  for (const auto& [symbol, parts] : renamed.items()) {
    std::string respelling;
    for (const json& part : parts) respelling += part.get<std::string>();
    entries.push_back({symbol, 0, respelling});
  }
  return {"piper", entries};
}

class Network {
 public:
  Network(const std::filesystem::path& model, const json& settings)
      : session_(environment_, model.c_str(), Ort::SessionOptions()) {
    const json given = settings.value("inference", json::object());
    scales_ = {given.value("noise_scale", 0.667F), given.value("length_scale", 1.0F),
               given.value("noise_w", 0.8F)};
  }

  std::vector<float> run(std::vector<int64_t> ids) {
    auto length = static_cast<int64_t>(ids.size());
    int64_t speaker = 0;
    const std::array inputs{tensor(ids.data(), {1, length}), tensor(&length, {1}),
                            tensor(scales_.data(), {3}), tensor(&speaker, {1})};
    const std::array names{"input", "input_lengths", "scales", "sid"};
    const char* const output = "output";
    const size_t count = std::min(session_.GetInputCount(), names.size());
    const auto sound = session_.Run({}, names.data(), inputs.data(), count, &output, 1);
    const auto* const samples = sound[0].GetTensorData<float>();
    return {samples, samples + sound[0].GetTensorTypeAndShapeInfo().GetElementCount()};
  }

 private:
  template <class T>
  static Ort::Value tensor(T* data, const std::vector<int64_t>& shape) {
    const auto memory = Ort::MemoryInfo::CreateCpu(OrtArenaAllocator, OrtMemTypeDefault);
    return Ort::Value::CreateTensor(memory, data, shape.back(), shape.data(), shape.size());
  }

  Ort::Env environment_;
  Ort::Session session_;
  std::array<float, 3> scales_{};
};

// 16 bits, one channel.
void write_wav(const std::string& path, const std::vector<float>& samples, uint32_t rate) {
  std::ofstream file(path, std::ios::binary);
  const auto put = [&](uint32_t number, int bytes) {
    for (; bytes > 0; --bytes, number >>= 8U) file.put(static_cast<char>(number));
  };
  const auto size = static_cast<uint32_t>(2 * samples.size());
  file << "RIFF";
  put(36 + size, 4);
  file << "WAVEfmt ";
  for (const uint32_t field : {16U, 0x10001U, rate, 2 * rate, 0x100002U}) put(field, 4);
  file << "data";
  put(size, 4);
  for (const float sample : samples) put(std::lround(std::clamp(sample, -1.0F, 1.0F) * 32767), 2);
  if (!file.flush()) throw std::runtime_error("cannot write " + path);
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 3 && argc != 4) {
    std::cerr << "usage: say VOICE.onnx OUT.wav [LEXICON] < TEXT\n";
    return 2;
  }
  const json settings = settings_of(argv[1]);
  const auto rate = settings.at("audio").at("sample_rate").get<uint32_t>();
  const auto accent = settings.at("espeak").at("voice").get<std::string>();
  const std::string language = accent.substr(0, accent.find('-'));
  troncon::Options options;
  options.alphabet = accent == "en" || accent.rfind("en-gb", 0) == 0 ? "espeak-gb" : "espeak";

  troncon::Annotator annotator(ARCHIVES "/" + language + ".far", language);
  if (argc == 4) annotator = annotator.with_lexicon(argv[3]);
  std::cerr << annotator.notices();
  troncon::Splitter splitter(annotator);
  troncon::Symbols symbols = symbols_of(settings);
  Network network(argv[1], settings);

  std::vector<float> samples;
  const auto say = [&](const std::vector<troncon::Piece>& pieces) {
    for (const troncon::Piece& piece : pieces) {
      const std::string phones = annotator.render(piece.text, options);
      if (phones.find_first_not_of('\n') == std::string::npos) continue;
      std::cout << phones << std::flush;
      const std::vector<float> sound = network.run(symbols.ids(phones));
      samples.insert(samples.end(), sound.begin(), sound.end());
      samples.resize(samples.size() + (piece.boundary == "FT" ? rate / 3 : rate / 10));
    }
  };
  for (std::string line; std::getline(std::cin, line);) say(splitter.feed(line + '\n'));
  say(splitter.finish());
  if (!symbols.lacking().empty()) std::cerr << "the voice lacks " << symbols.lacking() << '\n';
  write_wav(argv[2], samples, rate);
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
