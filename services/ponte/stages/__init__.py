"""The five stages, in order: segment, parse, lookup, generate, assemble."""
