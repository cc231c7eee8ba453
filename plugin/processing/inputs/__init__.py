"""The layers and files that an algorithm reads."""
