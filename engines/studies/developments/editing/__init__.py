"""The changes that a click on the map makes to a development and its scenarios."""
