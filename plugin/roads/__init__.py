"""Intersections from road lines and from templates.

``search`` reads the ``tags`` of lines, finds the intersections of their ``graph`` and proposes
their ``fields``. Points are complex numbers, in meters east and north.
"""
