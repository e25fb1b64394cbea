import io
import json
import sys
from collections import Counter
from dataclasses import dataclass

import pytest

from gdformat.cli.main import main


def pytest_terminal_summary(terminalreporter):
    """A line for each reason to skip, where `-rs` gives one for each place."""
    reasons = Counter(report.longrepr[2] for report in terminalreporter.stats.get("skipped", ()))
    for reason, count in reasons.most_common():
        terminalreporter.write_line(f"{count:4} skipped: {reason.removeprefix('Skipped: ')}")


@dataclass
class Run:
    status: int
    out: str
    err: str

    @property
    def documents(self):
        return [json.loads(line) for line in self.out.splitlines()]


@pytest.fixture
def cli(capsysbinary, monkeypatch, tmp_path):
    """Run the command line in this process, in an empty folder: `cli("verify", "-", stdin=text)`."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("GDFORMAT_DEBUG", "1")

    def run(*arguments, stdin=b""):
        data = stdin.encode() if isinstance(stdin, str) else stdin
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(io.BytesIO(data))))
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        out, err = capsysbinary.readouterr()
        return Run(status, out.decode(), err.decode())

    return run
