"""What a report takes from a Word file: its styles, page setup, headers and footers."""

from __future__ import annotations

import posixpath
import re
import zipfile
import zlib
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote
from xml.parsers import expat

from ...common.errors import CapacityError
from ...common.translation import tr
from ..document import MARGIN, PAPERS, Document
from ..markup import xml_text

SCHEMAS = "http://schemas.openxmlformats.org"
RELATIONS = f"{SCHEMAS}/officeDocument/2006/relationships"
MAIN = f"{SCHEMAS}/wordprocessingml/2006/main"
NAMESPACES = f'xmlns:w="{MAIN}" xmlns:r="{RELATIONS}"'
WORD_TYPES = "application/vnd.openxmlformats-officedocument.wordprocessingml"
RELATIONS_TYPE = "application/vnd.openxmlformats-package.relationships+xml"

#: Of the parts that a document refers to. The rest belong to its text, which is left behind.
_KEPT = ("styles", "numbering", "theme", "fontTable", "header", "footer")
_MOST_BYTES = 100_000_000
_USUAL_FONT = "Calibri"
_LEAST_ROOM = 200  # points
_SECTION = re.compile(r"<w:sectPr[ >].*?</w:sectPr>", re.DOTALL)
_BANDS = re.compile(r"<w:(header|footer)Reference [^>]*/>")


class Relation(NamedTuple):
    kind: str  #: the last word of its type
    part: str  #: its path in the package


@dataclass
class WordTemplate:
    section: str  #: the XML of the page setup
    namespaces: str = NAMESPACES  #: those that it may use
    parts: dict[str, tuple[str, bytes]] = field(default_factory=dict)  #: type and content, by path
    relations: dict[str, Relation] = field(default_factory=dict)  #: the document's, by id
    even_pages: bool = False  #: they have a header and a footer of their own

    @property
    def room(self) -> tuple[float, float]:
        """Width and height inside the margins, in points."""
        sizes = {
            name: abs(float(value)) / 20
            for tag, attributes in elements(self.section.encode())
            if tag in ("w:pgSz", "w:pgMar")
            for name, value in attributes.items()
            if name != "w:orient"
        }
        width, height = PAPERS["Letter"]
        left, right, top, bottom = (
            sizes.get(f"w:{side}", 72) for side in ("left", "right", "top", "bottom")
        )
        return sizes.get("w:w", width) - left - right, sizes.get("w:h", height) - top - bottom

    def part(self, kind: str) -> str | None:
        return next((one.part for one in self.relations.values() if one.kind == kind), None)

    def add(self, kind: str, root: str, content: str) -> str:
        """A new part of the document. Returns the id of its relation."""
        relation, path = f"report-{kind}", f"word/{kind}.xml"
        xml = f"<w:{root} {NAMESPACES}>{content}</w:{root}>"
        self.parts[path] = f"{WORD_TYPES}.{kind}+xml", xml.encode()
        self.relations[relation] = Relation(kind, path)
        return relation


def plain_template(document: Document, paper: str, font: str) -> WordTemplate:
    """The title above each page but the cover, and the page's number below."""
    template = WordTemplate("")
    width, height = (round(20 * side) for side in PAPERS[paper])
    margin = round(20 * MARGIN)
    name = xml_text(_USUAL_FONT if font == "Carlito" else font)  # they have the same widths
    fonts = f'<w:rFonts w:ascii="{name}" w:hAnsi="{name}" w:cs="{name}"/><w:sz w:val="21"/>'
    if name != _USUAL_FONT:
        otherwise = f'<w:altName w:val="{_USUAL_FONT}"/><w:family w:val="swiss"/>'
        template.add("fontTable", "fonts", f'<w:font w:name="{name}">{otherwise}</w:font>')
    defaults = f"<w:docDefaults><w:rPrDefault><w:rPr>{fonts}</w:rPr></w:rPrDefault></w:docDefaults>"
    template.add("styles", "styles", defaults)
    tab = f'<w:tabs><w:tab w:val="right" w:pos="{width - 2 * margin}"/></w:tabs>'
    number = '<w:r><w:tab/></w:r><w:fldSimple w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>'
    for kind, root, text, more in (
        ("header", "hdr", document.title, ""),
        ("footer", "ftr", document.footer, number),
    ):
        content = (
            f'<w:p><w:pPr><w:pStyle w:val="{kind.title()}"/>{tab}</w:pPr>'
            f"<w:r><w:t>{xml_text(text)}</w:t></w:r>{more}</w:p>"
        )
        relation = template.add(kind, root, content)
        template.section += f'<w:{kind}Reference w:type="default" r:id="{relation}"/>'
    sides = " ".join(f'w:{side}="{margin}"' for side in ("top", "right", "bottom", "left"))
    template.section = (
        f'<w:sectPr>{template.section}<w:pgSz w:w="{width}" w:h="{height}"/>'
        f'<w:pgMar {sides} w:header="560" w:footer="560" w:gutter="0"/><w:titlePg/></w:sectPr>'
    )
    return template


def read_template(path: Path | str) -> WordTemplate:
    """From a .docx or .dotx file. One that cannot serve is refused with the reason."""
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > _MOST_BYTES:
                raise ValueError(tr("it unpacks to more than 100 MB"))
            return _read(archive)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError):
        cause = tr("it is damaged, has a password, or is not a .docx or .dotx file")
    except OSError as error:
        cause = error.strerror or str(error)
    except ValueError as error:
        cause = str(error)
    message = tr(
        "{file} cannot be used as the template: {cause}. Save it from Word as a Word Document "
        "(.docx), or choose another.",
        file=Path(path).name,
        cause=cause,
    )
    raise CapacityError(message)


def elements(xml: bytes) -> list[tuple[str, dict[str, str]]]:
    """Every element's tag and attributes, in order. Word's files declare no entities."""

    def refuse(*_: object) -> None:
        raise expat.ExpatError

    found: list[tuple[str, dict[str, str]]] = []
    parser = expat.ParserCreate()
    parser.StartElementHandler = lambda tag, attributes: found.append((tag, attributes))
    parser.StartDoctypeDeclHandler = refuse
    parser.Parse(xml, True)
    return found


def _read(archive: zipfile.ZipFile) -> WordTemplate:
    names = set(archive.namelist())

    def read(name: str) -> bytes:
        if name not in names:
            raise ValueError(tr("its part {name} is missing", name=name))
        content = archive.read(name)
        try:
            if name.endswith((".xml", ".rels")):
                elements(content)
                content.decode()
        except (expat.ExpatError, UnicodeError):
            raise ValueError(tr("its part {name} is damaged", name=name)) from None
        return content

    types = {
        one.get("PartName", "").lstrip("/") or one.get("Extension", "").lower(): one["ContentType"]
        for _, one in elements(read("[Content_Types].xml"))
        if "ContentType" in one
    }
    roots = _relations("", read).values()
    main = next((one.part for one in roots if one.kind == "officeDocument"), "word/document.xml")
    content = read(main)
    root, declared = elements(content)[0]
    if (root, declared.get("xmlns:w")) != ("w:document", MAIN):
        raise ValueError(tr("it is not a Word document in the usual format"))
    declared = {"xmlns:r": RELATIONS, **{k: v for k, v in declared.items() if k[:6] == "xmlns:"}}
    namespaces = " ".join(f'{name}="{xml_text(value)}"' for name, value in declared.items())
    template = WordTemplate(_last_section(content.decode()), namespaces)

    def keep(name: str) -> None:
        if name not in template.parts:
            kind = types.get(name) or types.get(name.rpartition(".")[2].lower(), "")
            template.parts[name] = kind or "application/octet-stream", read(name)
            if _relations_part(name) in names:
                template.parts[_relations_part(name)] = RELATIONS_TYPE, read(_relations_part(name))
                for relation in _relations(name, read).values():
                    keep(relation.part)

    for key, relation in _relations(main, read).items():
        if relation.kind in _KEPT:
            template.relations[key] = relation
            keep(relation.part)
        elif relation.kind == "settings":
            switch = dict(elements(read(relation.part))).get("w:evenAndOddHeaders", {"w:val": "0"})
            template.even_pages = switch.get("w:val") not in ("0", "false", "off")
    try:
        room = min(template.room)
    except (expat.ExpatError, ValueError):
        raise ValueError(tr("its part {name} is damaged", name=main)) from None
    if room < _LEAST_ROOM:
        raise ValueError(tr("its margins leave no room for a table"))
    return template


def _last_section(xml: str) -> str:
    """It takes from the earlier ones the headers and footers that it does not have itself."""
    xml = re.sub(r"(?s)<w:sectPrChange .*?</w:sectPrChange>|<w:printerSettings [^>]*/>", "", xml)
    sections = _SECTION.findall(xml) or ["<w:sectPr></w:sectPr>"]
    bands = {
        (match[1], *re.findall(r'w:type="(\w+)"', match[0])): match[0]
        for match in _BANDS.finditer("".join(sections))
    }
    own = _BANDS.sub("", sections[-1]).partition(">")[2]
    return f"<w:sectPr>{''.join(bands.values())}{own}"


def _relations_part(name: str) -> str:
    folder, file = posixpath.split(name)
    return posixpath.join(folder, "_rels", f"{file}.rels")


def _relations(name: str, read: Callable[[str], bytes]) -> dict[str, Relation]:
    """Those of a part that stay inside the package."""
    folder = posixpath.dirname(name)
    return {
        one.get("Id", ""): Relation(
            one.get("Type", "").rpartition("/")[2],
            posixpath.normpath(posixpath.join(folder, unquote(one["Target"]))).lstrip("/"),
        )
        for _, one in elements(read(_relations_part(name)))
        if "Target" in one and one.get("TargetMode") != "External"
    }
