"""Picking places on the map, and bringing them into view."""
