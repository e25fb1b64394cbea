"""A command's flags, from which argparse's parser is built: with short help that puts the command's own flags first,
with American spellings and `_` for `-`, and with the nearest word for a mistyped one."""

import argparse
from collections.abc import Collection, Mapping, Sequence
from functools import partial
from textwrap import fill
from typing import Any, NamedTuple, NoReturn

from gdformat.model.printable import printable
from gdformat.model.spelling import respelled, suggestion

_SHARED = ("output", "certificate", "many inputs")  # Groups of flags that follow a command's own.
_BRIEF = ("reading", "limits")  # Groups whose flags --help only names.
_SHAPES: dict[object, str] = {"?": "[{}]", "*": "[{} ...]", "+": "{} ..."}


class Declared(NamedTuple):
    names: tuple[str, ...]
    how: dict[str, Any]  # The keywords of argparse's `add_argument`.
    rivals: object  # What it shares with the flags that it excludes.

    @property
    def is_flag(self) -> bool:
        return self.names[0].startswith("-")

    @property
    def flags(self) -> tuple[str, ...]:
        if self.how.get("action") is argparse.BooleanOptionalAction:
            return *self.names, f"--no-{self.names[0][2:]}"
        return self.names if self.is_flag else ()

    @property
    def value_name(self) -> str:
        return str(self.how.get("metavar") or self.names[-1].lstrip("-").upper())


class Flags:
    """A group of them. Its methods are named as argparse's are."""

    def __init__(self, title: str = "", declared: list[Declared] | None = None) -> None:
        self.title = title
        self.declared = [] if declared is None else declared
        self._rivals = None if declared is None else self

    def add_argument(self, *names: str, **how: Any) -> None:
        self.declared.append(Declared(names, how, self._rivals))

    def add_mutually_exclusive_group(self) -> "Flags":
        return Flags(self.title, self.declared)

    @property
    def is_brief(self) -> bool:
        return self.title.startswith(_BRIEF)


class Parser(Flags):
    def __init__(self, prog: str, description: str = "", examples: str = "") -> None:
        super().__init__()
        self.heading = prog, description, examples
        self.usage = ""
        self.groups: list[Flags] = [self]
        self._defaults: dict[str, object] = {}

    def add_argument_group(self, title: str) -> Flags:
        self.groups.append(Flags(title))
        return self.groups[-1]

    def set_defaults(self, **defaults: object) -> None:
        self._defaults |= defaults

    def parse(self, arguments: Sequence[str], namespace: argparse.Namespace) -> argparse.Namespace:
        if any(group.is_brief for group in self.groups):
            meaning = "explain the reading flags and limits too"
            self.add_argument("--help-all", action=_FullHelp, nargs=0, const=self, help=meaning)
        flags = ["--help", *(name for group in self.groups for each in group.declared for name in each.flags)]
        parser = self.built(is_brief=True)
        options, unknown = parser.parse_known_intermixed_args(_respelled(arguments, flags), namespace)
        if flag := next((word.partition("=")[0] for word in unknown if word.startswith("--")), None):
            begun = [each for each in flags if each.startswith(respelled(flag).removesuffix("s") + "-")]
            hint = f"; did you mean {' or '.join(map(repr, begun))}?" if begun else suggestion(flag, flags)
            parser.error(f"unrecognized arguments: {flag}{hint}")
        if unknown:
            parser.error(f"unrecognized arguments: {' '.join(unknown)}")
        return options

    def built(self, is_brief: bool) -> argparse.ArgumentParser:
        parser = _Argparse(*self.heading)
        parser.usage = self.usage or self._usage()
        lists = []
        for group in sorted(self.groups, key=lambda group: (group.is_brief, group.title in _SHARED)):
            target = parser if group is self else parser.add_argument_group(group.title)
            rivals = {each.rivals: None for each in group.declared if each.rivals}
            exclusive = {key: target.add_mutually_exclusive_group() for key in rivals}
            for names, how, key in group.declared:
                if how.get("choices") and "type" not in how:
                    how = how | {"type": partial(_choice, how["choices"])}
                hidden: dict[str, Any] = {"help": argparse.SUPPRESS} if is_brief and group.is_brief else {}
                (exclusive[key] if key else target).add_argument(*names, **how | hidden)
            if is_brief and group.is_brief:
                text = f"{group.title}: {' '.join(each.names[0] for each in group.declared)}"
                lists.append(fill(text, 100, subsequent_indent="  ", break_on_hyphens=False))
        parser.epilog = "\n\n".join([*lists, str(parser.epilog)])
        parser.set_defaults(**self._defaults)
        return parser

    def _usage(self) -> str:
        declared = [each for group in self.groups for each in group.declared]
        words = [
            _SHAPES.get(each.how.get("nargs"), "{}").format(each.value_name) for each in declared if not each.is_flag
        ]
        needed = [f"{each.names[-1]} {each.value_name}" for each in declared if each.how.get("required")]
        return " ".join(["%(prog)s", *words, *needed, "[flags]"])


def list_commands(
    heading: tuple[str, str, str], summaries: Mapping[str, str], noun: str, arguments: Sequence[str], version: str = ""
) -> None:
    """Where no known command or action is given: print the help, the version or the fault, and exit."""
    parser = _Argparse(*heading)
    if version:
        parser.add_argument("--version", action="version", version=version)
    commands = parser.add_subparsers(title=f"{noun.lower()}s", metavar=noun, required=True)
    for name, summary in summaries.items():
        commands.add_parser(name, help=summary)
    if arguments and not arguments[0].startswith("-"):
        parser.error(f"argument {noun}: {_invalid(arguments[0], summaries)}")
    parser.parse_args(arguments)


class _Argparse(argparse.ArgumentParser):
    def __init__(self, prog: str, description: str = "", examples: str = "", **_: object) -> None:
        super().__init__(
            prog=prog,
            description=description,
            epilog=f"examples:\n{examples}",
            # Each flag is tried on a formatter, and one that has no width loads much to ask for the terminal's.
            formatter_class=partial(argparse.HelpFormatter, width=80),
            allow_abbrev=False,  # An abbreviation would stop working when a flag is added.
        )

    def format_help(self) -> str:
        self.formatter_class = argparse.RawDescriptionHelpFormatter
        return super().format_help()

    def format_usage(self) -> str:
        self.formatter_class = argparse.RawDescriptionHelpFormatter
        return super().format_usage()

    def error(self, message: str) -> NoReturn:
        super().error(printable(message))  # It may quote an argument.


class _FullHelp(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        self.const.built(is_brief=False).print_help()
        parser.exit()


def _respelled(arguments: Sequence[str], flags: Collection[str]) -> list[str]:
    end = arguments.index("--") if "--" in arguments else len(arguments)
    spelled = []
    for argument in arguments[:end]:
        flag, sign, value = argument.partition("=")
        is_alias = flag.startswith("--") and respelled(flag) in flags
        spelled.append(respelled(flag) + sign + value if is_alias else argument)
    return [*spelled, *arguments[end:]]


def _choice(choices: Collection[str], word: str) -> str:
    for spelling in (word, respelled(word)):
        if spelling in choices:
            return spelling
    raise argparse.ArgumentTypeError(_invalid(word, choices))


def _invalid(word: str, choices: Collection[str]) -> str:
    return f"invalid choice: {word!r} (choose from {', '.join(choices)}){suggestion(word, choices)}"
