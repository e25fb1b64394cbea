"""Completing another tool's answer with a witness, or refuting it."""

from os import PathLike

from gdformat.engine.certification import certify_document, certify_outline
from gdformat.engine.keywords import read_options, speaks_python, split_settings
from gdformat.engine.outlines import kinds_for_tool, outline_of
from gdformat.engine.settings import SETTINGS
from gdformat.engine.sources import reading_for, take
from gdformat.formats import ReadOptions
from gdformat.formats.answers import TOOLS, tool_of_object
from gdformat.model.errors import MalformedError
from gdformat.model.limits import DEFAULT_LIMITS, Limits
from gdformat.model.messages import Mention, Message
from gdformat.results.catalogue import result_of
from gdformat.results.result import SomeResult


@speaks_python
def certify(
    answer: object,
    /,
    *inputs: object,
    tool: str | None = None,
    numbering: str | None = None,
    lrat: str | PathLike[str] | bytes | None = None,
    limits: Limits = DEFAULT_LIMITS,
    **options: object,
) -> SomeResult:
    """Add the witness to someone else's answer, or refute it.

    Parameters
    ----------
    answer
        A certificate that may lack its witness, a bare tree, or another tool's output or live object.
    *inputs
        What the answer is about, unless it holds that itself. Vertices are matched by name.
    tool
        What wrote the answer: "sage", "md-tree", "pc-tree", "rw", "rank-dot", "nested-list", "td" or "td-exact".
    numbering
        Whether that tool's leaves are the input's "names", or places in it: "from-0" or "from-1".
    lrat
        A SAT solver's text or binary LRAT proof, as a path or as bytes, for `convert(answer, "cnf")`.
    proof
        Leave undecided whatever the checker could only replay.
    limits
        A `Limits`, for larger inputs or longer replays.
    time_limit, effort, seed
        A search gives up after so many seconds (60) or, repeatably, so many steps.
    **options
        How to read the inputs; see `read`.

    Returns
    -------
    The result of the answer's problem. If the answer is wrong, raises RefutedError, whose `verdict` names the vertices
    at fault.

    Examples
    --------
    >>> import networkx
    >>> tree = {"kind": "modular-tree", "n": 4, "nodes": [{"type": "prime", "children": [0, 1, 2, 3]}]}
    >>> certify(tree, networkx.path_graph(4)).verdict.verdict
    'valid'
    >>> certify("(SERIES, ['b', (PARALLEL, ['a', 'c'])])", networkx.path_graph("abc"), tool="sage").verdict.verdict
    'valid'

    References
    ----------
    docs/format.md specifies the checks, and docs/importers.md the tools' formats.
    """
    if options.get("format") in TOOLS:  # As --from does.
        tool = str(options.pop("format"))
    reading, settings = split_settings(options, SETTINGS)
    tool = tool or tool_of_object(answer)
    if tool is not None and lrat is not None:
        raise MalformedError("usage", Message("{} goes only with a certificate", Mention("lrat")))
    if tool is not None:
        how = read_options(reading, limits, kinds_for_tool(tool))
        taken = [take(source, how) for source in inputs]
        only_vertex = taken[0].names[0] if taken and len(taken[0].names) == 1 else None
        return result_of(
            certify_outline(outline_of(answer, tool, how, only_vertex), taken, numbering, settings, limits)
        )
    if numbering is not None:
        raise MalformedError("usage", "a numbering goes only with another tool's answer")
    document = take(answer, ReadOptions(format="json", limits=limits, bare=True)).document
    how = reading_for(document, read_options(reading, limits))
    return result_of(
        certify_document(document, [take(source, how) for source in inputs], settings, limits, how.strict, lrat)
    )
