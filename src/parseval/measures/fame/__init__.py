"""FAME (Lenci et al. 1999): four levels of relations, and the translation of GRs into them."""
