#include "results.h"

#include <structmember.h>

#include <algorithm>

#include "text/utf8.h"

namespace troncon::engine {
namespace {

// Makes instances of a frozen dataclass with slots, at a tenth of the cost of calling it. The
// members that are not named are None.
class Mould {
 public:
  Mould(const nb::type_object& type, const Names& named)
      : type_(reinterpret_cast<PyTypeObject*>(type.ptr())),
        allocate_(reinterpret_cast<allocfunc>(part_of(type_, Py_tp_alloc))),
        named_(named.size()) {
    if (!PyType_IS_GC(type_)) throw nb::type_error("not a class of Python objects");
    for (void* owner = type_; owner != nullptr; owner = part_of(owner, Py_tp_base)) {
      const auto* member = static_cast<const PyMemberDef*>(part_of(owner, Py_tp_members));
      for (; member != nullptr && member->name != nullptr; ++member) {
        const auto name = std::find(named.begin(), named.end(), member->name);
        if (name == named.end()) {
          others_.push_back(member->offset);
        } else {
          named_[name - named.begin()] = member->offset;
        }
      }
    }
    if (std::count(named_.begin(), named_.end(), 0) != 0) throw nb::type_error("not a slot");
  }

  // It will only hold what cannot lead back to it, so the cycle collector is spared its visits.
  nb::object make() const {
    nb::object made = nb::steal(allocate_(type_, 0));
    if (!made.is_valid()) throw nb::python_error();
    PyObject_GC_UnTrack(made.ptr());
    for (const Py_ssize_t offset : others_) slot(made, offset) = nb::none().release().ptr();
    return made;
  }

  // Once for each named member.
  void set(nb::handle made, size_t member, nb::object value) const {
    slot(made, named_[member]) = value.release().ptr();
  }

 private:
  // The stable ABI hides a type's struct.
  static void* part_of(void* type, int part) {
    return PyType_GetSlot(static_cast<PyTypeObject*>(type), part);
  }

  static PyObject*& slot(nb::handle made, Py_ssize_t offset) {
    return *reinterpret_cast<PyObject**>(reinterpret_cast<char*>(made.ptr()) + offset);
  }

  PyTypeObject* type_;
  allocfunc allocate_;
  std::vector<Py_ssize_t> named_;
  std::vector<Py_ssize_t> others_;
};

// One sentence of a batch. Its tokens' offsets must be asked for in order.
struct View {
  const Batch& batch;
  const Sentence& sentence;
  std::vector<Decoder>& decoders;
  CodePointCounter& code_points_before;
  size_t start;

  nb::object text() const { return decoded(batch.text_of(sentence.text), "surrogatepass"); }
  nb::int_ offset(size_t byte) const { return nb::int_(code_points_before(byte) - start); }
  const nb::object& value(size_t column, size_t token) const {
    return decoders[column](batch.columns[column][token]);
  }
  nb::list values(size_t column) const {
    return decoders[column].column(batch.columns[column] + sentence.first,
                                   batch.columns[column] + sentence.end);
  }
};

template <class Make>
nb::object collect(const Engine& engine, Input input, const std::vector<TierId>& tiers,
                   const Counts& counts, Make make) {
  Position position = position_of(counts);
  nb::list found;
  const auto visit = [&](const Batch& batch, const WordCache& cache, size_t offset) {
    const nb::gil_scoped_acquire held;
    std::vector<Decoder> decoders;
    decoders.reserve(tiers.size());
    for (const TierId tier : tiers) decoders.emplace_back(cache, tier, batch.tokens.size());
    CodePointCounter counter{batch.text, offset};
    for (const Sentence& sentence : batch.sentences)
      found.append(make(View{batch, sentence, decoders, counter, counter(sentence.text.begin)}));
  };
  size_t used = 0;
  {
    const nb::gil_scoped_release released;
    used = engine.analyse(input, tiers, position, visit);
  }
  return nb::make_tuple(found, used, counts_of(position));
}

}  // namespace

nb::object analyse(const Engine& engine, const nb::bytes& data, const Names& names, bool lines,
                   bool final, const Counts& counts) {
  const auto make = [](const View& view) {
    nb::list spans;
    for (size_t token = view.sentence.first; token < view.sentence.end; ++token) {
      const nb::int_ begin = view.offset(view.batch.tokens.spans[token].begin);
      spans.append(nb::make_tuple(begin, view.offset(view.batch.tokens.spans[token].end)));
    }
    nb::list columns;
    for (size_t column = 0; column < view.decoders.size(); ++column)
      columns.append(view.values(column));
    return nb::make_tuple(view.start, view.text(), spans, columns);
  };
  return collect(engine, {view_of(data), lines, final}, tiers_named(engine, names), counts, make);
}

nb::object sentences(const Engine& engine, const nb::bytes& data, const Names& names, bool lines,
                     bool final, const Counts& counts, const Names& members,
                     const std::string& alphabet, const nb::type_object& sentence_class,
                     const nb::type_object& token_class) {
  const size_t modality = members.size();
  const size_t spacing = modality + 1;
  Names named = members;
  named.insert(named.end(), {"start", "end"});
  const Mould tokens(token_class, named);
  const Mould sentences(sentence_class,
                        {"text", "start", "modality", "tokens", "alphabet", "_spacing"});
  const nb::str assertive("assertive");
  const nb::object alphabet_name = alphabet.empty() ? nb::none() : decoded(alphabet, "replace");
  const auto make = [&](const View& view) {
    const auto [first, end, _] = view.sentence;
    const nb::object row = nb::steal(PyTuple_New(end - first));
    if (!row.is_valid()) throw nb::python_error();
    for (size_t index = first; index < end; ++index) {
      nb::object token = tokens.make();
      size_t member = 0;
      for (; member < members.size(); ++member)
        tokens.set(token, member, view.value(member, index));
      tokens.set(token, member, view.offset(view.batch.tokens.spans[index].begin));
      tokens.set(token, member + 1, view.offset(view.batch.tokens.spans[index].end));
      NB_TUPLE_SET_ITEM(row.ptr(), index - first, token.release().ptr());
    }
    if (first < end) PyObject_GC_UnTrack(row.ptr());
    const nb::object mood = first < end ? view.value(modality, end - 1) : nb::none();
    nb::object sentence = sentences.make();
    size_t member = 0;
    for (const nb::object& value : std::initializer_list<nb::object>{
             view.text(), nb::int_(view.start), mood.is_none() ? assertive : mood, row,
             alphabet_name,
             spacing < names.size() ? nb::object(nb::tuple(view.values(spacing))) : nb::none()}) {
      sentences.set(sentence, member++, value);
    }
    return sentence;
  };
  if (names.size() <= modality) throw nb::value_error("a column is missing");
  return collect(engine, {view_of(data), lines, final}, tiers_named(engine, names), counts, make);
}

}  // namespace troncon::engine
