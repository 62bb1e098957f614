"""`ponte serve`: the HTTP API and the workbench.

A request passes `guard`, reaches a route in `documents`, `memory` or `libretranslate`, and is
carried out by an `engine`: `embedded` on this machine's `lanes`, or `cluster` through Kafka.
"""
