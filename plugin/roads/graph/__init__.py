"""Lines as a ``network``, whose nodes are gathered into ``clusters`` that have ``legs``."""
