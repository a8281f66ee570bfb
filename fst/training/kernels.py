"""The trainer's inner loops, compiled by numba.

A lattice holds every path of every sentence. A slot is a token or a sentence's end, a candidate
is a label in a slot, a node is a joint state of the model's memories between two slots, and an
edge takes a candidate from one node to another. All are numbered in order of position.
Feature 0 stands for no feature and keeps the weight 0.
"""

from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar, cast

import numpy as np
from numba import njit
from numpy.typing import NDArray

Array = NDArray[Any]
Function = TypeVar("Function", bound=Callable[..., Any])


def compiled(function: Function) -> Function:
    return cast(Function, njit(cache=True)(function))


class Lattice(NamedTuple):
    first_slot: Array  # by sentence
    first_candidate: Array  # by slot
    first_edge: Array  # by slot
    source: Array  # by edge
    target: Array  # by edge
    candidate: Array  # by edge
    right: Array  # by candidate: whether the reference admits it
    candidate_features: Array
    edge_features: Array


@compiled
def expand(
    first_slot: Array,
    first_candidate: Array,
    moves: Array,
    strides: Array,
    successors: Array,
) -> tuple[Array, Array, Array]:
    """The first edge of each slot, each edge's source, target and candidate, and node states.

    Memory `m` leaves `state` for `successors[state * strides[m] + moves[candidate, m]]`.
    """
    memories = len(strides)
    edges = np.empty((1024, 3), np.int32)
    states = np.zeros((1024, memories), np.int32)
    first_edge = np.zeros(len(first_candidate), np.int64)
    edge_count = node_count = 0
    for sentence in range(len(first_slot) - 1):
        low, high = node_count, node_count + 1
        node_count += 1
        states[low] = 0
        for slot in range(first_slot[sentence], first_slot[sentence + 1]):
            most = (high - low) * (first_candidate[slot + 1] - first_candidate[slot])
            while edge_count + most > len(edges):
                edges = np.concatenate((edges, edges))
            while node_count + most + 2 > len(states):
                states = np.concatenate((states, states))
            is_end = slot + 1 == first_slot[sentence + 1]
            for candidate in range(first_candidate[slot], first_candidate[slot + 1]):
                for node in range(low, high):
                    for m in range(memories):
                        move = states[node, m] * strides[m] + moves[candidate, m]
                        states[node_count, m] = 0 if is_end else successors[move]
                    found = node_count
                    for other in range(node_count - 1, high - 1, -1):
                        m = 0
                        while m < memories and states[other, m] == states[node_count, m]:
                            m += 1
                        if m == memories:
                            found = other
                            break
                    node_count += found == node_count
                    edges[edge_count, 0] = node
                    edges[edge_count, 1] = found
                    edges[edge_count, 2] = candidate
                    edge_count += 1
            first_edge[slot + 1] = edge_count
            low, high = high, node_count
    return first_edge, edges[:edge_count], states[:node_count]


@compiled
def _total(weights: Array, features: Array, row: int) -> float:
    total = 0.0
    for column in range(features.shape[1]):
        total += weights[features[row, column]]
    return total


@compiled
def _marginals(lattice: Lattice, sentence: int, potential: Array) -> Array:
    """The probability of each edge of a sentence, by the forward-backward algorithm."""
    slots = range(lattice.first_slot[sentence], lattice.first_slot[sentence + 1])
    first = lattice.first_edge[slots.start]
    source = lattice.source[first : first + len(potential)] - lattice.source[first]
    target = lattice.target[first : first + len(potential)] - lattice.source[first]
    forward, backward = np.zeros(target[-1] + 1), np.zeros(target[-1] + 1)
    forward[0] = backward[-1] = 1.0
    # Scaling each slot's potentials keeps the sums in range and makes the total 1.
    for slot in slots:
        edges = range(lattice.first_edge[slot] - first, lattice.first_edge[slot + 1] - first)
        mass = 1e-300
        for edge in edges:
            mass += forward[source[edge]] * potential[edge]
        for edge in edges:
            potential[edge] /= mass
            forward[target[edge]] += forward[source[edge]] * potential[edge]
    for edge in range(len(potential) - 1, -1, -1):
        potential[edge] *= backward[target[edge]]
        backward[source[edge]] += potential[edge]
        potential[edge] *= forward[source[edge]]
    return potential


@compiled
def _surprise(
    lattice: Lattice, sentence: int, weights: Array, scores: Array, margin: float
) -> Array:
    """By edge: its probability among all paths, less that among the right ones."""
    start, stop = lattice.first_slot[sentence], lattice.first_slot[sentence + 1]
    first, last = lattice.first_edge[start], lattice.first_edge[stop]
    everything, right = np.empty(last - first), np.zeros(last - first)
    bonus = np.exp(margin)
    for edge in range(first, last):
        candidate = lattice.candidate[edge]
        score = scores[candidate - lattice.first_candidate[start]]
        potential = np.exp(score + _total(weights, lattice.edge_features, edge))
        if lattice.right[candidate]:
            everything[edge - first] = right[edge - first] = potential
        else:
            everything[edge - first] = potential * bonus
    surprise = _marginals(lattice, sentence, everything)
    surprise -= _marginals(lattice, sentence, right)
    return surprise


@compiled
def count_sentences(lattice: Lattice, sentences: Array, size: int) -> Array:
    """By feature: in how many of the sentences it occurs."""
    counts, latest = np.zeros(size), np.full(size, -1)
    for sentence in sentences:
        start, stop = lattice.first_slot[sentence], lattice.first_slot[sentence + 1]
        low, high = lattice.first_candidate[start], lattice.first_candidate[stop]
        first, last = lattice.first_edge[start], lattice.first_edge[stop]
        for features in (lattice.candidate_features[low:high], lattice.edge_features[first:last]):
            for feature in features.ravel():
                counts[feature] += latest[feature] != sentence
                latest[feature] = sentence
    return counts


@compiled
def descend(
    lattice: Lattice,
    order: Array,
    importance: Array,
    kept: Array,
    parameters: Array,
    rate: float,
    margin: float,
) -> None:
    """One pass of AdaGrad over the sentences in `order`.

    A feature's row of `parameters` holds its weight, its sum of squared gradients, and the L1
    and L2 penalties due each time it occurs. `kept` tells, by slot, which cue features count.
    """
    weights = parameters[:, 0]
    gradient, latest = np.zeros(len(weights)), np.full(len(weights), -1)
    touched = np.empty(len(weights), np.int32)
    for sentence in order:
        start, stop = lattice.first_slot[sentence], lattice.first_slot[sentence + 1]
        low, high = lattice.first_candidate[start], lattice.first_candidate[stop]
        cues = lattice.candidate_features[low:high].copy()
        scores = np.zeros(high - low)
        for slot in range(start, stop):
            for row in range(
                lattice.first_candidate[slot] - low, lattice.first_candidate[slot + 1] - low
            ):
                for column in range(cues.shape[1]):
                    cues[row, column] *= kept[slot, column]
                scores[row] = _total(weights, cues, row)
        by_edge = _surprise(lattice, sentence, weights, scores, margin) * importance[sentence]
        first = lattice.first_edge[start]
        by_candidate = np.zeros(high - low)
        for edge in range(len(by_edge)):
            by_candidate[lattice.candidate[first + edge] - low] += by_edge[edge]
        count = 0
        edge_features = lattice.edge_features[first : first + len(by_edge)]
        for features, amounts in ((cues, by_candidate), (edge_features, by_edge)):
            for row in range(len(amounts)):
                for column in range(features.shape[1]):
                    feature = features[row, column]
                    gradient[feature] += amounts[row]
                    if latest[feature] != sentence:
                        latest[feature] = sentence
                        touched[count] = feature
                        count += 1
        for feature in touched[:count]:
            parameters[feature, 1] += gradient[feature] ** 2
            step = rate / np.sqrt(parameters[feature, 1])
            moved = weights[feature] - step * gradient[feature]
            shrunk = max(abs(moved) - step * parameters[feature, 2], 0.0)
            weights[feature] = np.sign(moved) * shrunk / (1 + step * parameters[feature, 3])
            gradient[feature] = 0.0
        weights[0] = 0.0


@compiled
def best_candidates(lattice: Lattice, weights: Array) -> Array:
    """By slot: the candidate on the path of highest score."""
    nodes = lattice.target[-1] + 1
    best, through = np.zeros(nodes), np.full(nodes, -1)
    for edge in range(len(lattice.source)):
        score = best[lattice.source[edge]] + _total(weights, lattice.edge_features, edge)
        score += _total(weights, lattice.candidate_features, lattice.candidate[edge])
        target = lattice.target[edge]
        if through[target] < 0 or score > best[target]:
            best[target], through[target] = score, edge
    chosen = np.empty(lattice.first_slot[-1], np.int64)
    for sentence in range(len(lattice.first_slot) - 1):
        start, stop = lattice.first_slot[sentence], lattice.first_slot[sentence + 1]
        node = lattice.target[lattice.first_edge[stop] - 1]
        for slot in range(stop - 1, start - 1, -1):
            chosen[slot] = lattice.candidate[through[node]]
            node = lattice.source[through[node]]
    return chosen
