# cython: wraparound=False, initializedcheck=False
"""From a solver's LRAT log to a proof: only the lemmas that the empty clause rests on, numbered in order.

One pass finds the lemmas, one walks back over the hints, and one writes. Linear in the log.
"""

from array import array
from mmap import mmap

from gdformat.model.arrays import zeros
from gdformat.model.errors import LimitError, MalformedError, UnsupportedError
from gdformat.model.progress import report_progress
from gdformat.model.proofs.proof import DIGITS, LONGEST_PROOF, Proof

_BUFFER = 1 << 14


def trimmed(log: bytes | bytearray | mmap, clauses: int) -> Proof:
    """`log` is binary LRAT for a formula with so many clauses. These have, in order, the ids that no lemma has."""
    trimmer = _Trimmer(log, clauses)
    try:
        return Proof(trimmer.lemmas())
    finally:
        trimmer.release()


class _Trimmer:
    """Here the formula's clauses are numbered from 1, and then the log's lemmas. A hash table finds them by id."""

    def __init__(self, log: bytes | bytearray | mmap, clauses: int) -> None:
        self.log = log
        self.at = 0
        self.clauses = clauses
        self.digits = DIGITS

    def release(self) -> None:
        """A mapped file cannot be closed while it is in view."""
        self.log = b""

    def lemmas(self) -> str:
        self._find_lemmas()
        self._number_the_ids()
        self._mark_the_needed()
        return self._write()

    def _find_lemmas(self) -> None:
        """Up to the first empty one."""
        starts = array("q")  # Where each lemma begins in the log.
        while self.at < len(self.log):
            mark = self.log[self.at]
            if mark != ord("a") and mark != ord("d"):
                raise _malformed(f"at byte {self.at:,} it has neither an addition nor a deletion")
            self.at += 1
            if mark == ord("a"):
                starts.append(self.at)
                self._tick(len(starts))
                self._number()
                is_empty = self._skip_list() == 0
                if is_empty:
                    self._skip_list()
                    self.starts = starts
                    return
            self._skip_list()
        raise _malformed("it does not reach the empty clause")

    def _number_the_ids(self) -> None:
        total = self.clauses + len(self.starts)
        self.bits = 1
        while 1 << self.bits < 2 * total:
            self.bits += 1
        self.ids = array("q", [0]) * (1 << self.bits)  # The hash table, with ids as the log encodes them,
        self.numbers = zeros(1 << self.bits)  # and their numbers; 0 in an empty slot.
        for i in range(len(self.starts)):
            self.at = self.starts[i]
            identifier = self._number()
            slot = self._slot(identifier)
            if self.numbers[slot] or identifier < 2 or identifier & 1:
                raise _malformed(f"the id {identifier // 2} of a lemma is repeated, or is not positive")
            self.ids[slot] = identifier
            self.numbers[slot] = self.clauses + 1 + i
        identifier = 2
        for i in range(self.clauses):
            while self.numbers[self._slot(identifier)]:
                identifier += 2
            slot = self._slot(identifier)
            self.ids[slot] = identifier
            self.numbers[slot] = 1 + i
            identifier += 2

    def _mark_the_needed(self) -> None:
        """Then give each of them its number in the proof."""
        total = self.clauses + len(self.starts)
        self.renumbered = zeros(total + 1)
        self.renumbered[total] = kept = 1
        for lemma in range(total, self.clauses, -1):
            if not self.renumbered[lemma]:
                continue
            kept += 1
            self._tick(kept)
            self.at = self.starts[lemma - self.clauses - 1]
            identifier = self._number() // 2
            literals = self._skip_list()
            if literals and not self.log[self.at]:
                raise _rat_step(identifier)
            while hint := self._number():
                if hint & 1:
                    raise _rat_step(identifier)
                clause = self.numbers[self._slot(hint)]
                if not 0 < clause < lemma:
                    raise _malformed(f"lemma {identifier} has the hint {hint // 2}, which is no earlier clause")
                self.renumbered[clause] = 1
        kept = 0
        for clause in range(1, total + 1):
            if clause <= self.clauses or self.renumbered[clause]:
                kept += 1
                self.renumbered[clause] = kept

    def _write(self) -> str:
        self.pieces: list[bytes] = []
        self.buffer = bytearray(_BUFFER)
        self.written = self.length = 0
        for i in range(len(self.starts)):
            if self.renumbered[self.clauses + 1 + i]:
                self.at = self.starts[i]
                self._number()
                while number := self._number():
                    self._put(number)
                self._put(0)
                while number := self._number():
                    self._put(self.renumbered[self.numbers[self._slot(number)]])
                self._put(0)
        self._flush()
        return b"".join(self.pieces).decode()

    def _put(self, number: int) -> int:
        """Write a number in base 32, the highest digit first. All digits but the last have 32 added."""
        if self.written + 16 > len(self.buffer):
            self._flush()
        shift = 0
        while number >> shift >= 32:
            shift += 5
        while shift >= 0:
            self.buffer[self.written] = self.digits[(number >> shift & 31) + (32 if shift else 0)]
            self.written += 1
            shift -= 5
        return self.written

    def _flush(self) -> None:
        report_progress("trimming the proof")
        self.pieces.append(bytes(self.buffer[: self.written]))
        self.length += self.written
        self.written = 0
        if self.length > LONGEST_PROOF:
            raise LimitError("limit.size", f"the trimmed proof is past the format's limit of {LONGEST_PROOF:,} bytes")

    def _slot(self, identifier: int) -> int:
        """Where the id is, or would go. Ids that follow each other lie side by side."""
        mask = len(self.ids) - 1
        slot = ((identifier >> 1) + (identifier >> self.bits + 1 & 0xFFFFFFF) * 2654435761) & mask
        stride = 1
        while self.numbers[slot] and self.ids[slot] != identifier:
            slot = (slot + stride) & mask
            stride += 1
        return slot

    def _skip_list(self) -> int:
        length = 0
        while self._number():
            length += 1
        return length

    def _number(self) -> int:
        """Twice the magnitude, plus 1 if negative."""
        number = 0
        shift = 0
        while self.at < len(self.log) and shift < 56:
            byte = self.log[self.at]
            self.at += 1
            number |= (byte & 127) << shift
            if byte < 128:
                return number
            shift += 7
        raise _malformed("it is cut short" if shift < 56 else f"at byte {self.at:,} a number is too large")

    def _tick(self, count: int) -> None:
        if count % 4096 == 0:
            report_progress("trimming the proof")


def _malformed(problem: str) -> MalformedError:
    return MalformedError("file.syntax", f"this is no LRAT proof of the formula: {problem}")


def _rat_step(identifier: int) -> UnsupportedError:
    message = (
        f"lemma {identifier} is a RAT step, and only steps by unit propagation (RUP) are supported; turn off the "
        "solver's techniques that add variables or blocked clauses"
    )
    return UnsupportedError("unsupported.rat", message)
