"""What each subject shows of its answers."""

from gdformat.drawing.depicted import Depicted, Shown


def shown_of(depicted: Depicted) -> Shown:
    """A subject whose answers hold only documents and a plain obstruction needs no line here."""
    # fmt: off
    match depicted.problem.verb, depicted.problem.subject:
        case "iso" | "canon", _: from gdformat.drawing.isomorphism import SHOWS
        case _, "distance_hereditary": from gdformat.drawing.distance_hereditary import SHOWS
        case _, "arcs": from gdformat.drawing.arcs import SHOWS
        case _, "chordal": from gdformat.drawing.chordal import SHOWS
        case _, "comparability": from gdformat.drawing.comparability import SHOWS
        case _, "circle": from gdformat.drawing.circle import SHOWS
        case _, "circular_arc": from gdformat.drawing.circular_arc import SHOWS
        case _, "pc": from gdformat.drawing.pc import SHOWS
        case _, "sandwich": from gdformat.drawing.sandwich import SHOWS
        case _, "optimisation": from gdformat.drawing.optimisation import SHOWS
        case _, "logic": from gdformat.drawing.logic import SHOWS
        case _, "deletions": from gdformat.drawing.deletions import SHOWS
        case _: return Shown()
    # fmt: on
    show = next((show for base, show in SHOWS.items() if isinstance(depicted.answer, base)), None)
    return show(depicted, depicted.answer) if show else Shown()
