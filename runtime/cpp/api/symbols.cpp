// From phones to a model's ids, as troncon.voices does it.
#include <algorithm>
#include <map>

#include "guards.h"
#include "text/characters.h"

namespace troncon::api {
namespace {

using Ids = std::vector<int64_t>;

struct StandIn {
  char32_t symbol;
  std::u32string_view near;
};

#include "stand_ins.inc"

constexpr size_t kKokoroSymbols = 510;

std::u32string symbols_of(std::string_view text) {
  whole_characters(text, true, 0);
  return engine::code_points(text);
}

class SymbolTable {
 public:
  SymbolTable(std::string_view family, const troncon_symbol* entries, size_t count)
      : is_piper_(family == "piper") {
    if (!is_piper_ && family != "kokoro")
      throw std::invalid_argument("no family '" + std::string(family) +
                                  "': choose from piper kokoro");
    for (size_t index = 0; index < count; ++index) add((&required(entries, "entries"))[index]);
    end_ = take_mark(U"$");
    start_ = is_piper_ ? take_mark(U"^") : end_;
    if (is_piper_) {
      pad_ = take_mark(U"_");
    } else {
      respellings_.emplace(U"-", U"");  // espeak-ng's mark of a weak word
    }
  }

  const Ids& encode(std::string_view phones) {
    std::u32string fitted;
    whole_characters(phones, true, 0);
    for (const char32_t symbol : engine::code_points(engine::joined(engine::words_of(phones), " ")))
      fitted += fit(symbol);
    if (!is_piper_ && fitted.size() > kKokoroSymbols) {
      throw engine::InputError("Kokoro takes " + std::to_string(kKokoroSymbols) + " symbols, not " +
                               std::to_string(fitted.size()) + ": split the text");
    }
    result_.clear();
    append(start_, pad_);
    // Some of Piper's voices have one id for both halves of a diphthong.
    for (size_t at = 0; at < fitted.size();) {
      std::u32string unit = fitted.substr(at, is_piper_ ? longest_ : 1);
      while (ids_.count(unit) == 0) unit.pop_back();
      append(ids_[unit], pad_);
      at += unit.size();
    }
    append(end_, {});
    return result_;
  }

  const std::string& lacking() const { return lacking_; }

 private:
  void add(const troncon_symbol& entry) {
    const std::u32string symbol = symbols_of(&required(entry.symbol, "a symbol"));
    if (entry.respelling != nullptr) {
      respellings_[symbol] = symbols_of(entry.respelling);
      return;
    }
    ids_[symbol].push_back(entry.id);
    longest_ = std::max(longest_, symbol.size());
    if (is_piper_) respellings_.emplace(symbol, engine::decomposed(symbol));
  }

  // No phone may be taken for the start, the end or the padding.
  Ids take_mark(const std::u32string& mark) {
    auto found = ids_.extract(mark);
    if (!found) throw std::invalid_argument("the symbols lack '" + engine::utf8_of(mark) + "'");
    return std::move(found.mapped());
  }

  bool knows(std::u32string_view symbols) const {
    const auto has_id = [this](char32_t each) { return ids_.count({each}) != 0; };
    return std::all_of(symbols.begin(), symbols.end(), has_id);
  }

  const std::u32string& fit(char32_t symbol) {
    const auto [place, is_new] = fitted_.try_emplace(symbol);
    if (!is_new) return place->second;
    const std::u32string alone{symbol};
    const auto respelled = respellings_.find(alone);
    for (const std::u32string& choice :
         {respelled == respellings_.end() ? alone : respelled->second, engine::decomposed(alone)}) {
      if (knows(choice)) return place->second = choice;
    }
    lacking_ += engine::utf8_of(alone);
    for (const StandIn& each : kStandIns) {
      if (each.symbol == symbol && knows(each.near)) return place->second = each.near;
    }
    return place->second;
  }

  void append(const Ids& ids, const Ids& padding) {
    for (const Ids* part : {&ids, &padding})
      result_.insert(result_.end(), part->begin(), part->end());
  }

  bool is_piper_;
  std::map<std::u32string, Ids> ids_;
  std::map<std::u32string, std::u32string> respellings_;
  size_t longest_ = 1;
  Ids start_, pad_, end_;
  std::map<char32_t, std::u32string> fitted_;
  std::string lacking_;
  Ids result_;
};

}  // namespace
}  // namespace troncon::api

struct troncon_symbols {  // NOLINT(readability-identifier-naming): a C name
  troncon::api::SymbolTable table;
};

troncon_error* troncon_symbols_open(const char* family, const troncon_symbol* entries, size_t count,
                                    troncon_symbols** symbols) {
  using namespace troncon::api;
  return guarded([&] {
    required(symbols, "symbols") = nullptr;
    *symbols = new troncon_symbols{{&required(family, "family"), entries, count}};
  });
}

troncon_error* troncon_symbol_ids(troncon_symbols* symbols, const char* phones, size_t size,
                                  const int64_t** ids, size_t* count) {
  using namespace troncon::api;
  return guarded([&] {
    required(ids, "ids") = nullptr;
    required(count, "count") = 0;
    const Ids& found = required(symbols, "symbols").table.encode(text_of(phones, size, "phones"));
    *ids = found.data();
    *count = found.size();
  });
}

const char* troncon_symbols_lacking(const troncon_symbols* symbols) {
  return symbols == nullptr ? "" : symbols->table.lacking().c_str();
}

void troncon_symbols_free(troncon_symbols* symbols) { delete symbols; }
