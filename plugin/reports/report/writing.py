"""Saving the report as PDF, Word or HTML, by the file's extension, and its figures."""

from __future__ import annotations

import re
from collections.abc import Collection
from datetime import date
from pathlib import Path

from ....engines.common.errors import CapacityError
from ....engines.common.files import replacing
from ....engines.common.progress import Feedback, stage, tracked
from ....engines.common.translation import tr
from ....engines.documents.document import Caption, Document, Picture
from ....engines.documents.document_html import write_html
from ....engines.documents.draft import DraftMaterial, draft
from ....engines.documents.drawing import svg
from ....engines.documents.looks import Pagination
from ....engines.documents.word import WordTemplate, read_template, write_docx
from ....engines.model.settings import Settings
from ..saved_page import HTML_FILTER
from .paging import Pager
from .painting import Typesetter
from .pdf import write_figure_pdf, write_pdf

SUFFIXES = (".pdf", ".docx", ".html", ".htm")
_LONGEST_NAME = 70


def report_filter() -> str:
    """For a file dialog."""
    return f"PDF (*.pdf);;Word (*.docx);;{HTML_FILTER}"


def default_paper(settings: Settings) -> str:
    return "A4" if settings.metric else "Letter"


def require_report_path(path: Path | str) -> Path:
    if Path(path).suffix.lower() not in SUFFIXES:
        raise CapacityError(tr("{file} must end in .pdf, .docx or .html.", file=Path(path).name))
    return Path(path)


def template_for(path: Path, template: str) -> WordTemplate | None:
    """The firm's file, if one is named, for the report at ``path``."""
    if not template:
        return None
    if path.suffix.lower() != ".docx":
        raise CapacityError(tr("A template applies only to a Word report. Save as .docx."))
    found = read_template(template)
    if path.exists() and path.samefile(template):
        raise CapacityError(tr("The report would replace its template. Choose another name."))
    return found


def write_report(
    path: Path | str,
    material: DraftMaterial,
    *,
    omitted: Collection[str] = (),
    paper: str = "",
    template: WordTemplate | None = None,
    figures: Path | None = None,
    feedback: Feedback | None = None,
) -> None:
    """Any thread may call it. A file already at ``path`` is replaced only if all goes well."""
    path, paper = require_report_path(path), paper or default_paper(material.results.settings)
    with replacing(path) as scratch:
        document = draft(material, f"{material.software} · {date.today().isoformat()}", omitted)
        own = stage(feedback, 5, 90 if figures else 100)
        if path.suffix.lower() == ".pdf":
            write_pdf(scratch, document, paper, own)
        elif path.suffix.lower() == ".docx":
            _write_word(scratch, document, paper, template, own)
        else:
            write_html(scratch, document, own)
        if figures:
            _write_figures(figures, document, stage(feedback, 90, 100))


def _write_word(
    path: Path,
    document: Document,
    paper: str,
    template: WordTemplate | None,
    feedback: Feedback | None,
) -> None:
    setter = Typesetter()

    def paginate(width: float, height: float) -> Pagination:
        parts = tracked(document.parts, len(document.parts), stage(feedback, 0, 10))
        return Pager(document, setter, width, height).paginate(parts)

    write_docx(
        path,
        document,
        setter.png,
        paginate,
        setter.family,
        paper,
        template,
        stage(feedback, 10, 100),
    )


def _write_figures(folder: Path, document: Document, feedback: Feedback | None) -> None:
    """Each numbered figure as SVG and as PDF, named by its caption."""
    found = [
        (document.target(caption).text, picture)
        for part in document.parts
        for caption, picture in zip(part.blocks, part.blocks[1:])
        if isinstance(caption, Caption) and isinstance(picture, Picture)
    ]
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        message = tr(
            "The folder {path} could not be made: {cause}.", path=folder, cause=error.strerror
        )
        raise CapacityError(message) from error
    for title, picture in tracked(found, len(found), feedback):
        drawing, name = picture.draw(), re.sub(r"\W+", "-", title)[:_LONGEST_NAME].strip("-")
        with replacing(folder / f"{name}.svg") as scratch:
            scratch.write_text(svg(drawing, title), encoding="utf-8")
        with replacing(folder / f"{name}.pdf") as scratch:
            write_figure_pdf(scratch, drawing, title)
