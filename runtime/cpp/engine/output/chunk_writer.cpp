#include "output/chunk_writer.h"

#include <algorithm>
#include <utility>

#include "output/escapes.h"

namespace troncon::engine {
namespace {

constexpr size_t kMostEndings = 1 << 16;

}  // namespace

ChunkWriter::ChunkWriter(const Grammar& grammar, const WordCache& cache) : cache_(cache) {
  tiers_ = {grammar.label_tier("sequence"), grammar.label_tier("boundary")};
  std::vector<std::string_view> sequences = grammar.stage(tiers_[0]).labels();
  std::vector<std::string_view> boundaries = grammar.stage(tiers_[1]).labels();
  sequences.insert(sequences.begin(), "_");
  boundaries.insert(boundaries.begin(), "_");
  boundary_count_ = boundaries.size();
  if (sequences.size() * boundaries.size() > kMostEndings)
    throw ArchiveError("too many sequence and boundary labels");
  for (const std::string_view sequence : sequences) {
    in_sequence_.push_back(sequence != "_" ? 1 : 0);
    for (const std::string_view boundary : boundaries) {
      const auto begin = static_cast<uint32_t>(ending_bytes_.size());
      if (sequence != "_") write_escaped(sequence, Escape::kOneLine, ending_bytes_ << ")S");
      if (boundary != "_") write_escaped(boundary, Escape::kOneLine, ending_bytes_ << " #");
      const auto end = static_cast<uint32_t>((ending_bytes_ << " ").size());
      endings_.push_back({{begin, end}, sequence != "_" && boundary == "_"});
      longest_ending_ = std::max<size_t>(longest_ending_, end - begin);
    }
  }
}

void ChunkWriter::note_new_words() {
  if (std::exchange(generation_, cache_.generation()) != cache_.generation()) is_plain_.clear();
  const Strings& words = cache_.strings(kText);
  while (is_plain_.size() < words.size()) {
    is_plain_.push_back(may_need_escape(words[static_cast<Value>(is_plain_.size())]) ? 0 : 1);
  }
}

void ChunkWriter::write(const Batch& batch, size_t /*offset*/, Output& output) {
  note_new_words();
  for (const Sentence& sentence : batch.sentences) {
    if (sentence.first < sentence.end) write_sentence(batch, sentence, output);
    output << "\n";
  }
}

// Marks are always written, and kept only by moving past them, so no branch is mispredicted.
void ChunkWriter::write_sentence(const Batch& batch, const Sentence& sentence,
                                 Output& output) const {
  const std::string_view text = batch.text;
  const Span* const spans = batch.tokens.spans.data();
  const Value* const words = batch.tokens.words.data();
  const Value* const sequences = batch.columns[0];
  const Value* const boundaries = batch.columns[1];
  const uint8_t* const is_plain = is_plain_.data();
  const uint8_t* const in_sequence = in_sequence_.data();
  const Ending* const endings = endings_.data();
  const char* const ending_bytes = ending_bytes_.view().data();
  const size_t boundary_count = boundary_count_;
  const size_t end = sentence.end;
  const size_t room =
      sentence.text.end - sentence.text.begin + (end - sentence.first) * (longest_ending_ + 1);

  char* at = output.room(2 * room);  // An escape at most doubles a word.
  size_t continues = 0;
  for (size_t token = sentence.first; token < end; ++token) {
    const Span span = spans[token];
    const Value sequence = sequences[token];
    const std::string_view word(text.data() + span.begin, span.end - span.begin);
    *at = '(';
    at += in_sequence[sequence] & ~continues;
    const bool is_easy = is_plain[words[token]] != 0 && span.begin + kPadding <= text.size();
    at = is_easy ? copy_padded(at, word) : escape_into(at, word, Escape::kText);

    const Ending ending = endings[sequence * boundary_count + boundaries[token]];
    continues = static_cast<size_t>(ending.stays_open) & static_cast<size_t>(token + 1 < end) &
                static_cast<size_t>(sequence == sequences[token + 1]);
    // Inside a sequence only the ending's last byte stays, which is a space, or none if it is
    // glued.
    const size_t begin = continues != 0 ? ending.bytes.end - 1 : ending.bytes.begin;
    at = copy_padded(at, {ending_bytes + begin, ending.bytes.end - begin});
    at -= continues & static_cast<size_t>(span.end == spans[token + 1].begin);
  }
  output.commit(at - 1);
}

}  // namespace troncon::engine
