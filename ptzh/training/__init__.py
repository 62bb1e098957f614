"""Rebuilding the shipped weights from public treebanks, and measuring them."""
