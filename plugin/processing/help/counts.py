"""Help for the parameters of the algorithms in ``algorithms.counts``."""

from ....engines.common.translation import tr_later

# fmt: off
HELP = {
    "attach_counts peak_hours": {
        "FILE": tr_later("A turning-movement count in CSV, TSV, XLS, XLSX or PDF."),
        "AM MD PM": tr_later(
            "The hours within which this peak hour must lie, from one time to another."),
        "FACTOR": tr_later(
            "It multiplies the motor vehicles, as for the season. The stored counts stay as they "
            "were counted."),
        "COMMON": tr_later(
            "Takes the hour with the most vehicles over all the intersections, in place of each "
            "one's own peak hour."),
        "DATES": tr_later("Whether a date such as 3/4/2025 is in March or in April."),
        "STAMPS": tr_later("Whether a row's time is that at which its interval starts or ends."),
        "COMPASS": tr_later(
            "Whether a heading such as North means the north leg or northbound traffic."),
        "BLANKS": tr_later(
            "Whether an empty cell means that no vehicle came, or that nothing was counted."),
        "HEADINGS": tr_later(
            "Which headings to believe where a workbook's sheets kept the wrong ones of a "
            "template."),
        "CORRECTIONS": tr_later(
            "What a column or a label holds, such as B=NBL; C:E=SB; Bank 1=trucks; "
            "Totals=ignore."),
    },
    "attach_counts": {
        "FOLDER": tr_later(
            "A folder of turning-movement counts. All the count files in it are read."),
        "PERIOD": tr_later(
            "The peak hour whose volumes the intersections get. The study keeps the whole count "
            "in any case."),
        "JUNCTION": tr_later(
            "Puts the count on this intersection. If it is empty, counts are matched by id, "
            "position or street names."),
        "ROTATION": tr_later("Turns the count's legs, where its north is not that of the map."),
        "CREATE": tr_later(
            "A count that has coordinates and matches no intersection gets a new one, which then "
            "needs its lanes."),
        "REPLACE": tr_later(
            "Otherwise new counts join the earlier ones, and replace them only where their times "
            "overlap."),
        "REMEMBER": tr_later(
            "Applies these choices and corrections to every later file that has the same "
            "headings."),
    },
    "peak_hours": {
        "INPUT": tr_later("A turning-movement count in CSV, TSV, XLS, XLSX or PDF."),
        "AVERAGE": tr_later(
            "Writes one row for the average of the days, in place of a row for each day."),
        "OUTPUT": tr_later(
            "A row for each site, date and period, with its volumes, PHF and heavy vehicles."),
    },
    "use_counts": {
        "PERIOD": tr_later(
            "The peak hour of the stored counts whose volumes the intersections get."),
    },
    "check_counts": {
        "TOLERANCE": tr_later(
            "How much the traffic that leaves an intersection may differ from what arrives at "
            "the next."),
        "OUTPUT": tr_later(
            "A row for each finding, with its intersection and a sentence that explains it."),
    },
    "remove_counts": {
        "JUNCTION": tr_later("The intersection whose stored counts are removed."),
    },
}
# fmt: on
