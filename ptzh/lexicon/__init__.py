"""The Portuguese–Chinese lexicon: its source files, their checker and their compiled form."""
