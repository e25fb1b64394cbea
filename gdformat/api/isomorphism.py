"""Isomorphism and canonical codes."""

from gdformat.engine.certified import Certified
from gdformat.engine.class_trial import ClassTrial
from gdformat.engine.keywords import read_options, speaks_python, split_settings
from gdformat.engine.settings import SETTINGS
from gdformat.engine.sources import take, warn
from gdformat.formats.pairing import admit_pair
from gdformat.model.limits import DEFAULT_LIMITS, Limits
from gdformat.results.isomorphism import CanonicalResult, IsomorphismResult


@speaks_python
def iso(
    first: object,
    second: object,
    /,
    class_: str | None = None,
    *,
    verify: bool = True,
    limits: Limits = DEFAULT_LIMITS,
    **options: object,
) -> IsomorphismResult:
    """Whether two graphs, digraphs, arc models or matrices are isomorphic, with their colours kept.

    Parameters
    ----------
    first, second
        Each a source, as for `decompose`.
    class_
        "interval", "proper-interval", "helly-circular-arc", "proper-circular-arc", "concave-round", "convex-round",
        "cograph", "distance-hereditary" or "nlc2"; "graph" or "digraph", which hold all; for matrices, "circular-ones"
        or "consecutive-ones". By default, the first that holds an input.
    time_limit, effort
        End the search of "graph" and "digraph" after so many seconds (60 by default), or steps.
    colour_attribute, edge_colour_attribute
        The attribute that gives the colours of the vertices, or of the edges, in place of `colour`. Values may be text.
    multigraph
        True makes loops and repeated edges count.
    verify
        False skips the check of gdformat's own answer.
    limits
        A `Limits`, for larger inputs or longer replays.
    **options
        How to read the source; see `read`.

    Returns
    -------
    An IsomorphismResult with `isomorphic`, and a `mapping` from the first's names to the second's. If the class holds
    neither input, or the search gave up, `isomorphic` is None and the verdict says why.

    Examples
    --------
    >>> import networkx
    >>> result = iso(networkx.path_graph("abc"), networkx.star_graph("xyz"))
    >>> result.isomorphic, result.mapping["b"]
    (True, 'x')

    References
    ----------
    Curtis et al. (2013) for arc classes and matrices; Limouzy, de Montgolfier and Rao (2007) for "nlc2"; McKay and
    Piperno (2014) for "graph" and "digraph".
    """
    return IsomorphismResult(_answer("iso", class_, [first, second], verify, limits, options))


@speaks_python
def canon(
    source: object,
    /,
    class_: str | None = None,
    *,
    verify: bool = True,
    limits: Limits = DEFAULT_LIMITS,
    **options: object,
) -> CanonicalResult:
    """A code that just the isomorphic inputs of a class share.

    Parameters
    ----------
    source
        As for `decompose`.
    class_
        "interval", "proper-interval", "helly-circular-arc", "proper-circular-arc", "concave-round", "convex-round",
        "cograph", "distance-hereditary" or "nlc2"; "graph" or "digraph", which hold all; for matrices, "circular-ones"
        or "consecutive-ones". By default, the first that holds an input.
    time_limit, effort
        End the search of "graph" and "digraph" after so many seconds (60 by default), or steps.
    colour_attribute, edge_colour_attribute
        The attribute that gives the colours of the vertices, or of the edges, in place of `colour`. Values may be text.
    multigraph
        True makes loops and repeated edges count.
    verify
        False skips the check of gdformat's own answer.
    limits
        A `Limits`, for larger inputs or longer replays.
    **options
        How to read the source; see `read`.

    Returns
    -------
    A CanonicalResult with the `code`, and the `labelling` from names to numbers. Outside the class, or if the search
    gave up, `code` is None.

    Examples
    --------
    >>> import networkx
    >>> result = canon(networkx.path_graph("abc"), "cograph")
    >>> result.code, result.labelling["b"]
    ('cograph:1:0,0,0,2,2;0,1;', 0)

    References
    ----------
    Curtis et al. (2013) for arc classes and matrices; Limouzy, de Montgolfier and Rao (2007) for "nlc2"; McKay and
    Piperno (2014) for "graph" and "digraph".
    """
    return CanonicalResult(_answer("canon", class_, [source], verify, limits, options))


def _answer(
    verb: str, class_: str | None, sources: list[object], verify: bool, limits: Limits, options: dict[str, object]
) -> Certified:
    reading, settings = split_settings(options, SETTINGS)
    trial = ClassTrial(verb, class_, settings, limits, verify)
    how = read_options(reading, limits, trial.kinds, trial.depends_on)
    inputs = [take(source, how) for source in sources]
    if len(inputs) == 2:
        warn(admit_pair(inputs[0].document, inputs[1].document, how))
    return trial.ask(inputs)
