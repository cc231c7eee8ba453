"""The labels of the parameters that say how a site joins the streets."""

from ....engines.common.translation import tr_later

SITE_LABELS = {
    "ACCESS": tr_later("Access legs, as 2:SB; 4:WB"),
    "GATES": tr_later("Gates and their percent, as 1:EB=60; 3:WB=40"),
    "PATHS": tr_later("Paths in place of the shortest, as 1 EBT, 2 EBL = 60; 1 EBL, 4 NBR = 40"),
    "PASS_BY_FROM": tr_later("Pass-by streams, as 2 EBT = 60; 2 WBT = 40 (empty: by volume)"),
    "DIVERTED_FROM": tr_later("Diverted streams, as 1 NBT = 100"),
}
