"""Mitigation, warrants and timing."""
