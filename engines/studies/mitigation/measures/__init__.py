"""The single measures, and what each makes of an intersection."""
