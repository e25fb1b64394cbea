"""The two claims of a PC tree: every order that it permits is valid, and it permits every valid order."""

from msgspec import UNSET

from gdformat.check.pc.ones import check_evidence, rows_as_runs
from gdformat.check.pc.tree import Projections, check_complete, project_rows
from gdformat.check.report import Refuted, Report
from gdformat.model.form import NoWitness
from gdformat.model.matrix import Matrix, Runs, SuccinctMatrix
from gdformat.model.pc import PcAnswer, PcTree


def check_pc(report: Report, matrix: Matrix | SuccinctMatrix, answer: PcAnswer, witness: NoWitness) -> None:
    with report.claim("represents"):
        if check_evidence(matrix, answer, answer.tree, True) and answer.tree:
            projections = check_represents(matrix, answer.tree)
    if report.holds("represents"):
        with report.claim("canonical"):
            if answer.tree:
                check_complete(answer.tree, projections)


def check_represents(matrix: Matrix | SuccinctMatrix | Runs, tree: PcTree) -> Projections:
    columns = matrix.places if isinstance(matrix, Runs) else matrix.columns
    if tree.n != columns:
        raise Refuted(
            "answer.size", "/answer/tree/n", f"the tree has {tree.n} leaves and the matrix {columns} {{columns}}"
        )
    for i, node in enumerate(tree.nodes):
        if len(node.children) < (3 if i == len(tree.nodes) - 1 and columns != 2 else 2):
            raise Refuted("answer.too-few-children", f"/answer/tree/nodes/{i}", "a node needs three or more neighbours")
    runs = rows_as_runs(matrix, tree.shape.first[:columns], "/answer/tree")
    projections = project_rows(tree, runs)
    if tree.rows is not UNSET:
        if tree.rows != len(runs.start):
            message = f"the tree has {tree.rows} {{rows}} and the matrix {len(runs.start)}"
            raise Refuted("answer.size", "/answer/tree/rows", message)
        stated = tree.runs
        if (stated.start, stated.length) != (runs.start, runs.length):
            row = next(
                r for r in range(tree.rows) if (stated.start[r], stated.length[r]) != (runs.start[r], runs.length[r])
            )
            raise Refuted("answer.quotient", "/answer/tree", "the quotients and the matrix differ in {row} {0}", [row])
    return projections
