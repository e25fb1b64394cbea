"""The circular-ones and consecutive-ones properties: an order proves one, and a forbidden submatrix disproves it.

O(rows + columns + ones), or O((rows + columns) log columns) for a succinct matrix.
"""

from msgspec import UNSET

from gdformat.check.mappings import check_bijection
from gdformat.check.pc.forbidden import check_forbidden
from gdformat.check.pc.run_images import images_of_rows, images_of_runs
from gdformat.check.report import Refuted, Report, Unchecked
from gdformat.model.arrays import Ints, zeros
from gdformat.model.form import NoWitness
from gdformat.model.matrix import Matrix, Runs, SuccinctMatrix
from gdformat.model.pc import OnesAnswer, PcAnswer


def check_circular(report: Report, matrix: Matrix | SuccinctMatrix, answer: OnesAnswer, witness: NoWitness) -> None:
    _check(report, matrix, answer, True)


def check_consecutive(report: Report, matrix: Matrix, answer: OnesAnswer, witness: NoWitness) -> None:
    _check(report, matrix, answer, False)


def _check(report: Report, matrix: Matrix | SuccinctMatrix, answer: OnesAnswer, circular: bool) -> None:
    with report.claim("membership"):
        if check_evidence(matrix, answer, answer.order, circular) and answer.order is not UNSET:
            check_bijection(answer.order, matrix.columns, matrix.columns, "answer.order", "/answer/order")
            place = zeros(matrix.columns)
            for i, column in enumerate(answer.order):
                place[column] = i
            runs = rows_as_runs(matrix, place, "/answer/order")
            for row, start in enumerate(() if circular else runs.start):
                if start + runs.length[row] > matrix.columns:
                    raise Refuted("answer.broken-row", "/answer/order", "the ones of {row} {0} wrap round", [row])


def check_evidence(
    matrix: Matrix | SuccinctMatrix, answer: OnesAnswer | PcAnswer, model: object, circular: bool
) -> bool:
    """Settle a "no", and return whether the answer is a "yes", whose order or tree `model` is left to check."""
    if (answer.obstruction if answer.member else model) is not UNSET:
        raise Refuted("answer.inconsistent", "/answer/member", "the answer carries evidence of the opposite")
    if (model if answer.member else answer.obstruction) is UNSET:
        raise Unchecked("the answer has no evidence; `certify` adds it")
    if answer.obstruction is UNSET:
        return True
    if isinstance(matrix, SuccinctMatrix):
        raise Refuted("answer.obstruction", "/answer/obstruction", "every succinct matrix has circular ones")
    rows = len(matrix.rows)
    check_forbidden(matrix.rows.__getitem__, rows, matrix.columns, answer.obstruction, circular, "/answer/obstruction")
    return False


def images(matrix: Matrix | SuccinctMatrix | Runs, place: Ints) -> Runs:
    """The rows once each column is at its place. One that is no run there starts at -1."""
    if isinstance(matrix, Matrix):
        return images_of_rows(matrix.ones, place)
    return images_of_runs(matrix if isinstance(matrix, Runs) else matrix.runs, place)


def rows_as_runs(matrix: Matrix | SuccinctMatrix | Runs, place: Ints, pointer: str) -> Runs:
    runs = images(matrix, place)
    if -1 in runs.start:
        message = "the ones of {row} {0} are not together in this order"
        raise Refuted("answer.broken-row", pointer, message, [runs.start.index(-1)])
    return runs
