"""Isomorphisms of matrices, and their codes: the rows, sorted, in the column order of the sorted PC tree."""

from array import array
from collections.abc import Sequence

from gdformat.check.isomorphism.claims import Scheme
from gdformat.check.isomorphism.runs import check_count, read_runs, runs_code, sorted_runs
from gdformat.check.mappings import bad_code, check_bijection
from gdformat.check.pc import ones
from gdformat.check.report import Refuted, Report, Unchecked
from gdformat.check.subproblem import Checkers, check_subproblem
from gdformat.model.isomorphism.answers import MatrixMapping
from gdformat.model.isomorphism.matrices import MatrixEvidence
from gdformat.model.matrix import Matrix, Runs, SuccinctMatrix
from gdformat.model.pc import CIRCULAR_ONES

AnyMatrix = Matrix | SuccinctMatrix


def code_of(report: Report, matrix: AnyMatrix, evidence: MatrixEvidence) -> str | None:
    class_ = str(report.parameters.class_)
    if not evidence.recognition:
        raise Unchecked("the witness has neither an order nor an obstruction; `certify` adds one")
    checker = ones.check_circular if class_ == "circular-ones" else ones.check_consecutive
    check_subproblem(report, checker, CIRCULAR_ONES, matrix, evidence.recognition, None, "/recognition")
    if not evidence.recognition.member:
        return None
    runs = sorted_runs(report, matrix, evidence.tree, [0] * len(matrix.rows), [0] * matrix.columns)[1]
    return runs_code(class_, matrix.columns, sorted(runs))


def check_encodes(report: Report, matrix: AnyMatrix, sections: list[list[int]], labelling: MatrixMapping) -> None:
    runs = read_runs(sections)
    check_count(runs, len(matrix.rows))
    if runs.places != matrix.columns:
        raise Refuted(
            "answer.not-encoded", "/answer/code", "the code and the input differ in their number of {columns}"
        )
    row = _differing_row(matrix, runs, labelling.rows, labelling.columns)
    if row is not None:
        raise Refuted("answer.not-encoded", "/answer/code", "the input and the code differ in {row} {0}", [row])


class MatrixScheme(Scheme):
    def check_mapping(self, first: AnyMatrix, second: AnyMatrix, mapping: MatrixMapping) -> None:
        _check_bijections(first, second, mapping, "answer.mapping", "/answer/mapping")
        rows, columns = mapping.rows, mapping.columns
        if isinstance(second, SuccinctMatrix):
            row = _differing_row(first, second.runs, rows, columns)
        elif isinstance(first, SuccinctMatrix):
            image = _differing_row(second, first.runs, _inverse(rows), _inverse(columns))
            row = None if image is None else rows.index(image)
        else:
            moved = (sorted([columns[column] for column in held]) for held in first.rows)
            row = next((r for r, held in enumerate(moved) if held != second.rows[rows[r]]), None)
        if row is not None:
            raise Refuted("answer.not-isomorphism", "/answer/mapping", "{row} {0} does not map to its image", [row])

    def check_labelling(
        self,
        report: Report,
        subject: AnyMatrix,
        sections: list[list[int]],
        colours: list[int],
        labelling: MatrixMapping,
    ) -> None:
        _check_bijections(subject, subject, labelling, "answer.labelling", "/answer/labelling")
        if colours:
            raise bad_code("a matrix has no colours")
        self.check_encodes(report, subject, sections, labelling)


def _check_bijections(first: AnyMatrix, second: AnyMatrix, mapping: MatrixMapping, code: str, pointer: str) -> None:
    check_bijection(mapping.rows, len(first.rows), len(second.rows), code, f"{pointer}/rows")
    check_bijection(mapping.columns, first.columns, second.columns, code, f"{pointer}/columns")


def _inverse(permutation: list[int]) -> list[int]:
    return sorted(range(len(permutation)), key=permutation.__getitem__)


def _differing_row(matrix: AnyMatrix, target: Runs, rows: Sequence[int], columns: Sequence[int]) -> int | None:
    moved = ones.images(matrix, array("i", columns))
    for row, (start, length, image) in enumerate(zip(moved.start, moved.length, rows, strict=True)):
        if length != target.length[image] or (0 < length < target.places and start != target.start[image]):
            return row
    return None


MATRIX_SCHEME = MatrixScheme(code_of, check_encodes)


CHECKERS: Checkers = MATRIX_SCHEME.checkers("circular-ones", "consecutive-ones")
