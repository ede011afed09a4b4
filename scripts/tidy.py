"""Runs clang-tidy for scripts/lint, from the project's root.

Nearly all of clang-tidy's time goes on Qt's and the standard library's headers, so sources are checked
in batches that read those once. A pass is remembered under XDG_CACHE_HOME, by the content of the source
and of the project's headers that it includes, so any checkout can use it.
"""

import argparse
import functools
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

BATCH_SIZE = 12
INCLUDE = re.compile(r'^\s*#\s*include "(.+)"', re.MULTILINE)
ROOT = Path.cwd()
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "dotwire-lint"


@dataclass(frozen=True)
class Source:
    path: Path
    flags: tuple[str, ...]


def sources_in(file: Path) -> list[Path]:
    """A unity build compiles files that only include the sources."""
    if file.parent.name != "Unity":
        return [file]
    return [Path(name) for name in INCLUDE.findall(file.read_text())]


@functools.cache
def compile_commands() -> dict[Path, str]:
    entries = json.loads(Path("build/compile_commands.json").read_text())
    return {path.resolve(): entry["command"] for entry in entries for path in sources_in(Path(entry["file"]))}


def flags_of(path: Path) -> tuple[str, ...]:
    """The flags that decide what the code means. GCC's precompiled headers are of no use to Clang."""
    words = shlex.split(compile_commands()[path.resolve()].replace("-isystem ", "-isystem"))
    return tuple(word for word in words if word.startswith(("-I", "-isystem", "-D", "-std", "-fPIC", "-m")))


@functools.cache
def includes_of(path: Path) -> list[Path]:
    folders = (Path(), Path("app"), path.parent)
    candidates = (folder / name for name in INCLUDE.findall(path.read_text()) for folder in folders)
    return [found for found in candidates if found.is_file()]


def with_headers(path: Path) -> set[Path]:
    found = {path}
    waiting = [path]
    while waiting:
        new = set(includes_of(waiting.pop())) - found
        found |= new
        waiting += new
    return found


@functools.cache
def tool_identity() -> bytes:
    version = subprocess.check_output(["clang-tidy", "--version"]).partition(b"Host CPU")[0]
    return version + Path(".clang-tidy").read_bytes()


@functools.cache
def pass_marker(source: Source) -> Path:
    digest = hashlib.sha256(tool_identity())
    digest.update(" ".join(source.flags).replace(str(ROOT), "").encode())
    for path in sorted(with_headers(source.path)):
        digest.update(f"\0{path}\0".encode() + path.read_bytes())
    return CACHE / digest.hexdigest()


def make_batches(sources: list[Source]) -> list[list[Source]]:
    """Puts sources of one layer together, since they include much the same, and keeps their order."""
    batches: list[list[Source]] = []
    filling: dict[tuple[str, bool], list[Source]] = {}
    for source in sources:
        kind = (source.path.parts[0], "-DQT_GUI_LIB" in source.flags)
        if kind not in filling or len(filling[kind]) == BATCH_SIZE:
            filling[kind] = []
            batches.append(filling[kind])
        filling[kind].append(source)
    return batches


def run_tidy(batch: list[Source]) -> subprocess.CompletedProcess[str]:
    flags = dict.fromkeys(flag for source in batch for flag in source.flags)
    with tempfile.NamedTemporaryFile("w", suffix=".cpp") as joined:
        for number, source in enumerate(batch):
            joined.write(f'#undef main\n#define main main_{number}\n#include "{ROOT / source.path}"\n')
        joined.flush()
        file = joined.name if len(batch) > 1 else str(batch[0].path)
        command = ["clang-tidy", "--quiet", "--config-file=.clang-tidy", file, "--", "-w", "-ferror-limit=0"]
        return subprocess.run([*command, *flags], capture_output=True, text=True)


def check(batch: list[Source]) -> bool:
    """False if clang-tidy has found a fault."""
    result = run_tidy(batch)
    if result.returncode == 0:
        for source in batch:
            pass_marker(source).touch()
        return True

    clashes = "\n".join(re.findall(r"^.*\[clang-diagnostic-error\]$", result.stdout, re.MULTILINE))
    if clashes and len(batch) > 1:
        # Some of these sources use the same private name, so they can't share a batch.
        apart = [source for source in batch if f"/{source.path}:" in clashes]
        if len(apart) in (0, len(batch)):
            apart = batch[::2]
        rest = [source for source in batch if source not in apart]
        return all([check(rest), check(apart)])

    print(result.stdout or result.stderr, flush=True)
    return False


def make_moc_files(sources: list[Source]) -> None:
    """Each test includes what moc makes of it."""
    files = [f"{Path(flag.removeprefix('-isystem')).relative_to(ROOT / 'build')}/{source.path.stem}.moc"
             for source in sources for flag in source.flags if "/tests/moc/" in flag]
    if files:
        subprocess.run(["ninja", "-C", "build", *files], check=True, stdout=subprocess.DEVNULL)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", type=Path, nargs="+")
    arguments = parser.parse_args()

    subprocess.run(["ninja", "-C", "build", "build.ninja"], check=True, stdout=subprocess.DEVNULL)
    if unbuilt := [path for path in arguments.paths if path.resolve() not in compile_commands()]:
        print("clang-tidy: not part of the build:", *unbuilt)
        return 1

    sources = [Source(path, flags_of(path)) for path in sorted(arguments.paths)]
    pending = [source for source in sources if not pass_marker(source).exists()]
    make_moc_files(pending)
    CACHE.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        verdicts = list(pool.map(check, make_batches(pending)))

    passed = sum(pass_marker(source).exists() for source in sources)
    cached = len(sources) - len(pending)
    print(f"clang-tidy: {passed} of {len(sources)} sources pass, {cached} of them from the cache")
    return 0 if all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())
