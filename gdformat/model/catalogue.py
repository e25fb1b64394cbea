"""The kinds and the problems that this version knows.

Each layer has a `catalogue` module like this one, with a line for each subject. That leads to the subject's own table
of its problems. The imports stand inside the cases, so that a command loads only the subject that it is asked about.
"""

from collections.abc import Iterator
from functools import cache
from typing import Literal

import msgspec

from gdformat.model.document import Document
from gdformat.model.errors import UnsupportedError
from gdformat.model.form import Form

Verb = Literal["decompose", "recognize", "iso", "canon", "solve"]


class Kind(msgspec.Struct, frozen=True):
    name: str
    defines: tuple[str, ...] = ()  # The kinds that its `to_kind` gives.
    decomposition: str | None = None  # The word of the decomposition whose answer it is.

    @property
    def model(self) -> type[Document]:
        return _model_of(self.name)


class Problem(msgspec.Struct, frozen=True, cache_hash=True):
    name: str  # A certificate's `problem`.
    class_: str | None  # Its `parameters.class`.
    verb: Verb  # The command, and the function of the API.
    word: str  # What the verb is given.
    subject: str

    @property
    def key(self) -> str:
        """Its row in each of its subject's tables."""
        return f"{self.verb} {self.word}" if self.verb in ("iso", "canon") else self.word

    @property
    def form(self) -> Form:
        return _form_of(self)

    @property
    def recognition(self) -> "Problem":
        """That of its class."""
        return _PROBLEMS["recognition", self.class_]


KINDS: tuple[Kind, ...] = (
    Kind("graph"),
    Kind("digraph"),
    Kind("multigraph"),
    Kind("multidigraph"),
    Kind("sandwich"),
    Kind("matrix"),
    Kind("succinct-matrix", ("matrix",)),
    Kind("arc-model", ("graph",)),
    Kind("permutation-model", ("graph",)),
    Kind("chord-diagram", ("graph",)),
    Kind("modular-tree", ("graph",), "modular"),
    Kind("glt", ("graph",), "split"),
    Kind("bijoin-tree", (), "bijoin"),
    Kind("pc-tree", ("matrix",), "pc"),
    Kind("nlc-expression", ("graph",)),
    Kind("rank-decomposition", (), "rank"),
    Kind("parse-tree", ("graph", "rank-decomposition")),
    Kind("bi-parse-tree", ("digraph", "rank-decomposition")),
    Kind("tree-decomposition", (), "tree"),
)


class Subject(msgspec.Struct, frozen=True):
    """The words of its problems, with spaces between them. `code` has the classes of `iso` and `canon`."""

    name: str
    decompose: str = ""
    recognize: str = ""
    code: str = ""
    solve: str = ""


_ARC_CLASSES = "interval proper-interval helly-circular-arc proper-circular-arc concave-round convex-round"
_OPTIMA = "chromatic-number chromatic-polynomial defective-colouring max-cut hamiltonian-path min-leaf-outbranching"
GENERAL_CLASSES = ("graph", "digraph")  # They hold every input, and are for `iso` and `canon` alone.
SUBJECTS = (
    Subject("arc_codes", code=_ARC_CLASSES),
    Subject("tree_codes", code="cograph distance-hereditary"),
    Subject("modular", decompose="modular", recognize="cograph"),
    Subject("split", decompose="split"),
    Subject("bijoin", decompose="bijoin"),
    Subject("distance_hereditary", recognize="distance-hereditary"),
    Subject("nlc", recognize="nlc2", code="nlc2"),
    Subject("arcs", recognize=_ARC_CLASSES),
    Subject("chordal", recognize="chordal split threshold trivially-perfect"),
    Subject("comparability", recognize="comparability permutation"),
    Subject("circle", recognize="circle"),
    Subject("circular_arc", recognize="circular-arc"),
    Subject("pc", decompose="pc", recognize="consecutive-ones circular-ones"),
    Subject("rank", decompose="rank linear-rank rank-cost linear-rank-cost"),
    Subject("treewidth", decompose="tree"),
    Subject("matrix_codes", code="circular-ones consecutive-ones"),
    Subject("general_codes", code=" ".join(GENERAL_CLASSES)),
    Subject("sandwich", solve="homogeneous-set"),
    Subject("optimisation", solve=_OPTIMA),
    Subject("logic", solve="mso-check mso-partition mso-min-degree"),
)


def _problems_of(subject: Subject) -> Iterator[Problem]:
    for word in subject.decompose.split():
        yield Problem(f"{word}-decomposition", None, "decompose", word, subject.name)
    for word in subject.recognize.split():
        yield Problem("recognition", word, "recognize", word, subject.name)
        yield Problem("fewest-deletions", word, "solve", "fewest-deletions", "deletions")
    for word in subject.code.split():
        yield Problem("isomorphism", word, "iso", word, subject.name)
        yield Problem("canonical-form", word, "canon", word, subject.name)
    for word in subject.solve.split():
        yield Problem(word, None, "solve", word, subject.name)


def _place_of(problem: Problem) -> tuple[int, bool]:
    return {"decompose": 0, "recognize": 1, "solve": 3}.get(problem.verb, 2), problem.subject == "deletions"


PROBLEMS = tuple(sorted((problem for subject in SUBJECTS for problem in _problems_of(subject)), key=_place_of))
_KINDS = {kind.name: kind for kind in KINDS}
_PROBLEMS = {(problem.name, problem.class_): problem for problem in PROBLEMS}


def find_kind(name: str) -> Kind:
    if name not in _KINDS:
        raise UnsupportedError("unsupported.kind", f"the kind {name!r} is unknown to this version", pointer="/kind")
    return _KINDS[name]


def find_problem(name: str, class_: str | None) -> Problem | None:
    return _PROBLEMS.get((name, class_))


@cache
def _model_of(kind: str) -> type[Document]:
    model: type[Document]
    # fmt: off
    match kind:
        case "graph": from gdformat.model.graph import Graph as model
        case "digraph": from gdformat.model.graph import Digraph as model
        case "multigraph": from gdformat.model.multigraph import Multigraph as model
        case "multidigraph": from gdformat.model.multigraph import Multidigraph as model
        case "sandwich": from gdformat.model.sandwich import Sandwich as model
        case "matrix": from gdformat.model.matrix import Matrix as model
        case "succinct-matrix": from gdformat.model.matrix import SuccinctMatrix as model
        case "arc-model": from gdformat.model.arcs.model import ArcModel as model
        case "permutation-model": from gdformat.model.comparability.model import PermutationModel as model
        case "chord-diagram": from gdformat.model.circle.diagram import ChordDiagram as model
        case "modular-tree": from gdformat.model.modular import ModularTree as model
        case "glt": from gdformat.model.split.tree import Glt as model
        case "bijoin-tree": from gdformat.model.bijoin import BijoinTree as model
        case "pc-tree": from gdformat.model.pc import PcTree as model
        case "nlc-expression": from gdformat.model.nlc.expression import NlcExpression as model
        case "tree-decomposition": from gdformat.model.treewidth.decomposition import TreeDecomposition as model
        case "rank-decomposition": from gdformat.model.rank.decomposition import RankDecomposition as model
        case "parse-tree": from gdformat.model.rank.parse_tree import ParseTree as model
        case "bi-parse-tree": from gdformat.model.rank.parse_tree import BiParseTree as model
        case _: raise LookupError(kind)
    # fmt: on
    return model


@cache
def _form_of(problem: Problem) -> Form:
    if problem.subject == "deletions":
        from gdformat.model.deletions import deletions_form

        return deletions_form(problem.recognition.form)
    # fmt: off
    match problem.subject:
        case "modular": from gdformat.model.modular import FORMS
        case "split": from gdformat.model.split.tree import FORMS
        case "bijoin": from gdformat.model.bijoin import FORMS
        case "distance_hereditary": from gdformat.model.distance_hereditary import FORMS
        case "nlc": from gdformat.model.nlc.answers import FORMS
        case "arcs": from gdformat.model.arcs.classes import FORMS
        case "chordal": from gdformat.model.chordal import FORMS
        case "comparability": from gdformat.model.comparability.answers import FORMS
        case "circle": from gdformat.model.circle.answers import FORMS
        case "circular_arc": from gdformat.model.circular_arc import FORMS
        case "pc": from gdformat.model.pc import FORMS
        case "rank": from gdformat.model.rank.decomposition import FORMS
        case "treewidth": from gdformat.model.treewidth.decomposition import FORMS
        case "sandwich": from gdformat.model.sandwich import FORMS
        case "optimisation": from gdformat.model.optimisation import FORMS
        case "logic": from gdformat.model.logic.answers import FORMS
        case "arc_codes": from gdformat.model.isomorphism.arcs import FORMS
        case "tree_codes": from gdformat.model.isomorphism.trees import FORMS
        case "matrix_codes": from gdformat.model.isomorphism.matrices import FORMS
        case "general_codes": from gdformat.model.isomorphism.general import FORMS
        case _: raise LookupError(problem)
    # fmt: on
    return FORMS[problem.key]
