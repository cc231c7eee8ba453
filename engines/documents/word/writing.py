"""The package of a Word file: the template's parts, the text and the figures."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Callable, Mapping
from copy import deepcopy
from pathlib import Path
from posixpath import relpath
from urllib.parse import quote

from ...common.progress import Feedback, tracked
from ..document import Document
from ..drawing import Bitmap, Drawing, svg
from ..looks import Pagination
from ..markup import xml_text
from .body import WordBody
from .styles import BULLET_DEFINITION, BULLET_LIST, BULLET_USE, completed
from .template import (
    RELATIONS,
    RELATIONS_TYPE,
    SCHEMAS,
    WORD_TYPES,
    Relation,
    WordTemplate,
    elements,
    plain_template,
)

_MAIN_PART = "word/document.xml"
_SETTINGS = (
    '<w:updateFields w:val="true"/><w:compat><w:compatSetting w:name="compatibilityMode" '
    'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>'
)


def write_docx(
    path: Path,
    document: Document,
    png_of: Callable[[Drawing], bytes],
    paginate: Callable[[float, float], Pagination],
    font: str,
    paper: str = "Letter",
    template: WordTemplate | None = None,
    feedback: Feedback | None = None,
) -> None:
    """A template brings its own paper and font. ``paginate`` takes the room inside the margins."""
    package = deepcopy(template) if template else plain_template(document, paper, font)
    styles = _complete_styles(package)
    _add_bullets(package)
    mirrored = "<w:evenAndOddHeaders/>" if package.even_pages else ""
    package.add("settings", "settings", mirrored + _SETTINGS)

    def embed(drawing: Drawing, title: str) -> list[str]:
        forms = {"png": ("image/png", png_of(drawing))}
        if not any(isinstance(shape, Bitmap) for shape in drawing.shapes):
            forms["svg"] = "image/svg+xml", svg(drawing, title).encode()
        relations = []
        for suffix, part in forms.items():
            number = len(package.parts)
            while (name := f"word/media/figure{number}.{suffix}") in package.parts:
                number += 1
            relations.append(f"figure{number}{suffix}")
            package.parts[name], package.relations[relations[-1]] = part, Relation("image", name)
        return relations

    body = WordBody(document, styles, package.room, paginate(*package.room), embed)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        with archive.open(_MAIN_PART, "w") as file:
            file.write(f"<w:document {package.namespaces}><w:body>".encode())
            for part in tracked(document.parts, len(document.parts), feedback):
                file.writelines(xml.encode() for xml in body.part(part))
            file.write(f"{package.section}</w:body></w:document>".encode())
        for name, (_, content) in package.parts.items():
            archive.writestr(name, content, zipfile.ZIP_STORED if name.endswith(".png") else None)
        main = {"main": Relation("officeDocument", _MAIN_PART)}
        archive.writestr("_rels/.rels", _relationships(main, "."))
        archive.writestr("word/_rels/document.xml.rels", _relationships(package.relations, "word"))
        archive.writestr("[Content_Types].xml", _content_types(package))


def _complete_styles(package: WordTemplate) -> dict[str, str]:
    """Add the styles that the template lacks. Returns every style's id by its name."""
    part = _part(package, "styles")
    present, taken, last = {}, set(), {}
    for tag, attributes in elements(package.parts[part][1]):
        if tag == "w:style":
            last = attributes
            taken.add(last.get("w:styleId", ""))
        elif tag == "w:name" and last.get("w:type") == "paragraph":
            present[attributes.get("w:val", "").lower()] = xml_text(last.get("w:styleId", ""))
    ids, added = completed(present, taken)
    _insert(package, part, added, "</w:styles>")
    return ids


def _add_bullets(package: WordTemplate) -> None:
    part = _part(package, "numbering")
    if f'w:numId="{BULLET_LIST}"'.encode() not in package.parts[part][1]:
        end = "<w:numIdMacAtCleanup|</w:numbering>"
        _insert(package, part, BULLET_DEFINITION, f"<w:num |{end}")
        _insert(package, part, BULLET_USE, end)


def _part(package: WordTemplate, kind: str) -> str:
    return package.part(kind) or package.relations[package.add(kind, kind, "")].part


def _insert(package: WordTemplate, part: str, xml: str, before: str) -> None:
    """``before`` is a pattern. A root that is empty may have been written as one tag."""
    kind, content = package.parts[part]
    text = re.sub(r"(<(w:styles|w:numbering)\b[^>]*)/>", r"\1></\2>", content.decode())
    text = re.sub(before, lambda match: xml + match[0], text, count=1)
    package.parts[part] = kind, text.encode()


def _relationships(relations: Mapping[str, Relation], folder: str) -> str:
    entries = "".join(
        f'<Relationship Id="{xml_text(key)}" Type="{RELATIONS}/{kind}" '
        f'Target="{quote(relpath(f"/{part}", f"/{folder}"))}"/>'
        for key, (kind, part) in relations.items()
    )
    return f'<Relationships xmlns="{SCHEMAS}/package/2006/relationships">{entries}</Relationships>'


def _content_types(package: WordTemplate) -> str:
    kinds = {name: kind for name, (kind, _) in package.parts.items() if kind != RELATIONS_TYPE}
    kinds[_MAIN_PART] = f"{WORD_TYPES}.document.main+xml"
    overrides = "".join(
        f'<Override PartName="/{quote(name)}" ContentType="{xml_text(kind)}"/>'
        for name, kind in kinds.items()
    )
    return (
        f'<Types xmlns="{SCHEMAS}/package/2006/content-types">'
        f'<Default Extension="rels" ContentType="{RELATIONS_TYPE}"/>{overrides}</Types>'
    )
