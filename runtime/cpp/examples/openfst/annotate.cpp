// annotate ARCHIVE GRAMMAR < TEXT: what `troncon annotate` prints, with stock OpenFst alone.
// It takes UTF-8 with LF line ends, and refuses text that needs the cuts for very long input.
//
//     c++ -std=c++17 -O1 annotate.cpp -o annotate -lfstfar -lfst
#include <iostream>

#include "grammar.h"

namespace {

constexpr int kInside = 2;  // A mark of the split stage. Any later one starts a piece.
constexpr int kYes = 2;     // `joined`, or `end`.
constexpr size_t kTokenBytes = 1024;
constexpr size_t kSentenceTokens = 1000;
constexpr size_t kBlockBytes = 1 << 16;

struct Span {
  size_t begin, end;
};
using Spans = std::vector<Span>;

void require_short(size_t size, size_t limit, const std::string& what) {
  if (size > limit) throw std::runtime_error("this " + what + " is too long for the example");
}

std::string escaped(const std::string& token) {
  std::string result;
  for (const char byte : token) {
    if (byte == '(' || byte == ')' || byte == '#' || byte == '\\') result += '\\';
    result += byte == '\n' || byte == '\t' ? ' ' : byte;
  }
  return result;
}

class Paragraph {
 public:
  Paragraph(const Grammar& grammar, const std::string& text)
      : grammar_(grammar), text_(text), marks_(grammar.marks(text)) {}

  void print() const {
    const Spans tokens = joined(pieces());
    const Column ends = field("sentence", tokens);
    Spans sentence;
    for (size_t index = 0; index < tokens.size(); ++index) {
      sentence.push_back(tokens[index]);
      if (ends[index][0] == kYes || index + 1 == tokens.size()) {
        print(sentence);
        sentence.clear();
      }
    }
  }

 private:
  Spans pieces() const {
    Spans spans;
    for (size_t at = 0; at < marks_.size(); ++at) {
      if (marks_[at] > kInside) spans.push_back({at, at + 1});
      if (marks_[at] == kInside && !spans.empty() && spans.back().end == at) ++spans.back().end;
    }
    return spans;
  }

  Spans joined(const Spans& pieces) const {
    const Column joins = field("join", pieces);
    Spans tokens;
    for (size_t index = 0; index < pieces.size(); ++index) {
      if (joins[index][0] != kYes || tokens.empty()) tokens.push_back(pieces[index]);
      tokens.back().end = pieces[index].end;
      require_short(tokens.back().end - tokens.back().begin, kTokenBytes, "token");
    }
    return tokens;
  }

  void print(const Spans& tokens) const {
    require_short(tokens.size(), kSentenceTokens, "sentence");
    Tiers tiers = first_tiers(tokens);
    const std::vector<std::string> sequences = grammar_.names("sequence", tiers);
    const std::vector<std::string> boundaries = grammar_.names("boundary", tiers);
    bool open = false;
    for (size_t index = 0; index < tokens.size(); ++index) {
      const std::string& sequence = sequences[index];
      const bool last = index + 1 == tokens.size();
      std::cout << (!sequence.empty() && !open ? "(" : "") << escaped(text_of(tokens[index]));
      open = !sequence.empty() && !last && sequence == sequences[index + 1] &&
             boundaries[index].empty();
      if (!sequence.empty() && !open) std::cout << ")S" << sequence;
      if (!boundaries[index].empty()) std::cout << " #" << boundaries[index];
      if (!open || tokens[index].end < tokens[index + 1].begin) std::cout << (last ? '\n' : ' ');
    }
  }

  Column field(const std::string& name, const Spans& spans) const {
    Tiers tiers = first_tiers(spans);
    return spans.empty() ? Column() : grammar_.column(grammar_.tier(name), tiers);
  }

  // The two tiers from which all others are run.
  Tiers first_tiers(const Spans& spans) const {
    Tiers tiers;
    for (const Span span : spans) {
      tiers["text"].push_back(labels_of(text_of(span)));
      tiers[grammar_.tier("gap")].push_back({marks_[span.begin]});
    }
    return tiers;
  }

  std::string text_of(Span span) const { return text_.substr(span.begin, span.end - span.begin); }

  const Grammar& grammar_;
  const std::string& text_;
  Labels marks_;
};

}  // namespace

int main(int argc, char** argv) try {
  if (argc != 3) {
    std::cerr << "usage: annotate ARCHIVE GRAMMAR < TEXT\n";
    return 2;
  }
  const Grammar grammar(argv[1], argv[2]);
  std::string paragraph;
  for (std::string line; std::getline(std::cin, line);) {
    const bool ends = !paragraph.empty() && line.find_first_not_of(" \t") == std::string::npos;
    paragraph += line + '\n';
    require_short(paragraph.size(), kBlockBytes, "paragraph");
    if (ends) {
      Paragraph(grammar, paragraph).print();
      paragraph.clear();
    }
  }
  Paragraph(grammar, paragraph).print();
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
