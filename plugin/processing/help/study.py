"""Help for the parameters of the algorithms in ``algorithms.study``."""

from ....engines.common.translation import tr_later

# fmt: off
HELP = {
    "create_study": {
        "INPUT": tr_later(
            "A layer whose intersections the new study starts with. Leave it empty for an empty "
            "study."),
        "CRS": tr_later(
            "It is used only if there is no layer to copy. A copy keeps its layer's CRS."),
    },
    "create_study cut_study": {
        "OUTPUT": tr_later("The GeoPackage of the new study. A file of that name is replaced."),
    },
    "match_columns": {
        "SET": tr_later(
            "If the layer has several sets of volumes, such as AM_NBL and PM_NBL, the word that "
            "marks the one to use."),
        "MATCHES": tr_later(
            "Matches for the columns that are not recognized, such as Left_N=NBL; Thru_N=NBT."),
    },
    "set_field": {
        "FIELD": tr_later("The name of an input field, such as phf, EB_lanes or NBL_bay."),
        "VALUE": tr_later(
            "The new value, in the study's units. Leave it empty to clear the field, so that its "
            "default applies."),
    },
    "change_settings": {
        "SETTINGS": tr_later(
            "Settings as key = value, such as target = E; phf = 0.92. Those that you do not name "
            "stay as they are."),
    },
    "apply_profile": {
        "PRESET": tr_later("A profile that comes with the plugin. Give either this or a file."),
    },
    "save_profile": {
        "OUTPUT": tr_later("A text file of the settings, which you can edit and share."),
    },
}
# fmt: on
