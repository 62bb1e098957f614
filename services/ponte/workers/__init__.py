"""The five stages as Faust applications.

`process` starts one, `application` and `transport` are its Faust side, and `loop` is the order of
work that every stage shares. `segmenter`, `chunk_worker` and `assembler` say what a record becomes.
"""
