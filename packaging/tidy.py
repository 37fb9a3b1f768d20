"""Runs clang-tidy over every source of a configured build: tidy.py BUILD [UNIT...]

Reading the Qt and standard headers takes long, so the sources of several targets are checked as one unit
that includes them all. Names that are private to a file must therefore be unique within its unit.
"""

import json
import os
import re
import shlex
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

# How far the static analyser follows each function. Its own limit takes several times as long, so CI has a lower one.
ANALYSER_STEPS: int = 3_000 if os.environ.get("CI") == "true" else 75_000

# Each unit, and what the names of its targets begin with. Any other target is a unit of its own.
UNITS: dict[str, tuple[str, ...]] = {
    "audio": ("core_base", "core_audio_"),
    "corpus": ("core_corpus_", "core_query_"),
    "tools": ("core_score", "core_tools_", "smalti_api"),
    "widgets": ("widgets_",),
    "cli": ("smalti-cli", "smalti_listings"),
    "core-tests": ("smalti-core-tests", "smalti_test_support"),
    "widget-tests": ("smalti-widget-tests", "smalti-bench"),
}


@dataclass
class Unit:
    name: str
    flags: list[str] = field(default_factory=list)
    sources: list[Path] = field(default_factory=list)


def compiler_flags(command: str) -> list[str]:
    """The flags that tell clang how to read a source, without GCC's precompiled header."""
    words = shlex.split(command)
    flags: list[str] = []
    for word, following in zip(words, words[1:]):
        if word == "-isystem":
            flags.append(word + following)
        elif word.startswith("-DQT_TESTCASE"):
            continue  # each test program has values of its own
        elif word.startswith(("-D", "-I", "-std", "-fPIC")):
            flags.append(word)
    return flags


def sources_behind(compiled: Path, build: Path) -> list[Path]:
    """A unity file stands for the sources that it includes. Generated sources are left out."""
    is_unity = compiled.parent.name == "Unity"
    paths = [Path(name) for name in re.findall(r'#include "(.+)"', compiled.read_text())] if is_unity else [compiled]
    return [path.resolve() for path in paths if build not in path.resolve().parents]


def gather_units(build: Path) -> list[Unit]:
    units: dict[str, Unit] = {}
    entries: list[dict[str, str]] = json.loads((build / "compile_commands.json").read_text())
    for entry in entries:
        target = entry["command"].rsplit("CMakeFiles/", 1)[1].split(".dir/")[0]
        group = next((name for name, starts in UNITS.items() if target.startswith(starts)), target)
        for source in sources_behind(Path(entry["file"]), build):
            alone = "foreach_target.h" in source.read_text()  # Highway's kernels include themselves
            alone = alone or target == "smalti_other_programs"
            name = f"{target}-{source.stem}" if alone else group
            unit = units.setdefault(name, Unit(name, [f"-I{ROOT}"]))
            unit.flags += [flag for flag in compiler_flags(entry["command"]) if flag not in unit.flags]
            unit.sources += [source] if source not in unit.sources else []
    return sorted(units.values(), key=lambda unit: -len(unit.sources))


def unified_text(unit: Unit) -> str:
    """Where a unit holds a second program, that one's main() gets another name."""
    later_mains = [source for source in unit.sources if source.name == "main.cpp"][1:]
    text = ""
    for number, source in enumerate(unit.sources):
        line = f'#include "{source}" // NOLINT\n'
        text += f"#define main main{number}\n{line}#undef main\n" if source in later_mains else line
    return text


def check(unit: Unit, folder: Path) -> bool:
    # The static analyser looks into included sources only when the including file has this name.
    unified = folder / f"UnifiedSource-{unit.name}.cpp"
    unified.write_text(unified_text(unit))
    command = ["clang-tidy-22", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", str(unified), "--", *unit.flags]
    command += ["-DHWY_COMPILE_ONLY_STATIC"]  # one instruction set is enough to check a kernel
    command += ["-Wno-deprecated-declarations"]  # GCC checks those, and its own library has some
    command += ["-Xclang", "-analyzer-config", "-Xclang", f"mode=shallow,max-nodes={ANALYSER_STEPS}"]
    start = time.monotonic()
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    heading = f"clang-tidy: {unit.name} ({len(unit.sources)} files, {time.monotonic() - start:.0f} s)"
    print(f"{heading}\n{result.stdout}", end="", flush=True)
    if result.returncode != 0:
        print(result.stderr, end="", flush=True)
    return result.returncode == 0


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    folder = build / "tidy"
    folder.mkdir(exist_ok=True)
    units = [unit for unit in gather_units(build) if unit.name in sys.argv[2:] or len(sys.argv) == 2]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        passed = list(pool.map(lambda unit: check(unit, folder), units))
    return 0 if passed and all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
