"""Chinese: scripts, numerals, punctuation and analysis."""
