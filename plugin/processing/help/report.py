"""Help for the parameters of the algorithms in ``algorithms.report``."""

from ....engines.common.translation import tr_later

# fmt: off
HELP = {
    "check_study": {
        "ACCEPTED": tr_later("Also lists the items that were accepted, each with its remark."),
        "OUTPUT": tr_later(
            "A row for each item, with its intersection and a sentence that explains it."),
    },
    "write_report": {
        "TITLE CLIENT AUTHOR": tr_later(
            "It is printed on the cover. If it is empty, the study's own is used."),
        "LAYOUT": tr_later(
            "A print layout of the project from which the maps are drawn. Without one, they "
            "frame the intersections."),
        "WORKSHEETS": tr_later("Ends the appendix with a page of calculations for each result."),
        "FULL_WORKSHEETS": tr_later(
            "Prints every line of the calculations and the parameters used. The report becomes "
            "much longer."),
        "OMIT": tr_later(
            "The keys of the sections that the report does without, such as warrants; counts."),
        "TEMPLATE": tr_later(
            "A .docx or .dotx of your firm. A Word report takes its styles, paper, headers and "
            "footers."),
        "PAPER": tr_later("The size of the pages. A Word template has its own."),
        "OUTPUT": tr_later("The extension chooses the format: .docx for Word, .pdf or .html."),
        "FIGURES": tr_later("A folder that gets each figure as a file of its own."),
    },
    "export_table export_scenario_tables": {
        "OUTPUT": tr_later("An XLSX workbook, or a CSV file, which holds one table."),
        "TABLE": tr_later("The table to write. All of them need an XLSX workbook."),
    },
    "export_utdf": {
        "ORIGINAL": tr_later(
            "What the plugin does not read of this file is carried over into the new one."),
        "OUTPUT": tr_later("A combined UTDF file, for Synchro to read."),
    },
    "export_sumo": {
        "OUTPUT": tr_later("A folder for the simulation's network, signal plans and traffic."),
    },
}
# fmt: on
