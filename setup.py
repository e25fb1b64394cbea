"""Compile every module that has a .pxd beside it, or none of them where there is no C compiler."""

import gc
import os
import shutil
import tempfile
from contextlib import suppress
from multiprocessing import get_start_method
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.command.build_py import build_py
from setuptools.errors import CCompilerError, ExecError, PlatformError

RUNTIME = "gdformat._runtime"  # Cython's memoryview support, compiled once instead of once a module.
DIRECTIVES = {
    "language_level": 3,
    "annotation_typing": False,
    "show_performance_hints": False,
    # These four only spare C that nothing uses.
    "auto_pickle": False,
    "autotestdict": False,
    "binding": False,
    "emit_code_comments": False,
}
# -O2 takes nearly twice as long. These two parts of it are meant for the hot loops.
OPTIMISATION = "-O1 -fstrict-aliasing -finline-small-functions"
FLAGS = [] if os.name == "nt" else ["-g0", "-w", *os.environ.get("GDFORMAT_CFLAGS", OPTIMISATION).split()]
JOBS = os.cpu_count() or 1
TRANSLATED = Path("build", "translated")


def extensions() -> list[Extension]:
    if os.environ.get("GDFORMAT_NO_COMPILE"):
        return []
    modules = [Extension(RUNTIME, [])]
    for types in sorted(Path("gdformat").rglob("*.pxd")):
        modules.append(Extension(".".join(types.with_suffix("").parts), [types.with_suffix(".py").as_posix()]))
    return modules


def tell(message: str) -> None:
    """On the terminal itself, since pip hides a build's output."""
    with suppress(OSError), open("/dev/tty", "w") as terminal:
        print(f"\ngdformat: {message}", file=terminal)


class BuildIfPossible(build_ext):
    """All or nothing, since compiled modules share C types. A fault in our own code still fails the build."""

    def build_extensions(self) -> None:
        if not self.compiler_works():
            self.warn(message := "no working C compiler, or no Python.h: gdformat will run uncompiled")
            tell(message)
            self.extensions = []
            return
        self.translate()
        for module in self.extensions:
            module.extra_compile_args = FLAGS
        if self.compiler.compiler_type == "unix":  # No module needs a library, so none is to name a folder of them.
            self.compiler.linker_so = [word for word in self.compiler.linker_so if not word.startswith("-Wl,-rpath,")]
        self.parallel = JOBS
        super().build_extensions()

    def translate(self) -> None:
        from Cython import __version__
        from Cython.Build import cythonize
        from Cython.Compiler import Options

        settings, last_settings = repr((__version__, DIRECTIVES, FLAGS)), TRANSLATED / "settings.txt"
        is_anew = not last_settings.exists() or last_settings.read_text() != settings
        if is_anew:
            tell(f"compiling {len(self.extensions)} modules, which takes about {140 // JOBS + 5} s")
        Options.buffer_max_dims = 2  # Views are copied whole, and with room for eight axes they take 208 bytes.
        gc.freeze()
        self.extensions[0].sources = ["gdformat/_runtime.c"]
        translated = cythonize(
            self.extensions,
            build_dir=TRANSLATED.as_posix(),
            compiler_directives=DIRECTIVES,
            shared_utility_qualified_name=RUNTIME,
            nthreads=JOBS if get_start_method() == "fork" else 0,  # No other kind of child sees the option.
            quiet=True,
            force=is_anew,
        )
        last_settings.write_text(settings)
        sources = {module.name: module.sources for module in translated}
        for module in self.extensions:
            module.sources = sources[module.name]

    def run(self) -> None:
        """A compiled module that has lost its .pxd would hide its source for ever."""
        super().run()
        names = {module.name for module in self.extensions}
        for root in [self.build_lib, *["."] * bool(self.inplace and names)]:
            for path in Path(root, "gdformat").rglob("*"):
                name = ".".join([*path.relative_to(root).parent.parts, path.name.partition(".")[0]])
                if path.suffix in (".so", ".pyd") and name not in names:
                    path.unlink()

    def compiler_works(self) -> bool:
        with tempfile.TemporaryDirectory() as folder:
            probe = Path(folder, "probe.c")
            probe.write_text("#include <Python.h>\n")
            try:
                self.compiler.compile([str(probe)], output_dir=folder)
            except (CCompilerError, ExecError, PlatformError, OSError):
                return False
        return True


class BuildWithData(build_py):
    """Ship the schemas and the fixtures inside the package, and no source that an earlier build has left."""

    def run(self) -> None:
        for path in Path(self.build_lib, "gdformat").rglob("*.py"):
            if not path.relative_to(self.build_lib).exists():
                path.unlink()
        super().run()
        if not self.editable_mode:
            for folder in ("schemas", "fixtures"):
                target = Path(self.build_lib, "gdformat", "_data", folder)
                shutil.rmtree(target, ignore_errors=True)
                shutil.copytree(folder, target)


if __name__ == "__main__":
    setup(ext_modules=extensions(), cmdclass={"build_ext": BuildIfPossible, "build_py": BuildWithData})
