"""Analyses beyond the letter on the map."""
