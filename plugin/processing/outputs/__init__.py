"""The layers that an algorithm writes, and their styles."""
