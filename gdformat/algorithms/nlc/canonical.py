"""The canonical expression of an NLC-2 graph.

Algorithms 4 and 5 of Limouzy, de Montgolfier and Rao (2007), as a code instead of a comparison.

From the leaves of the modular tree up, each node gets the least word of all its good labellings. A word is a postfix
expression in pairs, as the specification gives it. The O(k) labellings of a prime node mostly cut it into the same
labelled sets, and each is worked out once, in O(k) operations on bit sets. With O(k) such sets that is O(k²), and at
worst O(k³).
"""

from collections.abc import Sequence
from itertools import chain

from gdformat.algorithms.nlc.prime import PrimeGraph
from gdformat.algorithms.nlc.recognize import ALL_PAIRS
from gdformat.model.modular import ModularTree
from gdformat.model.nlc.words import Alphabet, LabelledSet, is_symmetric
from gdformat.model.progress import report_progress

Word = tuple[bytes, list[int]]  # With the vertices in the order of their leaves.
_MOST_BYTES = 2**27  # Of the words that are kept for later labellings.


def canonical_word(
    tree: ModularTree, primes: Sequence[PrimeGraph], colours: Sequence[int]
) -> tuple[list[int], list[int]]:
    """The code's pairs, and the vertices by label. `primes` are the quotients of a member's prime nodes, in order."""
    alphabet = Alphabet(colours)
    words: dict[int, Word] = {vertex: (letter, [vertex]) for vertex, letter in enumerate(alphabet.vertices)}
    remaining = iter(primes)
    for node_id, node in enumerate(tree.nodes, tree.n):
        children = [words.pop(child) for child in node.children]
        if node.type == "prime":
            words[node_id] = _word_of_prime(alphabet, next(remaining), children)
        else:
            words[node_id] = _joined(alphabet, children, ALL_PAIRS if node.type == "series" else 0)
    word, vertices = words.popitem()[1] if words else (b"", [])
    return alphabet.spelt_out(word)[0], vertices


def _word_of_prime(alphabet: Alphabet, prime: PrimeGraph, children: list[Word]) -> Word:
    ones = _LabelledSets(alphabet, prime, [word for word, _ in children]).best_labelling()
    decomposition = prime.cutter.decompose(prime.everyone, ones)
    assert not isinstance(decomposition, int)
    words = {i: (word + alphabet.labels[ones >> i & 1], vertices) for i, (word, vertices) in enumerate(children)}
    for node in reversed(range(len(decomposition))):
        relation, parts = decomposition[node]
        words[len(children) + node] = _joined(alphabet, [words.pop(part) for part in parts], relation)
    return words[len(children)]


def _joined(alphabet: Alphabet, parts: list[Word], relation: int) -> Word:
    words, vertices = zip(*(sorted(parts) if is_symmetric(relation) else parts), strict=True)
    return alphabet.joined(list(words), relation), list(chain.from_iterable(vertices))


def _size(part: tuple[int, int]) -> int:
    return part[0].bit_count()


class _LabelledSets:
    """The words of labelled sets of a quotient's vertices. That of a set that is not ρ-free is empty."""

    def __init__(self, alphabet: Alphabet, prime: PrimeGraph, children: list[bytes]) -> None:
        self.alphabet = alphabet
        self.prime = prime
        self.single = alphabet.labelled(children)  # The words of single vertices, which are never dropped.
        self.words = self.single.copy()
        self.held = 0  # The bytes of the others.

    def best_labelling(self) -> int:
        """Either side of a good bimodule may have its labels swapped."""
        everyone = self.prime.everyone
        least, best = b"", 0
        for count, (side, ones) in enumerate(self.prime.candidates()):
            report_progress("comparing labellings", count)
            if self.held > _MOST_BYTES:
                self.words, self.held = self.single.copy(), 0
            for swapped in (0, side, everyone ^ side, everyone):
                word = self._word(everyone, ones ^ swapped)
                if not word:
                    break
                if not least or word < least:
                    least, best = word, ones ^ swapped
        return best

    def _word(self, everyone: int, ones: int) -> bytes:
        words = self.words
        cutter = self.prime.cutter
        # Depth first. A step has a set, its relation, its parts, and those of them that have no word yet.
        path: list[tuple[tuple[int, int], int, list[LabelledSet], list[tuple[int, int]]]] = []
        wanted = root = everyone, ones
        while root not in words:
            cut = cutter.cut(wanted[0], wanted[1])
            parts = cut[1] if cut else []
            missing = [part for part in parts if isinstance(part, tuple) and not words.get(part)]
            if cut is None or [part for part in missing if part in words]:
                words.update(dict.fromkeys([wanted, *[step[0] for step in path]], b""))
                break
            if len(missing) > 1:
                missing.sort(key=_size, reverse=True)  # A small failure is found first.
            path.append((wanted, cut[0], parts, missing))
            while path and not path[-1][3]:
                done, relation, parts, _ = path.pop()
                words[done] = word = self.alphabet.joined([words[part] for part in parts], relation)
                self.held += len(word)
            if path:
                wanted = path[-1][3].pop()
        return words[root]
