"""Counts, peaks, scenarios and developments."""
