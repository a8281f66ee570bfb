// Applies an FST to a string of labels, with the stock algorithms of OpenFst.
#pragma once

#include <fst/arc-map.h>
#include <fst/arcsort.h>
#include <fst/compose.h>
#include <fst/determinize.h>
#include <fst/project.h>
#include <fst/prune.h>
#include <fst/rmepsilon.h>
#include <fst/vector-fst.h>

#include <stdexcept>
#include <string>
#include <vector>

using Labels = std::vector<int>;

constexpr int kZeroByte = 256;  // Label 0 is epsilon.

inline Labels labels_of(const std::string& bytes) {
  Labels labels;
  for (const unsigned char byte : bytes) labels.push_back(byte == 0 ? kZeroByte : byte);
  return labels;
}

inline std::string bytes_of(const Labels& labels) {
  std::string bytes;
  for (const int label : labels) bytes.push_back(static_cast<char>(label % kZeroByte));
  return bytes;
}

inline fst::StdVectorFst compose(const fst::StdFst& left, const fst::StdFst& right) {
  fst::StdVectorFst result;
  fst::Compose(left, right, &result);
  return result;
}

// The weighted acceptor of all that `machine` writes for `input`.
inline fst::StdVectorFst outputs(const Labels& input, const fst::StdFst& machine) {
  fst::StdVectorFst chain;
  int state = chain.AddState();
  chain.SetStart(state);
  for (const int label : input) {
    const int next = chain.AddState();
    chain.AddArc(state, fst::StdArc(label, label, 0, next));
    state = next;
  }
  chain.SetFinal(state, 0);
  fst::StdVectorFst lattice = compose(chain, machine);
  fst::Project(&lattice, fst::ProjectType::OUTPUT);
  fst::RmEpsilon(&lattice);
  fst::ArcSort(&lattice, fst::StdILabelCompare());
  return lattice;
}

// The labels found by taking each state's first arc until a final state.
inline Labels first_path(const fst::StdFst& paths) {
  Labels labels;
  for (int state = paths.Start(); paths.Final(state) == fst::TropicalWeight::Zero();) {
    const fst::StdArc first = fst::ArcIterator<fst::StdFst>(paths, state).Value();
    labels.push_back(first.ilabel);
    state = first.nextstate;
  }
  return labels;
}

// The labels of the shortest path. Of several, the first in dictionary order.
inline Labels shortest(fst::StdVectorFst lattice) {
  if (lattice.Start() == fst::kNoStateId) throw std::runtime_error("a stage gives no result");
  fst::Prune(&lattice, fst::TropicalWeight(0.5));  // Weights are whole, so only the best stay.
  fst::ArcMap(&lattice, fst::RmWeightMapper<fst::StdArc>());
  fst::StdVectorFst paths;
  fst::Determinize(lattice, &paths);
  fst::ArcSort(&paths, fst::StdILabelCompare());
  return first_path(paths);
}
