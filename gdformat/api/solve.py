"""The functions that answer a question with a certificate."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Literal, Unpack, overload

from gdformat.engine.keywords import Keywords, read_options, speaks_python, split_settings
from gdformat.engine.question import Question, find_by_word
from gdformat.engine.settings import SETTINGS
from gdformat.engine.sources import take
from gdformat.model.catalogue import Problem
from gdformat.model.limits import DEFAULT_LIMITS, Limits
from gdformat.results.catalogue import result_of
from gdformat.results.result import Result, SomeResult

# The overloads for `str` overlap those for each word, on purpose: its result is known only at run time.
# mypy: disable-error-code="overload-overlap"

if TYPE_CHECKING:
    from gdformat.results import public


@overload
def decompose(
    decomposition: Literal["modular"], source: object, /, **options: Unpack[Keywords]
) -> "public.ModularResult": ...
@overload
def decompose(
    decomposition: Literal["split"], source: object, /, **options: Unpack[Keywords]
) -> "public.SplitResult": ...
@overload
def decompose(
    decomposition: Literal["bijoin"], source: object, /, **options: Unpack[Keywords]
) -> "public.BijoinResult": ...
@overload
def decompose(decomposition: Literal["pc"], source: object, /, **options: Unpack[Keywords]) -> "public.PcResult": ...
@overload
def decompose(
    decomposition: Literal["rank", "linear-rank"],
    source: object,
    /,
    *,
    objective: Literal["cost"],
    **options: Unpack[Keywords],
) -> "public.RankCostResult": ...
@overload
def decompose(
    decomposition: Literal["rank-cost", "linear-rank-cost"], source: object, /, **options: Unpack[Keywords]
) -> "public.RankCostResult": ...
@overload
def decompose(
    decomposition: Literal["rank", "linear-rank"],
    source: object,
    /,
    *,
    objective: Literal["width"] | None = None,
    **options: Unpack[Keywords],
) -> "public.RankResult": ...
@overload
def decompose(
    decomposition: Literal["tree"], source: object, /, **options: Unpack[Keywords]
) -> "public.TreewidthResult": ...
@overload
def decompose(decomposition: str, source: object, /, **options: Unpack[Keywords]) -> SomeResult: ...
@speaks_python
def decompose(
    decomposition: str, source: object, /, *, verify: bool = True, limits: Limits = DEFAULT_LIMITS, **options: object
) -> Result:
    """The certified decomposition of a graph or a matrix.

    Parameters
    ----------
    decomposition
        "modular", "split", "bijoin", "rank" or "tree" for a graph; "pc" for a matrix. "rank" also takes a digraph.
    source
        A graph of networkx, igraph, rustworkx or SageMath; a pandas frame; an array; a list of pairs; a dict of lists;
        a path, an open file or its bytes; a document; or anything that gdformat returned.
    linear, objective
        For "rank": True asks for a caterpillar, and "cost" for a cheap tree in place of a narrow one. The words
        "linear-rank", "rank-cost" and "linear-rank-cost" say the same.
    verify
        False skips the check of gdformat's own answer.
    limits
        A `Limits`, for larger inputs or longer replays.
    time_limit, effort, seed
        A search gives up after so many seconds (60) or, repeatably, so many steps.
    **options
        How to read the source; see `read`.

    Returns
    -------
    A ModularResult, SplitResult, BijoinResult, RankResult, TreewidthResult or PcResult, whose `tree` can be walked.

    Examples
    --------
    >>> import networkx
    >>> tree = decompose("modular", networkx.cycle_graph("abcd")).tree
    >>> [child.vertices for child in tree.root.children]
    [['a', 'c'], ['b', 'd']]

    References
    ----------
    modular: Gallai (1967). split: Cunningham (1982); Gioan, Paul, Tedder and Corneil (2014).
    bijoin: de Montgolfier and Rao (2005). pc: Hsu and McConnell (2003). rank: Oum and Seymour (2006).
    """
    return _answer(find_by_word("decompose", decomposition), [source], verify, limits, options)


@overload
def recognize(class_: Literal["cograph"], source: object, /, **options: Unpack[Keywords]) -> "public.CographResult": ...
@overload
def recognize(
    class_: Literal["distance-hereditary"], source: object, /, **options: Unpack[Keywords]
) -> "public.DistanceHereditaryResult": ...
@overload
def recognize(class_: Literal["nlc2"], source: object, /, **options: Unpack[Keywords]) -> "public.Nlc2Result": ...
@overload
def recognize(
    class_: Literal["interval", "proper-interval", "helly-circular-arc", "proper-circular-arc"],
    source: object,
    /,
    **options: Unpack[Keywords],
) -> "public.ModelResult": ...
@overload
def recognize(
    class_: Literal["concave-round", "convex-round"], source: object, /, **options: Unpack[Keywords]
) -> "public.RoundResult": ...
@overload
def recognize(
    class_: Literal["consecutive-ones", "circular-ones"], source: object, /, **options: Unpack[Keywords]
) -> "public.OnesResult": ...
@overload
def recognize(class_: Literal["chordal"], source: object, /, **options: Unpack[Keywords]) -> "public.ChordalResult": ...
@overload
def recognize(
    class_: Literal["split"], source: object, /, **options: Unpack[Keywords]
) -> "public.SplitGraphResult": ...
@overload
def recognize(
    class_: Literal["threshold"], source: object, /, **options: Unpack[Keywords]
) -> "public.ThresholdResult": ...
@overload
def recognize(
    class_: Literal["trivially-perfect"], source: object, /, **options: Unpack[Keywords]
) -> "public.TriviallyPerfectResult": ...
@overload
def recognize(
    class_: Literal["comparability"], source: object, /, **options: Unpack[Keywords]
) -> "public.ComparabilityResult": ...
@overload
def recognize(
    class_: Literal["permutation"], source: object, /, **options: Unpack[Keywords]
) -> "public.PermutationResult": ...
@overload
def recognize(class_: Literal["circle"], source: object, /, **options: Unpack[Keywords]) -> "public.CircleResult": ...
@overload
def recognize(
    class_: Literal["circular-arc"], source: object, /, **options: Unpack[Keywords]
) -> "public.CircularArcResult": ...
@overload
def recognize(class_: str, source: object, /, **options: Unpack[Keywords]) -> SomeResult: ...
@speaks_python
def recognize(
    class_: str, source: object, /, *, verify: bool = True, limits: Limits = DEFAULT_LIMITS, **options: object
) -> Result:
    """Whether a graph or a matrix is in a class, with evidence for "yes" and for "no".

    Parameters
    ----------
    class_
        For a graph: "chordal", "split" (split graphs, not the decomposition), "threshold", "trivially-perfect",
        "comparability", "permutation", "circle", "circular-arc",
        "cograph", "distance-hereditary", "nlc2", "interval", "proper-interval", "helly-circular-arc",
        "proper-circular-arc", "concave-round" or "convex-round". For a matrix: "consecutive-ones" or "circular-ones".
    source
        A graph of networkx, igraph, rustworkx or SageMath; a pandas frame; an array; a list of pairs; a dict of lists;
        a path, an open file or its bytes; a document; or anything that gdformat returned.
    verify
        False skips the check of gdformat's own answer.
    limits
        A `Limits`, for larger inputs or longer replays.
    time_limit, effort, memory_limit
        For "circular-arc", as for `solve`. Past one of them, `member` is None.
    **options
        How to read the source; see `read`.

    Returns
    -------
    A result with `member`, which is also its truth value. A member has a `tree`, `pruning`, `expression`, `model`,
    `order`, `diagram`, `partition`, `creation` or `parents`, and any other input an `obstruction`.

    Examples
    --------
    >>> import networkx
    >>> sorted(recognize("cograph", networkx.path_graph("abcd")).obstruction.vertices)
    ['a', 'b', 'c', 'd']

    References
    ----------
    cograph: Corneil, Lerchs and Stewart Burlingham (1981). distance-hereditary: Hammer and Maffray (1990).
    chordal: Rose, Tarjan and Lueker (1976). comparability, permutation: McConnell and Spinrad (1999).
    nlc2: Limouzy, de Montgolfier and Rao (2007). Arc classes and matrices: Tucker (1972); Curtis et al. (2013).
    circle: Gioan, Paul, Tedder and Corneil (2014); Bouchet (1994). circular-arc: Francis, Hell and Stacho (2015).
    """
    return _answer(find_by_word("recognize", class_), [source], verify, limits, options)


@overload
def solve(
    problem: Literal["homogeneous-set"], /, *sources: object, **options: Unpack[Keywords]
) -> "public.HomogeneousSetResult": ...
@overload
def solve(
    problem: Literal["chromatic-number", "defective-colouring"], /, *sources: object, **options: Unpack[Keywords]
) -> "public.ColouringResult": ...
@overload
def solve(
    problem: Literal["chromatic-polynomial"], /, *sources: object, **options: Unpack[Keywords]
) -> "public.PolynomialResult": ...
@overload
def solve(problem: Literal["max-cut"], /, *sources: object, **options: Unpack[Keywords]) -> "public.CutResult": ...
@overload
def solve(
    problem: Literal["hamiltonian-path"], /, *sources: object, **options: Unpack[Keywords]
) -> "public.PathResult": ...
@overload
def solve(
    problem: Literal["min-leaf-outbranching"], /, *sources: object, **options: Unpack[Keywords]
) -> "public.BranchingResult": ...
@overload
def solve(
    problem: Literal["mso-check"], /, *sources: object, **options: Unpack[Keywords]
) -> "public.FormulaResult": ...
@overload
def solve(
    problem: Literal["mso-partition"], /, *sources: object, **options: Unpack[Keywords]
) -> "public.PartitionResult": ...
@overload
def solve(
    problem: Literal["mso-min-degree"], /, *sources: object, **options: Unpack[Keywords]
) -> "public.MinDegreeResult": ...
@overload
def solve(
    problem: Literal["fewest-deletions"], /, *sources: object, class_: str, **options: Unpack[Keywords]
) -> "public.DeletionsResult": ...
@overload
def solve(problem: str, /, *sources: object, class_: str | None = None, **options: Unpack[Keywords]) -> SomeResult: ...
@speaks_python
def solve(
    problem: str,
    /,
    *sources: object,
    class_: str | None = None,
    verify: bool = True,
    limits: Limits = DEFAULT_LIMITS,
    **options: object,
) -> Result:
    """A certified answer to a problem on a graph.

    Parameters
    ----------
    problem
        "chromatic-number", "chromatic-polynomial", "max-cut" or "hamiltonian-path";
        "defective-colouring", with `colours`, the number of colours;
        "min-leaf-outbranching", with `leaves`, the most leaves;
        "mso-check", "mso-partition" or "mso-min-degree", with `formula`, its text or a shipped one's name;
        "fewest-deletions", of a graph or a matrix, with `class_`, any class of `recognize`;
        "homogeneous-set", of a sandwich or of two graphs: the required edges, and the allowed ones.
    *sources
        A graph of networkx, igraph, rustworkx or SageMath; a pandas frame; an array; a list of pairs; a dict of lists;
        a path, an open file or its bytes; a document; or anything that gdformat returned.
    verify
        False skips the check of gdformat's own answer.
    limits
        A `Limits`, for larger inputs or longer replays.
    time_limit, effort, seed
        A search gives up after so many seconds (60) or, repeatably, so many steps.
    memory_limit
        It also gives up when its tables pass so many MiB (4096).
    tree
        A rank decomposition or a parse tree to work on, in place of one that is searched for.
    method
        "sat", "parse-tree" or "bounds" (which has no SAT), in place of all in turns. SAT needs `gdformat[sat]`.
        For "homogeneous-set", "pairs" is the slower Algorithm A.
    proof
        Leave undecided whatever the checker could only replay, and not prove.
    count, unweighted
        For "mso-partition", count the partitions. For "max-cut", ignore the input's weights.
    **options
        How to read the source; see `read`.

    Returns
    -------
    A result with `value` and its bounds, `exists`, `coefficients` or `values`, which is None if the search gave up;
    and the solution, such as `colouring`, `side` or `path`.

    Examples
    --------
    >>> import networkx
    >>> solve("chromatic-number", networkx.petersen_graph()).value
    3

    References
    ----------
    Ganian, Hliněný and Obdržálek (2013). homogeneous-set: de Figueiredo, da Fonseca, de Sá and Spinrad (2006).
    """
    return _answer(find_by_word("solve", problem, class_), sources, verify, limits, options)


def _answer(
    problem: Problem, sources: Sequence[object], verify: bool, limits: Limits, options: Mapping[str, object]
) -> Result:
    reading, settings = split_settings(options, SETTINGS)
    question = Question(problem, settings, limits, verify)
    how = read_options(reading, limits, question.kinds_for(len(sources)))
    return result_of(question.ask([take(source, how) for source in sources]))
