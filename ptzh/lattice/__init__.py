"""A sentence as the parser's lattice: every plausible reading of its words, weighted."""
