"""Bring Qt Linguist's files up to date with the source, keeping what is translated."""

from __future__ import annotations

import ast
import sys
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from xml.etree import ElementTree as ET

ROOT = Path(__file__).resolve().parent.parent
CONTEXT = "IntersectionCapacity"


@cache
def source_texts() -> dict[str, str]:
    """Every text to translate, with the first file that has it."""
    texts: dict[str, str] = {}
    for pattern in ("engines/**/*.py", "plugin/**/*.py", "forms/*.ui"):
        for path in sorted(ROOT.glob(pattern)):
            for text in _in_form(path) if path.suffix == ".ui" else _in_code(path):
                texts.setdefault(text, path.relative_to(ROOT).as_posix())
    return texts


def read_catalog(path: Path) -> dict[str, str]:
    """The finished translations."""
    return {
        message.findtext("source", ""): text
        for message in ET.parse(path).iter("message")  # noqa: S314
        if (text := message.findtext("translation")) and message.find("*[@type]") is None
    }


def write_catalog(path: Path, translations: Mapping[str, str]) -> list[str]:
    """Returns the texts that have no translation."""
    catalog = ET.Element("TS", version="2.1", language=path.stem.split("_", 2)[2])
    context = ET.SubElement(catalog, "context")
    ET.SubElement(context, "name").text = CONTEXT
    texts = source_texts()
    for text, file in texts.items():
        message = ET.SubElement(context, "message")
        ET.SubElement(message, "location", filename=f"../{file}")
        ET.SubElement(message, "source").text = text
        state = {} if text in translations else {"type": "unfinished"}
        ET.SubElement(message, "translation", state).text = translations.get(text)
    ET.indent(catalog, " ")
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(f"{head}{ET.tostring(catalog, encoding='unicode')}\n", encoding="utf-8")
    return [text for text in texts if text not in translations]


def _in_code(path: Path) -> Iterator[str]:
    calls = [
        node
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("tr", "tr_later")
    ]
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        if isinstance(call.args[0], ast.Constant) and call.args[0].value:
            yield str(call.args[0].value)


def _in_form(path: Path) -> Iterator[str]:
    for string in ET.parse(path).iter("string"):  # noqa: S314
        if string.text and string.get("notr") != "true":
            yield string.text


def main(languages: list[str]) -> None:
    folder = ROOT / "i18n"
    new = [folder / f"intersection_capacity_{language}.ts" for language in languages]
    for path in sorted({*folder.glob("*.ts"), *new}):
        missing = write_catalog(path, read_catalog(path) if path.exists() else {})
        print(f"{path.name}: {len(missing)} texts to translate")


if __name__ == "__main__":
    main(sys.argv[1:])
