"""Future turning volumes from forecasts of the volumes on each leg."""
