"""Checking a study and handing it in."""
