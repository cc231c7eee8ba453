"""The steps of an impact study: which are done, and what comes next."""
