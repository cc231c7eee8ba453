"""How the legs and lanes lie: the lane groups, and which movements cross or oppose each other."""
