"""A package for each step of a study, with its ``GROUP``. Each module lists its ``ALGORITHMS``."""
