"""Use the plugin in a Python that cannot import the optional packages. Prints what it saw."""

import json
import os
import sys

sys.modules.update(dict.fromkeys(("pandas", "shapely", "xlrd", "openpyxl", "numpy")))


def main():
    from qgis.core import QgsApplication, QgsProcessingException

    import intersection_capacity
    from intersection_capacity.plugin.layers.intersections import IntersectionLayer
    from intersection_capacity.plugin.reports.clipboard import clipboard_data
    from intersection_capacity.plugin.reports.study_table import study_table
    from support.desktop import Iface, choose
    from support.layers import rows, run

    application = QgsApplication([], True, os.getcwd())  # noqa: PTH109
    application.initQgis()
    plugin = intersection_capacity.classFactory(Iface())
    plugin.initGui()
    choose(plugin.desktop, "open_sample")
    layer = plugin.desktop.workspace.layer
    copy = run("analyze", INPUT=layer, OUTPUT="memory:")["OUTPUT"]
    seen = {
        "letters": sum(bool(row["ic_los"]) for row in rows(copy)),
        "styled by": layer.renderer().classAttribute(),
    }
    for name in ("table.csv", "table.xlsx"):
        run("export_table", INPUT=layer, OUTPUT=name)
    sheet = study_table(layer.getFeatures(), IntersectionLayer(layer).columns)
    seen["copied"] = clipboard_data([sheet]).text()
    run(
        "write_report", INPUT=layer, SCENARIOS="Base", PEAKS="PM", WORKSHEETS=False, OUTPUT="a.docx"
    )
    try:
        run("peak_hours", INPUT="table.csv", OUTPUT="memory:")
    except QgsProcessingException as error:
        seen["counts"] = str(error)
    print(json.dumps(seen), flush=True)
    os._exit(0)


main()
