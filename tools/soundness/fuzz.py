"""Fuzz the readers, the importers and the checker with atheris: `python -m tools.soundness.fuzz [--seconds N]`.

Coverage needs the sources, so each target is fuzzed uncompiled, and the inputs that this keeps are then run compiled.
A finding is written to tests/soundness/findings, where the tests run it from then on. The exit status is 1 if any is.
"""

import argparse
import hashlib
import json
import os
import subprocess
import sys
import time
import traceback
from itertools import count
from random import Random

from tests.mutation import misshapen, tampered
from tools.soundness.uncompiled import ROOT, use_sources

CORPUS = ROOT / "build" / "fuzz"
_NUMBERS = [b"0", b"-1", b"2147483647", b"2147483648", b"9007199254740991", b"9" * 30, b"1e999", b"nan", b"9" * 5000]


def guarded(target):
    """The target, which now saves the first input for each place that raises, and goes on."""
    from tools.soundness.fuzz_targets import FINDINGS, TARGETS

    places = set()

    def run(data):
        try:
            TARGETS[target](data)
        except Exception as error:  # noqa: BLE001
            frame = traceback.extract_tb(error.__traceback__)[-1]
            if (place := (type(error), frame.filename, frame.lineno)) not in places:
                places.add(place)
                path = FINDINGS / f"{target}-{hashlib.sha256(data).hexdigest()[:8]}"
                path.write_bytes(data)
                print(f"{path}: {error!r:.200} at {frame.filename}:{frame.lineno}", flush=True)

    return run


def fuzz(target, seconds):
    use_sources()
    import atheris

    from tools.soundness.fuzz_targets import FINDINGS, seeds

    folder = CORPUS / target
    folder.mkdir(parents=True, exist_ok=True)
    run = guarded(target)
    first_inputs = seeds(target)
    entered = set()
    sys.settrace(lambda frame, *_: entered.add(frame.f_globals.get("__name__")))
    for i, seed in enumerate(first_inputs):
        (folder / f"seed-{i}").write_bytes(seed)
        run(seed)
    sys.settrace(None)
    _instrument(atheris, entered)
    begin, runs = time.process_time(), count(1)

    def run_until_spent(data):
        """libFuzzer's own limit is by the clock, which on a busy machine leaves few runs."""
        run(data)
        done = next(runs)
        if time.process_time() - begin > seconds:
            print(f"DONE {done:,} runs, {len(os.listdir(folder)):,} inputs kept", file=sys.stderr, flush=True)
            os._exit(0)

    def mutate(data, most, seed):
        rng = Random(seed)
        if target == "documents" and rng.random() < 0.7:  # msgspec is compiled, so coverage gives no lead through it.
            try:
                return json.dumps(rng.choice([misshapen, tampered, tampered])(json.loads(data), rng)).encode()[:most]
            except (ValueError, LookupError, TypeError, RecursionError):
                pass
        digits = [at for at, byte in enumerate(data) if 48 <= byte <= 57]
        if digits and rng.random() < 0.1:
            at = rng.choice(digits)
            return (data[:at] + rng.choice(_NUMBERS) + data[at + 1 :])[:most]
        return atheris.Mutate(data, most)

    flags = ["-max_len=8000", "-timeout=60", f"-artifact_prefix={FINDINGS / target}-"]
    atheris.Setup([sys.argv[0], str(folder), *flags], run_until_spent, custom_mutator=mutate)
    atheris.Fuzz()


def _instrument(atheris, entered):
    """Only the modules that the seeds enter, since it takes seconds to instrument all."""
    for name, module in list(sys.modules.items()):
        is_wanted = name in entered and name.startswith("gdformat.") and not name.startswith("gdformat.algorithms")
        owners = [module] if is_wanted else []
        for owner in owners:
            for held in list(vars(owner).values()):
                member = vars(held).get("step") if type(held).__name__ == "Rule" else held
                if getattr(member, "__module__", None) == name and isinstance(member, type) and member not in owners:
                    owners.append(member)
                elif getattr(member, "__module__", None) == name and hasattr(member, "__code__"):
                    atheris.instrument_func(member)


def replay(target):
    run = guarded(target)
    for path in sorted((CORPUS / target).iterdir()):
        run(path.read_bytes())


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=int, default=60, help="of CPU time, for each target")
    parser.add_argument("--target", action="append", help="a name in fuzz_targets.TARGETS; by default, all")
    parser.add_argument("--worker", action="store_true", help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.worker:
        return fuzz(options.target[0], options.seconds)
    from tools.soundness.fuzz_targets import FINDINGS, TARGETS

    if unknown := set(options.target or ()) - TARGETS.keys():
        parser.error(f"no target {min(unknown)}; there are {', '.join(TARGETS)}")
    FINDINGS.mkdir(parents=True, exist_ok=True)
    known, broke = set(FINDINGS.iterdir()), False
    for target in options.target or TARGETS:
        command = [
            sys.executable,
            "-m",
            __spec__.name,
            "--worker",
            f"--target={target}",
            f"--seconds={options.seconds}",
        ]
        done = subprocess.run(command, cwd=ROOT, stderr=subprocess.PIPE, text=True, errors="replace")
        summary = [line for line in done.stderr.splitlines() if "DONE" in line]
        print(f"{target}: {summary[-1] if summary else done.stderr[-3000:]}", flush=True)
        broke |= not summary
        replay(target)
    new = sorted(path.name for path in set(FINDINGS.iterdir()) - known)
    print(f"{len(new)} findings", *new)
    return 1 if new or broke else 0


if __name__ == "__main__":
    sys.exit(main())
