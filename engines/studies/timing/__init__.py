"""Optimizing one signal, within limits, and its timing sheet."""
