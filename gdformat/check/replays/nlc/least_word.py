"""Replaying the least word of a prime quotient. A labelled set that several labellings share is cut only once."""

from gdformat.check.nlc.candidates import Candidates
from gdformat.check.report import Report
from gdformat.model.nlc.words import Alphabet, LabelledSet

_MOST_BYTES = 2**26  # Of the words that are kept for later labellings.


def least_word(report: Report, alphabet: Alphabet, candidates: Candidates, children: list[bytes]) -> bytes | None:
    """None if no labelling makes the quotient ρ-free."""
    single = alphabet.labelled(children)
    words = single.copy()  # That of a set that is not ρ-free is empty.
    held = 0  # The bytes that have been added to `words`.
    least = None
    everyone = candidates.everyone
    for side, ones in candidates:
        if held > _MOST_BYTES:
            words, held = single.copy(), 0
        for swapped in (0, side, everyone ^ side, everyone):
            root = everyone, ones ^ swapped
            if root not in words:
                held += _add_words(report, alphabet, candidates, words, root)
            if not words[root]:
                break  # Swapping the labels on one side of a bimodule does not make it good.
            least = min(least or words[root], words[root])
    return least


def _add_words(
    report: Report, alphabet: Alphabet, candidates: Candidates, words: dict[LabelledSet, bytes], root: tuple[int, int]
) -> int:
    """Add the word of the canonical ρ-free decomposition, and those of its sets. Returns their bytes."""
    forcing = candidates.forcing
    sets = [(root, -1)]  # Each with the place of its parent.
    cuts = []
    for place, (labelled, _) in enumerate(sets):
        relation, parts = forcing.first_cut(labelled[0], labelled[1])
        report.spend(forcing.steps + len(parts) // 3)
        unknown = [part for part in parts if isinstance(part, tuple) and not words.get(part)]
        # With no cut, or a part known not to be ρ-free, neither this set nor any above it is ρ-free.
        if not parts or [part for part in unknown if part in words]:
            while place >= 0:
                labelled, place = sets[place]
                words[labelled] = b""
            return 0
        cuts.append((labelled, relation, parts))
        sets += [(part, place) for part in unknown]
    held = 0
    for labelled, relation, parts in reversed(cuts):
        words[labelled] = joined(report, alphabet, [words[part] for part in parts], relation)
        held += len(words[labelled])
    return held


def joined(report: Report, alphabet: Alphabet, parts: list[bytes], relation: int) -> bytes:
    size = 0
    for part in parts:
        size += len(part)
    report.spend(1 + size // 8192)
    return alphabet.joined(parts, relation)
