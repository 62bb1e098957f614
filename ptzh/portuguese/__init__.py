"""Portuguese analysis: sentences, tokens, figures, inflection and tagging."""
