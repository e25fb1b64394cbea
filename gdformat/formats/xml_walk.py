"""Walking through XML with no entities and a limit on nesting."""

from xml.parsers import expat

from gdformat.formats.faults import FileFault
from gdformat.formats.options import ReadOptions
from gdformat.model.errors import GdformatError
from gdformat.model.messages import Flag, Message


class XmlWalk:
    """A subclass says what to do at each tag. Tags come without their namespace's prefix."""

    def __init__(self, options: ReadOptions) -> None:
        self.options = options
        self.path: list[str] = []  # The open tags above the present one.
        self._skipped_lines = 0
        self._parser = expat.ParserCreate("utf-8" if options.encoding else None)

    def opened(self, tag: str, attributes: dict[str, str]) -> None:
        """A KeyError stands for an attribute that is missing."""

    def closed(self, tag: str) -> None:
        """Called once the tag has left `path`."""

    def characters(self, text: str) -> None:
        """Called with the text inside the last tag of `path`, maybe in parts."""

    @property
    def line(self) -> int:
        return self._parser.CurrentLineNumber + self._skipped_lines

    def walk(self, text: bytes) -> None:
        """Unless an encoding was given or marked, the XML declaration says what it is."""
        body = text.lstrip()
        self._skipped_lines = text.count(b"\n", 0, len(text) - len(body))
        parser = self._parser
        parser.buffer_text = True
        parser.StartElementHandler = self._open
        parser.EndElementHandler = lambda _: self.closed(self.path.pop())
        parser.CharacterDataHandler = self.characters
        parser.EntityDeclHandler = self._refuse_entity
        try:
            parser.Parse(body, True)
        except expat.ExpatError as error:
            line = error.lineno + self._skipped_lines
            reason = expat.ErrorString(error.code)
            if reason in ("no element found", "unclosed token", "partial character"):
                raise FileFault("file.cut-short", "the file ends before its tags close", line) from None
            advice = "" if text.isascii() else Message("; if it is not UTF-8, pass {}", Flag("encoding"))
            raise FileFault("file.syntax", Message("the XML is not well-formed: {}{}", reason, advice), line) from None
        except GdformatError:
            raise
        except (LookupError, ValueError) as error:
            message = Message("cannot read the declared encoding ({}); pass {}", str(error), Flag("encoding"))
            raise FileFault("file.encoding", message, 1) from None

    def _open(self, qualified: str, attributes: dict[str, str]) -> None:
        tag = qualified.rpartition(":")[2]
        self.options.limits.admit_nesting(len(self.path) + 1)
        try:
            self.opened(tag, attributes)
        except KeyError as missing:
            raise FileFault("file.syntax", f"<{tag}> has no attribute {missing}", self.line) from None
        self.path.append(tag)

    def _refuse_entity(self, *declaration: object) -> None:
        raise FileFault("file.syntax", "the file declares an entity; those are not expanded", self.line)
