"""What a certificate claims, in one sentence."""

from collections.abc import Sequence

from gdformat.check.omissions import qualification
from gdformat.model.catalogue import Problem
from gdformat.model.certificate import Certificate, Reference
from gdformat.model.document import Document
from gdformat.model.form import Parameters
from gdformat.model.provenance import is_transposed


def statement_of(problem: Problem, certificate: Certificate, inputs: Sequence[Document | Reference]) -> str:
    sentence = problem.form.statement(
        certificate.answer, _noun(problem, inputs), certificate.parameters or Parameters()
    )
    return f"{sentence}{qualification(problem.form, inputs)}."


def _noun(problem: Problem, inputs: Sequence[Document | Reference]) -> str:
    if "matrix" in problem.form.kinds:
        return "transposed matrix" if is_transposed(inputs[0]) else "matrix"
    noun = "digraph" if inputs[0].kind in ("digraph", "multidigraph", "bi-parse-tree") else "graph"
    if "colours" not in problem.form.depends_on:
        return noun
    has_colours = any(any(getattr(part, "colours", None) or ()) for part in inputs)
    if any(any(getattr(part, "edge_colours", None) or ()) for part in inputs):
        return f"{'vertex- and ' * has_colours}edge-coloured {noun}"
    if any(part.kind.startswith("multi") for part in inputs):
        noun = f"multi{noun}"
    return f"coloured {noun}" if has_colours else noun
