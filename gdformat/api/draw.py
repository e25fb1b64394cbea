"""Pictures from Python, and what the command shares with them."""

import os

from msgspec.structs import replace

from gdformat.engine.keywords import in_python_terms, read_options, speaks_python
from gdformat.engine.pictures import DEFAULT_FOLD, WRITERS, format_of, picture_of
from gdformat.engine.sources import reading_for, take
from gdformat.formats import ReadOptions
from gdformat.formats.output import atomic_output
from gdformat.model.limits import DEFAULT_LIMITS, Limits
from gdformat.results.picture import Picture
from gdformat.results.view import View


@speaks_python
def draw(
    source: object,
    path: str | os.PathLike[str] | None = None,
    /,
    *,
    input: object = None,
    to: str | None = None,
    fold: int = DEFAULT_FOLD,
    node: int | None = None,
    caption: bool = True,
    verify: bool = True,
    limits: Limits = DEFAULT_LIMITS,
    **options: object,
) -> Picture:
    """Draw a graph, a matrix, a tree, a model or a result.

    Parameters
    ----------
    source
        As for `decompose`.
    path
        Where to save the picture, if anywhere.
    input
        What a bare tree or a certificate by digest is about; a tuple gives two.
    to
        "svg", "dot" or "tikz". By default, it follows the path's ending.
    fold, node
        A tree shows at most `fold` leaves, around the `node` with a given id.
    caption, verify
        False leaves out the heading and the legend, or the check of the answer that is drawn.
    limits
        A `Limits`, for larger inputs or longer replays.
    **options
        How to read the source; see `read`.

    Returns
    -------
    A Picture, which shows itself in Jupyter and has `to_svg`, `to_dot` and `to_tikz`.

    Examples
    --------
    >>> import networkx
    >>> draw(networkx.path_graph("abc"))
    <gdformat picture: graph: 3 vertices, 2 edges>

    References
    ----------
    docs/pictures.md shows each kind of picture.
    """
    format = format_of(to, path)
    sources = () if input is None else input if isinstance(input, tuple) else (input,)
    how = read_options(options, limits)
    own = ReadOptions(format="json", limits=limits) if sources else how  # The keywords are for the inputs, if any.
    document = take(source, replace(own, bare=True)).document
    inputs = [take(part, reading_for(document, how)).document for part in sources]
    about = source.about.document if isinstance(source, View) and source.about else None
    scene, verdict = picture_of(
        document, inputs, limits, fold=fold, node=node, caption=caption, verify=verify, strict=how.strict, about=about
    )
    if path is not None:
        text = WRITERS[format](scene).encode()
        with atomic_output(path) as file:
            file.write(text)
    return Picture(scene, None if verdict is None else in_python_terms(verdict))
