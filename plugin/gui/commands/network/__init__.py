"""Adding and linking intersections."""
