"""Compile the hot modules with mypyc where a C compiler is present; else they run interpreted.

PONTE_COMPILE=0 skips compiling, and PONTE_COMPILE=1 makes a failure to compile an error.
"""

import os
import shutil
import sys
import sysconfig
from pathlib import Path

from setuptools import setup

HOT = [
    *(
        f"libcsg/{name}.py"
        for name in "automaton constraints features forest generation grammar".split()
    ),
    *(f"libcsg/{name}.py" for name in "lattice parser patterns tree".split()),
    *(f"libcsg/notation/{name}.py" for name in "conditions productions statements".split()),
    *(
        f"ptzh/lattice/{name}.py"
        for name in "builder capitals context figures guesses hyphens pronouns terms weights".split()
    ),
    *(f"ptzh/portuguese/{name}.py" for name in "figures sentences spelling tagger tokens".split()),
    "ptzh/chinese/typography.py",
    "ptzh/confidence.py",
    "ptzh/lexicon/readings.py",
    "ptzh/maxent/model.py",
    "ptzh/pair.py",
]


def can_compile() -> bool:
    compiler = (os.environ.get("CC") or sysconfig.get_config_var("CC") or "cl").split()[0]
    headers = Path(sysconfig.get_paths()["include"], "Python.h")
    return shutil.which(compiler) is not None and headers.exists()


def extensions() -> list:
    wish = os.environ.get("PONTE_COMPILE")
    if wish == "0":
        return []
    if wish != "1" and not can_compile():
        print("No C compiler or Python headers: Ponte will run interpreted.", file=sys.stderr)
        return []
    from mypyc.build import mypycify

    # The build has none of the run-time dependencies, so their types are unknown here.
    options = ["--config-file=", "--ignore-missing-imports", "--follow-imports=silent"]
    return mypycify([*options, *HOT], opt_level="2", debug_level="0", group_name="libcsg._compiled")


setup(ext_modules=extensions())
