# cython: wraparound=False, initializedcheck=False
"""The check of an LRAT proof (Cruz-Filipe, Heule, Hunt, Kaufmann and Schneider-Kamp, 2017), without RAT steps.

A lemma follows if its negation and its hints, by unit propagation, falsify a clause. Nothing is searched for: one pass
reads the proof, and each hint reads its clause once. Clauses are kept in the proof's code, where negation is `^ 1`.
"""

from gdformat.check.report import Refuted, Report
from gdformat.model.arrays import Ints, zeros
from gdformat.model.proofs.cnf import Cnf
from gdformat.model.proofs.proof import DIGITS, Proof

_VALUES = bytes(DIGITS.find(byte) % 65 for byte in range(256))  # 64 where a byte is no digit.


def check_proof(report: Report, formula: Cnf, proof: Proof, pointer: str = "/witness/proof") -> None:
    """Raises Refuted unless the proof shows that the formula cannot be satisfied. Build that with `report.charge`."""
    report.formula = formula
    _Refutation(report, formula, proof.lemmas.encode(errors="replace").translate(_VALUES), pointer).check()


class _Refutation:
    """Clause c is `literals[end[c - 1]:end[c]]`. Marks hold the number of a lemma, so none is ever taken back."""

    def __init__(self, report: Report, formula: Cnf, digits: bytes, pointer: str) -> None:
        self.report = report
        self.pointer = pointer
        self.digits = digits
        self.at = 0
        self.work = 0  # Literals read since progress was last reported.
        self.given = formula.clauses  # The number of clauses before the first lemma.
        self.lemma = formula.clauses + 1
        self.false_in = zeros(2 * formula.variables + 2)  # A mark for each literal.
        self.literals = zeros(len(formula.literals) + 1)
        self.end = zeros(formula.clauses + 2)
        self.hinted_in = zeros(formula.clauses + 2)  # A mark for each clause.
        self._load(formula)

    def _load(self, formula: Cnf) -> None:
        source = formula.literals
        stored = 0
        for i in range(len(source)):
            if source[i]:
                self.literals[stored] = 2 * source[i] if source[i] > 0 else 1 - 2 * source[i]
                stored += 1
            else:
                self.end[i - stored + 1] = stored

    def check(self) -> None:
        while True:
            self._assume_the_negation()
            self._propagate()
            if self.end[self.lemma] == self.end[self.lemma - 1]:
                break
            self.lemma += 1
        if self.at < len(self.digits):
            raise self._fault("is the empty clause, but the proof goes on")

    def _assume_the_negation(self) -> None:
        """Read and store the lemma's literals."""
        if self.lemma == len(self.end):
            self.end = _doubled(self.end)
            self.hinted_in = _doubled(self.hinted_in)
        stored = self.end[self.lemma - 1]
        while literal := self._number():
            if not 2 <= literal < len(self.false_in):
                raise self._fault("has a variable that the formula lacks")
            if self.false_in[literal ^ 1] == self.lemma:
                raise self._fault("has a literal and its negation")
            if self.false_in[literal] != self.lemma:
                self.false_in[literal] = self.lemma
                if stored == len(self.literals):
                    self.literals = _doubled(self.literals)
                self.literals[stored] = literal
                stored += 1
        self.end[self.lemma] = stored

    def _propagate(self) -> None:
        lemma = self.lemma
        conflict = False
        while hint := self._number():
            if hint >= lemma:
                raise self._fault(f"has the hint {hint}, which is no earlier clause")
            if conflict or self.hinted_in[hint] == lemma:  # A second reading would change nothing.
                continue
            self.hinted_in[hint] = lemma
            unit = 0
            for i in range(self.end[hint - 1], self.end[hint]):
                literal = self.literals[i]
                if self.false_in[literal] != lemma and literal != unit:
                    if unit:
                        raise self._fault(f"does not follow: clause {hint} still has two literals that are not false")
                    unit = literal
            if unit:
                self.false_in[unit ^ 1] = lemma
            else:
                conflict = True
            self.work += self.end[hint] - self.end[hint - 1]
            if self.work > 1 << 20:
                self.work = 0
                self.report.advance(self.at, len(self.digits))
        if not conflict:
            raise self._fault("does not follow: its hints falsify no clause")

    def _number(self) -> int:
        """Five bits a digit, the highest first. A digit below 32 is the last."""
        number = 0
        while self.at < len(self.digits):
            digit = self.digits[self.at]
            self.at += 1
            if digit >= 64 or number >= 1 << 26:
                raise self._fault("has something that is no number below 2^31")
            number = 32 * number + (digit & 31)
            if digit < 32:
                return number
        raise self._fault("is missing or cut short: the proof does not reach the empty clause")

    def _fault(self, problem: str) -> Refuted:
        return Refuted("witness.proof", self.pointer, f"lemma {self.lemma - self.given} of the proof {problem}")


def _doubled(numbers: Ints) -> Ints:
    longer = zeros(2 * len(numbers))
    for i in range(len(numbers)):
        longer[i] = numbers[i]
    return longer
