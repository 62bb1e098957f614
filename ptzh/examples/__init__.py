"""Portuguese–Chinese examples: building their trees, and writing Chinese from them."""
