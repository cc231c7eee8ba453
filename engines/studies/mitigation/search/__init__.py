"""The search for the least costly combinations of measures that meet the criteria."""
