"""Streams and the archive on all 274,668 graphs with 9 vertices, which nauty's geng makes.

The row for --jobs is in seconds on the clock, and needs two idle cores. Arguments pick sections by name.
"""

import json
import shutil
import subprocess
import sys
import tempfile
import time
from hashlib import file_digest
from itertools import islice
from pathlib import Path

from benchmarks.harness import COMMAND, installed, process_cost, ratio, row, table
from gdformat.model.catalogue import PROBLEMS

GENG = shutil.which("geng") or shutil.which("nauty-geng")
GRAPHS = 274_668
MEMBERS = {"interval": 10_344, "cograph": 1_532, "distance-hereditary": 10_168}

SAGE_LOOP = """
import sys, time
from sage.all__sagemath_graphs import Graph
from sage.graphs.graph_decompositions.modular_decomposition import modular_decomposition
from sage.graphs.graph_decompositions.rankwidth import rank_decomposition
began = time.process_time()
for line in open(sys.argv[1]):
    {}
print(time.process_time() - began)
"""


def output_of(*words, **options):
    return subprocess.check_output([*COMMAND, *map(str, words)], **options)


def clock_seconds(*words):
    began = time.monotonic()
    subprocess.run([*COMMAND, *map(str, words)], stdout=subprocess.DEVNULL, check=True)
    return time.monotonic() - began


def digest_of(path):
    with path.open("rb") as file:
        return file_digest(file, "sha256").digest()


def counts(graphs):
    table("`geng 9 | gdformat recognize CLASS - --summary`: members found / members known")
    for class_, members in MEMBERS.items():
        with subprocess.Popen([GENG, "-q", "9"], stdout=subprocess.PIPE) as geng:
            found = json.loads(output_of("recognize", class_, "-", "--summary", stdin=geng.stdout))["counts"]
        assert found == {"no": GRAPHS - members, "yes": members}
        row(class_, f"{found['yes']:,} / {members:,}", found["yes"] / members)


def _sample(graphs, step):
    """Every so many graphs, and their number."""
    lines = graphs.read_bytes().splitlines(keepends=True)[::step]
    graphs.with_name("sample.g6").write_bytes(b"".join(lines))
    return graphs.with_name("sample.g6"), len(lines)


def sage(graphs):
    table("SageMath's loop, without its start-up / `decompose`: start-up, witness, check and JSON included")
    if not installed("sage"):
        return
    call = "rank_decomposition(Graph(line.strip()))"
    sample, count = _sample(graphs, 16)
    ours = process_cost([*COMMAND, "decompose", "rank", sample], runs=1)[0]
    theirs = float(subprocess.check_output([sys.executable, "-c", SAGE_LOOP.format(call), sample]))
    row(f"`{call}`", f"{theirs / count * 1e6:.1f} µs / {ours / count * 1e6:.1f} µs a graph", theirs / ours, at_least=5)


def others(graphs):
    table("Each decomposition, class and code / `decompose modular`, on every 64th graph, less the start-up")
    sample, _ = _sample(graphs, 64)
    one = graphs.with_name("one.g6")
    one.write_bytes(b"H?AEFBo\n")

    def cost(*words):
        return (
            process_cost([*COMMAND, *words, sample], 1, (0, 3))[0] - process_cost([*COMMAND, *words, one], 1, (0, 3))[0]
        )

    modular = sum(cost("decompose", "modular") for _ in range(3)) / 3
    for problem in PROBLEMS:
        if (
            problem.verb in ("decompose", "recognize", "canon")
            and "graph" in problem.form.kinds
            and "cost" not in problem.word
        ):
            words = [problem.verb, *["--class"] * (problem.verb == "canon"), problem.word]
            ratio(f"`{' '.join(words)}`", cost(*words), modular, at_most=6)


def jobs(graphs):
    table("`decompose modular`: one process / `--jobs 2`")
    runs = [[clock_seconds("decompose", "modular", graphs, "--jobs", jobs) for jobs in (1, 2)] for _ in range(2)]
    ratio("on the clock", *map(min, zip(*runs, strict=True)), at_least=1.7)
    one, two = (process_cost([*COMMAND, "decompose", "modular", graphs, "-j", jobs], runs=1)[0] for jobs in "12")
    ratio("the most that CPU time allows: one process / half of all three", one, two / 2, at_least=1.7)


def memory(graphs):
    table("Peak memory of the largest process: 10^6 / 10^5 graphs on 10 vertices")
    files = [graphs.with_name(f"{count}.g6") for count in (10**6, 10**5)]
    for path in files:
        with subprocess.Popen([GENG, "-q", "10"], stdout=subprocess.PIPE) as geng, path.open("wb") as file:
            file.writelines(islice(geng.stdout, int(path.stem)))
    archive = graphs.with_name("memory.db")
    for flags in ([], ["--jobs", "2"], ["--archive", archive]):
        peaks = []
        for path in files:
            peaks.append(process_cost([*COMMAND, "decompose", "modular", path, *flags], runs=1)[1])
            archive.unlink(missing_ok=True)
        case = " ".join(["decompose modular", *flags[:1]])
        row(f"`{case}`", f"{peaks[0] / 1e6:.0f} MB / {peaks[1] / 1e6:.0f} MB", peaks[0] / peaks[1], at_most=1.2)


def adding(graphs):
    table("`archive add` / `verify`")
    certificates, archive = graphs.with_name("certificates.jsonl"), graphs.with_name("added.db")
    output_of("decompose", "modular", graphs, "-o", certificates)
    verifying = process_cost([*COMMAND, "verify", certificates], runs=1)[0]
    began = time.monotonic()
    storing = process_cost([*COMMAND, "archive", "add", archive, certificates], runs=1)[0]
    on_the_clock = time.monotonic() - began
    ratio("CPU time", storing, verifying, at_most=2)
    ratio("on the clock, with the waits for the disk", on_the_clock, clock_seconds("verify", certificates), at_most=2)
    sizes = archive.stat().st_size, certificates.stat().st_size
    row(
        "size of the archive / of the JSON Lines",
        f"{sizes[0] / 1e6:.0f} MB / {sizes[1] / 1e6:.0f} MB",
        sizes[0] / sizes[1],
    )


def resuming(graphs):
    table("`recognize cograph --archive`, killed three times and resumed")
    words = ["recognize", "cograph", graphs, "--archive"]
    unbroken, killed = graphs.with_name("unbroken.db"), graphs.with_name("killed.db")
    output_of(*words, unbroken, "--summary")
    for lines in (1000, 30_000, 90_000):
        with subprocess.Popen([*COMMAND, *words, killed], stdout=subprocess.PIPE) as process:
            assert sum(1 for _ in islice(process.stdout, lines)) == lines
            process.kill()
    output_of(*words, killed, "--summary")
    for archive in (unbroken, killed):
        output_of("archive", "export", archive, "-o", archive.with_suffix(".jsonl"))
    assert digest_of(unbroken.with_suffix(".jsonl")) == digest_of(killed.with_suffix(".jsonl"))
    valid = json.loads(output_of("archive", "verify", killed))["counts"]["valid"]
    row(
        "valid certificates, in an export equal to an unbroken run's",
        f"{valid:,} / {GRAPHS:,}",
        valid / GRAPHS,
        at_least=1,
    )


def main(names=()):
    if GENG is None:
        print("\n(Streams are left out: nauty's geng is not installed.)")
        return
    with tempfile.TemporaryDirectory() as folder:
        graphs = Path(folder, "nine.g6")
        graphs.write_bytes(subprocess.check_output([GENG, "-q", "9"]))
        for section in (counts, sage, others, jobs, memory, adding, resuming):
            if not names or section.__name__ in names:
                section(graphs)


if __name__ == "__main__":
    main(sys.argv[1:])
