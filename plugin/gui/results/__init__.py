"""Keeping the results on the map up to date while the user edits."""
