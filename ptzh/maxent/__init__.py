"""Maximum-entropy labelling (Leong, Wong, Li and Dong 2008): `model` scores, `fitting` trains."""
