"""What differs between QGIS 3.22 and 4."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import Qgis, QgsField, QgsLayoutItemLegend, QgsMapLayer, QgsTextFormat
from qgis.PyQt.QtCore import QMetaType, QVariant
from qgis.PyQt.QtGui import QFont

DECIMALS = 4  #: of an input field, in formats that fix them

if Qgis.QGIS_VERSION_INT >= 33800:
    _TYPES = {
        str: QMetaType.Type.QString,
        int: QMetaType.Type.Int,
        float: QMetaType.Type.Double,
    }
else:
    _TYPES = {str: QVariant.String, int: QVariant.Int, float: QVariant.Double}


def make_field(name: str, kind: type, decimals: int = DECIMALS) -> QgsField:
    """A field of ``str``, ``int`` or ``float``. A Shapefile keeps only ``decimals`` places."""
    field = QgsField(name, _TYPES[kind])
    if kind is float:
        field.setLength(18)
        field.setPrecision(decimals)
    return field


def is_whole(field: QgsField) -> bool:
    return bool(field.isNumeric() and field.type() != _TYPES[float])


def plain(values: Iterable[Any]) -> list[Any]:
    """Attribute values with None for NULL, which on Qt 5 is a QVariant."""
    return [None if type(value) is QVariant else value for value in values]


def layer_filter(kinds: Any) -> Any:
    """Several of ``QgsMapLayerProxyModel.Filter``, joined by ``|``, as ``setFilters`` takes it."""
    return Qgis.LayerFilters(kinds) if Qgis.QGIS_VERSION_INT >= 33400 else kinds


def save_default_style(layer: QgsMapLayer, name: str) -> None:
    """In the layer's database."""
    save = getattr(layer, "saveStyleToDatabaseV2", None) or layer.saveStyleToDatabase
    save(name, "", True, "")


def set_label_font(label: Any, font: QFont) -> None:
    """Of a label in a print layout."""
    if Qgis.QGIS_VERSION_INT >= 32400:
        label.setTextFormat(QgsTextFormat.fromQFont(font))
    else:
        label.setFont(font)


def set_legend_font(legend: QgsLayoutItemLegend, part: Any, font: QFont) -> None:
    if Qgis.QGIS_VERSION_INT >= 33000:
        style = legend.style(part)
        style.setTextFormat(QgsTextFormat.fromQFont(font))
        legend.setStyle(part, style)
    else:
        legend.setStyleFont(part, font)
