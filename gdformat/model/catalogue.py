"""The kinds and the problems that this version knows.

Each layer finds its own part of a problem in a `catalogue` module like this one. The imports stand inside the cases, so
that a command loads only the subject that it is asked about.
"""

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

ARC_CLASSES = (
    "interval",
    "proper-interval",
    "helly-circular-arc",
    "proper-circular-arc",
    "concave-round",
    "convex-round",
)
GENERAL_CLASSES = ("graph", "digraph")  # They hold every input, and are for `iso` and `canon` alone.
_DECOMPOSED = ("modular", "split", "bijoin", "pc", "rank", "linear-rank", "rank-cost", "linear-rank-cost", "tree")
_RECOGNIZED = (  # Each is hereditary, which `fewest-deletions` relies on.
    "cograph",
    "distance-hereditary",
    "nlc2",
    *ARC_CLASSES,
    "chordal",
    "split",
    "threshold",
    "trivially-perfect",
    "comparability",
    "permutation",
    "circle",
    "circular-arc",
    "consecutive-ones",
    "circular-ones",
)
_CODED = (*ARC_CLASSES, "cograph", "distance-hereditary", "nlc2", "circular-ones", "consecutive-ones")
_SOLVED = (
    "homogeneous-set",
    "chromatic-number",
    "chromatic-polynomial",
    "defective-colouring",
    "max-cut",
    "hamiltonian-path",
    "min-leaf-outbranching",
    "mso-check",
    "mso-partition",
    "mso-min-degree",
)

PROBLEMS: tuple[Problem, ...] = (
    *(Problem(f"{word}-decomposition", None, "decompose", word) for word in _DECOMPOSED),
    *(Problem("recognition", word, "recognize", word) for word in _RECOGNIZED),
    *(
        problem
        for word in (*_CODED, *GENERAL_CLASSES)
        for problem in (Problem("isomorphism", word, "iso", word), Problem("canonical-form", word, "canon", word))
    ),
    *(Problem(word, None, "solve", word) for word in _SOLVED),
    *(Problem("fewest-deletions", class_, "solve", "fewest-deletions") for class_ in _RECOGNIZED),
)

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
    match kind:
        case "graph":
            from gdformat.model.graph import Graph

            return Graph
        case "digraph":
            from gdformat.model.graph import Digraph

            return Digraph
        case "multigraph":
            from gdformat.model.multigraph import Multigraph

            return Multigraph
        case "multidigraph":
            from gdformat.model.multigraph import Multidigraph

            return Multidigraph
        case "sandwich":
            from gdformat.model.sandwich import Sandwich

            return Sandwich
        case "matrix":
            from gdformat.model.matrix import Matrix

            return Matrix
        case "succinct-matrix":
            from gdformat.model.matrix import SuccinctMatrix

            return SuccinctMatrix
        case "arc-model":
            from gdformat.model.arcs.model import ArcModel

            return ArcModel
        case "permutation-model":
            from gdformat.model.comparability.model import PermutationModel

            return PermutationModel
        case "chord-diagram":
            from gdformat.model.circle.diagram import ChordDiagram

            return ChordDiagram
        case "modular-tree":
            from gdformat.model.modular import ModularTree

            return ModularTree
        case "glt":
            from gdformat.model.split.tree import Glt

            return Glt
        case "bijoin-tree":
            from gdformat.model.bijoin import BijoinTree

            return BijoinTree
        case "pc-tree":
            from gdformat.model.pc import PcTree

            return PcTree
        case "nlc-expression":
            from gdformat.model.nlc.expression import NlcExpression

            return NlcExpression
        case "tree-decomposition":
            from gdformat.model.treewidth.decomposition import TreeDecomposition

            return TreeDecomposition
        case "rank-decomposition":
            from gdformat.model.rank.decomposition import RankDecomposition

            return RankDecomposition
        case "parse-tree":
            from gdformat.model.rank.parse_tree import ParseTree

            return ParseTree
        case "bi-parse-tree":
            from gdformat.model.rank.parse_tree import BiParseTree

            return BiParseTree
    raise LookupError(kind)


@cache
def _form_of(problem: Problem) -> Form:
    match problem.verb, problem.word:
        case "decompose", "modular":
            from gdformat.model.modular import MODULAR

            return MODULAR
        case "decompose", "split":
            from gdformat.model.split.tree import SPLIT

            return SPLIT
        case "decompose", "bijoin":
            from gdformat.model.bijoin import BIJOIN

            return BIJOIN
        case "decompose", "pc":
            from gdformat.model.pc import PC

            return PC
        case "decompose", "tree":
            from gdformat.model.treewidth.decomposition import TREEWIDTH

            return TREEWIDTH
        case "decompose", "rank" | "linear-rank":
            from gdformat.model.rank.decomposition import RANK

            return RANK
        case "decompose", "rank-cost" | "linear-rank-cost":
            from gdformat.model.rank.decomposition import RANK_COST

            return RANK_COST
        case "recognize", "cograph":
            from gdformat.model.modular import COGRAPH

            return COGRAPH
        case "recognize", "distance-hereditary":
            from gdformat.model.distance_hereditary import RECOGNITION

            return RECOGNITION
        case "recognize", "chordal":
            from gdformat.model.chordal import CHORDAL

            return CHORDAL
        case "recognize", "split":
            from gdformat.model.chordal import SPLIT_GRAPH

            return SPLIT_GRAPH
        case "recognize", "threshold":
            from gdformat.model.chordal import THRESHOLD

            return THRESHOLD
        case "recognize", "trivially-perfect":
            from gdformat.model.chordal import TRIVIALLY_PERFECT

            return TRIVIALLY_PERFECT
        case "recognize", "comparability":
            from gdformat.model.comparability.answers import COMPARABILITY

            return COMPARABILITY
        case "recognize", "permutation":
            from gdformat.model.comparability.answers import PERMUTATION

            return PERMUTATION
        case "recognize", "circle":
            from gdformat.model.circle.answers import CIRCLE

            return CIRCLE
        case "recognize", "circular-arc":
            from gdformat.model.circular_arc import CIRCULAR_ARC

            return CIRCULAR_ARC
        case "recognize", "nlc2":
            from gdformat.model.nlc.answers import RECOGNITION

            return RECOGNITION
        case "recognize", "interval" | "proper-interval" | "helly-circular-arc" | "proper-circular-arc":
            from gdformat.model.arcs.classes import MODELLED

            return MODELLED
        case "recognize", "concave-round" | "convex-round":
            from gdformat.model.arcs.classes import ROUND

            return ROUND
        case "recognize", "consecutive-ones":
            from gdformat.model.pc import CONSECUTIVE_ONES

            return CONSECUTIVE_ONES
        case "recognize", "circular-ones":
            from gdformat.model.pc import CIRCULAR_ONES

            return CIRCULAR_ONES
        case "iso", "interval" | "proper-interval" | "helly-circular-arc" | "proper-circular-arc":
            from gdformat.model.isomorphism.arcs import MODELLED_ISO

            return MODELLED_ISO
        case "canon", "interval" | "proper-interval" | "helly-circular-arc" | "proper-circular-arc":
            from gdformat.model.isomorphism.arcs import MODELLED_CANON

            return MODELLED_CANON
        case "iso", "concave-round":
            from gdformat.model.isomorphism.arcs import CONCAVE_ISO

            return CONCAVE_ISO
        case "canon", "concave-round":
            from gdformat.model.isomorphism.arcs import CONCAVE_CANON

            return CONCAVE_CANON
        case "iso", "convex-round":
            from gdformat.model.isomorphism.arcs import CONVEX_ISO

            return CONVEX_ISO
        case "canon", "convex-round":
            from gdformat.model.isomorphism.arcs import CONVEX_CANON

            return CONVEX_CANON
        case "iso", "cograph":
            from gdformat.model.isomorphism.trees import COGRAPH_ISO

            return COGRAPH_ISO
        case "canon", "cograph":
            from gdformat.model.isomorphism.trees import COGRAPH_CANON

            return COGRAPH_CANON
        case "iso", "distance-hereditary":
            from gdformat.model.isomorphism.trees import DISTANCE_HEREDITARY_ISO

            return DISTANCE_HEREDITARY_ISO
        case "canon", "distance-hereditary":
            from gdformat.model.isomorphism.trees import DISTANCE_HEREDITARY_CANON

            return DISTANCE_HEREDITARY_CANON
        case "iso", "nlc2":
            from gdformat.model.nlc.answers import NLC2_ISO

            return NLC2_ISO
        case "canon", "nlc2":
            from gdformat.model.nlc.answers import NLC2_CANON

            return NLC2_CANON
        case "iso", "graph":
            from gdformat.model.isomorphism.general import GRAPH_ISO

            return GRAPH_ISO
        case "canon", "graph":
            from gdformat.model.isomorphism.general import GRAPH_CANON

            return GRAPH_CANON
        case "iso", "digraph":
            from gdformat.model.isomorphism.general import DIGRAPH_ISO

            return DIGRAPH_ISO
        case "canon", "digraph":
            from gdformat.model.isomorphism.general import DIGRAPH_CANON

            return DIGRAPH_CANON
        case "iso", "circular-ones":
            from gdformat.model.isomorphism.matrices import CIRCULAR_ISO

            return CIRCULAR_ISO
        case "canon", "circular-ones":
            from gdformat.model.isomorphism.matrices import CIRCULAR_CANON

            return CIRCULAR_CANON
        case "iso", "consecutive-ones":
            from gdformat.model.isomorphism.matrices import CONSECUTIVE_ISO

            return CONSECUTIVE_ISO
        case "canon", "consecutive-ones":
            from gdformat.model.isomorphism.matrices import CONSECUTIVE_CANON

            return CONSECUTIVE_CANON
        case "solve", "fewest-deletions":
            from gdformat.model.deletions import deletions_form

            return deletions_form(problem.recognition.form)
        case "solve", "homogeneous-set":
            from gdformat.model.sandwich import HOMOGENEOUS_SET

            return HOMOGENEOUS_SET
        case "solve", "chromatic-number":
            from gdformat.model.optimisation import CHROMATIC_NUMBER

            return CHROMATIC_NUMBER
        case "solve", "chromatic-polynomial":
            from gdformat.model.optimisation import CHROMATIC_POLYNOMIAL

            return CHROMATIC_POLYNOMIAL
        case "solve", "defective-colouring":
            from gdformat.model.optimisation import DEFECTIVE_COLOURING

            return DEFECTIVE_COLOURING
        case "solve", "max-cut":
            from gdformat.model.optimisation import MAX_CUT

            return MAX_CUT
        case "solve", "hamiltonian-path":
            from gdformat.model.optimisation import HAMILTONIAN_PATH

            return HAMILTONIAN_PATH
        case "solve", "min-leaf-outbranching":
            from gdformat.model.optimisation import MIN_LEAF_OUTBRANCHING

            return MIN_LEAF_OUTBRANCHING
        case "solve", "mso-check":
            from gdformat.model.logic.answers import MSO_CHECK

            return MSO_CHECK
        case "solve", "mso-partition":
            from gdformat.model.logic.answers import MSO_PARTITION

            return MSO_PARTITION
        case "solve", "mso-min-degree":
            from gdformat.model.logic.answers import MSO_MIN_DEGREE

            return MSO_MIN_DEGREE
    raise LookupError(problem)
