"""The styles that a report uses. A template's style of the same name comes first."""

from __future__ import annotations

from collections.abc import Mapping

from ..document import Voice
from ..looks import CAPTION_LOOK, CONTENTS_LOOKS, HEADING_LOOKS, VOICE_LOOKS, Look
from ..palette import LIGHT

#: The number of the list to which bullets belong: one that no template has reached.
BULLET_LIST = 30117
BULLET_DEFINITION = (
    f'<w:abstractNum w:abstractNumId="{BULLET_LIST}"><w:lvl w:ilvl="0"><w:start w:val="1"/>'
    '<w:numFmt w:val="bullet"/><w:lvlText w:val="•"/><w:lvlJc w:val="left"/>'
    '<w:pPr><w:ind w:left="360" w:hanging="240"/></w:pPr></w:lvl></w:abstractNum>'
)
BULLET_USE = f'<w:num w:numId="{BULLET_LIST}"><w:abstractNumId w:val="{BULLET_LIST}"/></w:num>'

VOICES = {
    Voice.TITLE: "Title",
    Voice.SUBTITLE: "Subtitle",
    Voice.BODY: "Body Text",
    Voice.BULLET: "List Bullet",
    Voice.NOTE: "Table Note",
    Voice.LABEL: "Unlisted Heading",
    Voice.JUDGMENT: "For the Engineer",
}
_KEEP = "<w:keepNext/><w:keepLines/>"


def shading(color: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{color[1:]}"/>'


def lettering(size: float = 0, color: str = "", *, bold: bool = False) -> str:
    """Properties of a run, in the order that the schema asks for."""
    half_points = round(2 * size)
    return (
        ("<w:b/><w:bCs/>" if bold else "")
        + (f'<w:color w:val="{color[1:]}"/>' if color else "")
        + (f'<w:sz w:val="{half_points}"/><w:szCs w:val="{half_points}"/>' if size else "")
    )


def _looking(look: Look, before: str = "", after: str = "") -> tuple[str, str]:
    """The schema fixes which of a paragraph's properties come ``before`` its spacing."""
    sides = {"before": look.before, "after": look.after, "line": look.line}
    spacing = " ".join(f'w:{side}="{round(20 * points)}"' for side, points in sides.items())
    paragraph = (
        (_KEEP if look.bold else "")
        + before
        + (shading(look.fill) if look.fill else "")
        + f'<w:spacing {spacing} w:lineRule="atLeast"/>'
    )
    return paragraph + after, lettering(look.size, look.ink, bold=look.bold)


_TIGHT = '<w:spacing w:before="0" w:after="0" w:line="240" w:lineRule="auto"/>'
_FLUSH = '<w:ind w:left="0" w:firstLine="0"/>'
#: By Word's own name, which is English in every language: paragraph and run properties.
_STYLES = {
    "Normal": ("<w:widowControl/>", ""),
    **{name: _looking(VOICE_LOOKS[voice]) for voice, name in VOICES.items()},
    "List Bullet": _looking(
        VOICE_LOOKS[Voice.BULLET], f'<w:numPr><w:numId w:val="{BULLET_LIST}"/></w:numPr>'
    ),
    **{
        f"heading {level}": _looking(look, after=f'<w:outlineLvl w:val="{level - 1}"/>')
        for level, look in HEADING_LOOKS.items()
    },
    **{
        f"toc {level}": _looking(look, after=f'<w:ind w:left="{round(20 * look.indent)}"/>')
        for level, look in CONTENTS_LOOKS.items()
    },
    "table of figures": _looking(CONTENTS_LOOKS[1]),
    "caption": _looking(CAPTION_LOOK),
    "Table Text": (_TIGHT + _FLUSH, lettering(8)),
    "Figure": (f'{_TIGHT}{_FLUSH}<w:jc w:val="center"/>', ""),
    "header": (_TIGHT, lettering(8, LIGHT.faint)),
    "footer": (_TIGHT, lettering(8, LIGHT.faint)),
}


def completed(present: Mapping[str, str], taken: set[str]) -> tuple[dict[str, str], str]:
    """Each style's id, and the XML of those that are not ``present``: ids by lowercase name."""
    ids: dict[str, str] = {}
    added = ""
    for name, (paragraph, run) in _STYLES.items():
        own = name.title().replace(" ", "")
        while own in taken:
            own += "1"
        ids[name] = present.get(name.lower(), own)
        if name.lower() not in present:
            base = f'<w:basedOn w:val="{ids["Normal"]}"/>' if name != "Normal" else ""
            default = "" if base else ' w:default="1"'
            added += (
                f'<w:style w:type="paragraph"{default} w:styleId="{own}"><w:name w:val="{name}"/>'
                f"{base}<w:qFormat/><w:pPr>{paragraph}</w:pPr><w:rPr>{run}</w:rPr></w:style>"
            )
    return ids, added
