"""Brings the catalogues in translations/ up to date with the sources: translations.py [--check]

lupdate reads the window's strings. core has no Qt, so its strings are collected here: patterns given to phrase(), nouns
given to counted(), and literals marked with _tr. With --check nothing is written, and it fails unless every catalogue
is complete and each translation keeps its fields.
"""

import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
LUPDATE = shutil.which("lupdate", path="/usr/lib/qt6/bin") or "lupdate"
LITERAL = r'"(?:\\.|[^"\\\n])*"(?:\s*"(?:\\.|[^"\\\n])*")*'
TOKEN = re.compile(rf"//[^\n]*|'(?:\\.|[^'\\])'|(?P<call>\bphrase\(\s*)?(?P<text>{LITERAL})(?P<mark>_tr)?")
COUNTED = re.compile(r'\bcounted\((?:[^()"]|\((?:[^()]|\([^()]*\))*\))*"([a-z ]+)"\)')
FIELD = re.compile(r"%L?[0-9]|\{[^{}]*\}")


def core_literals() -> list[str]:
    found: set[str] = set()
    for source in [*ROOT.glob("core/**/*.cpp"), *ROOT.glob("core/**/*.h"), *ROOT.glob("widgets/**/*.cpp")]:
        code = source.read_text()
        found |= {token["text"] for token in TOKEN.finditer(code) if token["call"] or token["mark"]}
        found |= {f'"{{}} {noun}{ending}"' for noun in COUNTED.findall(code) for ending in ("", "s")}
    return sorted(found)


def update(catalogue: Path, core: Path) -> None:
    # English is the source language, so its catalogue holds only the singulars and plurals.
    options = ["-pluralonly"] if catalogue.stem.endswith("_en") else []
    sources = [str(ROOT / "widgets"), str(ROOT / "app" / "gui"), str(core)]
    command = [LUPDATE, "-silent", "-no-obsolete", "-locations", "none", "-I", str(ROOT), *options, *sources]
    command += ["-ts", str(catalogue)]
    subprocess.run(command, check=True)


def fields_of(text: str) -> list[str]:
    """In any order, and with or without the number that fmt needs to reorder them."""
    return sorted(re.sub(r"^\{\d+", "{", field) for field in FIELD.findall(text))


def faults_of(catalogue: Path) -> list[str]:
    faults: list[str] = []
    for message in ElementTree.parse(catalogue).iter("message"):
        source = message.findtext("source", "")
        for translation in message.iter("translation"):
            forms = [form.text or "" for form in list(translation) or [translation]]
            if translation.get("type") == "unfinished" or not all(forms):
                faults.append(f"{catalogue.name}: not translated: {source}")
            elif any(fields_of(form) != fields_of(source) for form in forms):
                faults.append(f"{catalogue.name}: other fields than in: {source}")
    return faults


def main() -> int:
    checking = "--check" in sys.argv[1:]
    faults: list[str] = []
    with tempfile.TemporaryDirectory() as folder:
        core = Path(folder) / "core.cpp"
        core.write_text("".join(f'QT_TRANSLATE_NOOP("core", {text});\n' for text in core_literals()))
        for catalogue in sorted((ROOT / "translations").glob("*.ts")):
            updated = Path(shutil.copy(catalogue, folder)) if checking else catalogue
            update(updated, core)
            faults += faults_of(updated)
    print(*faults, f"translations: {len(faults)} to do", sep="\n")
    return 1 if faults and checking else 0


if __name__ == "__main__":
    sys.exit(main())
