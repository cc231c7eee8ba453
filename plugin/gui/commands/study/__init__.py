"""Ways to start or open a study."""
