"""What a certificate claims, in one sentence."""

import re
from collections.abc import Sequence
from typing import Any

from msgspec import UNSET

from gdformat.check.omissions import qualification
from gdformat.model.catalogue import Problem
from gdformat.model.certificate import Certificate, Reference
from gdformat.model.document import Document
from gdformat.model.form import Parameters
from gdformat.model.provenance import is_transposed

_MOST_NUMBERS = 12
_LONGEST_CODE = 60
_MEMBERS = {
    "cograph": "a cograph",
    "distance-hereditary": "distance-hereditary",
    "nlc2": "an NLC-2 graph",
    "interval": "an interval graph",
    "proper-interval": "a proper interval graph",
    "helly-circular-arc": "a Helly circular-arc graph",
    "proper-circular-arc": "a proper circular-arc graph",
    "circle": "a circle graph",
    "circular-arc": "a circular-arc graph",
    "concave-round": "concave-round",
    "convex-round": "convex-round",
    "chordal": "chordal",
    "split": "a split graph",
    "threshold": "a threshold graph",
    "trivially-perfect": "trivially perfect",
    "comparability": "a comparability graph",
    "permutation": "a permutation graph",
}
_TREES = {"modular": "modular", "split": "split", "bijoin": "bi-join"}


def statement_of(problem: Problem, certificate: Certificate, inputs: Sequence[Document | Reference]) -> str:
    sentence = _sentence(problem, certificate.answer, certificate.parameters or Parameters(), _noun(problem, inputs))
    return f"{sentence[:-1]}{qualification(problem.form, inputs)}."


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


def _sentence(problem: Problem, answer: Any, parameters: Parameters, noun: str) -> str:
    match problem.verb:
        case "decompose":
            return _decomposition(problem.word, answer, noun)
        case "recognize" if noun.endswith("matrix"):
            return f"The {noun} {'has' if answer.member else 'does not have'} {problem.word.replace('-', ' ')}."
        case "recognize":
            member = _MEMBERS[problem.word]
            return _decision(answer.member, f"the {noun} is {member}", f"the {noun} is not {member}")
        case "iso":
            pair = f"two {noun[:-1]}ces" if noun.endswith("matrix") else f"two {noun}s"
            return _decision(answer.isomorphic, f"the {pair} are isomorphic", f"the {pair} are not isomorphic")
        case "canon" if answer.code is UNSET:
            return f"The canonical code of the {noun} is left open."
        case "canon":
            code = re.sub(r"[^!-~]", "?", answer.code[:_LONGEST_CODE]) + "…" * (len(answer.code) > _LONGEST_CODE)
            return f"The canonical code of the {noun} is {code}."
    return _solution(problem.word, answer, parameters, noun)


def _decomposition(word: str, answer: Any, noun: str) -> str:
    if word == "pc":
        return (
            f"The tree is the PC tree of the {noun}." if answer.member else f"The {noun} does not have circular ones."
        )
    if word == "tree":
        bounds = _range(answer.lower_bound, answer.width)
        return f"The tree decomposition has width {answer.width}, and the treewidth of the graph is {bounds}."
    if "rank" in word:
        linear, bounds = "linear " * ("linear" in word), _range(answer.lower_bound, answer.width)
        cost = f" and cost {_listed([answer.cost])}" if "cost" in word else ""
        return f"The {linear}tree has width {answer.width}{cost}, and the {linear}rank-width of the {noun} is {bounds}."
    return f"The tree is the {_TREES[word]} decomposition of the {noun}."


def _solution(word: str, answer: Any, parameters: Parameters, noun: str) -> str:
    def existence(thing: str) -> str:
        return _decision(
            answer.exists, f"the {noun} has {'an' if thing[0] == 'o' else 'a'} {thing}", f"the {noun} has no {thing}"
        )

    match word:
        case "homogeneous-set":
            return _decision(
                answer.exists, *(f"{some} graph of the sandwich has a homogeneous set" for some in ("some", "no"))
            )
        case "fewest-deletions":
            class_ = str(parameters.class_)
            items, goal = (
                ("rows" if noun == "matrix" else "columns", f"has {class_.replace('-', ' ')}")
                if noun.endswith("matrix")
                else ("vertices", f"is {_MEMBERS[class_]}")
            )
            return f"The least number of {items} to remove so that the {noun} {goal} is {_optimum(answer)}."
        case "chromatic-number":
            return f"The chromatic number of the {noun} is {_optimum(answer)}."
        case "chromatic-polynomial" if answer.coefficients is UNSET:
            return f"The chromatic polynomial of the {noun} is left open."
        case "chromatic-polynomial":
            listed = _listed(answer.coefficients)
            return f"The coefficients of the {noun}'s chromatic polynomial, from the constant term up, are {listed}."
        case "defective-colouring":
            colours = _counted(parameters.colours, "colour", "colours")
            return f"The least defect of the {noun} with {colours} is {_optimum(answer)}."
        case "max-cut":
            return f"The size of a maximum cut of the {noun} is {_optimum(answer)}."
        case "hamiltonian-path":
            return existence("Hamiltonian path")
        case "min-leaf-outbranching":
            return existence(f"outbranching with at most {_counted(parameters.leaves, 'leaf', 'leaves')}")
        case "mso-min-degree" if answer.exists is not False:
            return f"The least degree of sets that satisfy the formula in the {noun} is {_optimum(answer)}."
        case "mso-check" | "mso-min-degree":
            return _decision(
                answer.exists, f"the {noun} satisfies the formula", f"the {noun} does not satisfy the formula"
            )
        case "mso-partition":
            values = "left open" if answer.values is UNSET else _listed(answer.values)
            return f"The numbers of parts, each satisfying the formula, into which the {noun} divides are {values}."
    raise LookupError(word)


def _decision(decision: object, yes: str, no: str) -> str:
    if decision is UNSET:
        return f"It is left open whether {yes}."
    sentence = yes if decision else no
    return f"{sentence[0].upper()}{sentence[1:]}."


def _optimum(answer: Any) -> str:
    return _range(answer.lower_bound, answer.upper_bound) if answer.value is UNSET else str(answer.value)


def _range(lower: object, upper: object) -> str:
    if lower is UNSET:
        return "left open" if upper is UNSET else f"at most {upper}"
    if upper is UNSET:
        return f"at least {lower}"
    return str(lower) if lower == upper else f"between {lower} and {upper}"


def _listed(numbers: Sequence[object]) -> str:
    texts = [text if len(text) <= 20 else f"{text[:20]}…" for text in map(str, numbers[:_MOST_NUMBERS])]
    return ", ".join(texts + ["…"] * (len(numbers) > _MOST_NUMBERS)) or "none"


def _counted(count: object, one: str, many: str) -> str:
    return f"{count} {one if count == 1 else many}"
