"""Compile the hot modules with mypyc where a C compiler is present; else they run interpreted.

PONTE_COMPILE=0 skips compiling, and PONTE_COMPILE=1 makes a failure to compile an error.
"""

import os
import shutil
import sys
import sysconfig
from pathlib import Path

from setuptools import setup

MODULES = {
    "libcsg": "automaton constraints features forest generation grammar lattice parser"
    " patterns rules stack tree",
    "libcsg/notation": "conditions productions statements",
    "ptzh": "confidence pair chinese/typography lexicon/readings maxent/model",
    "ptzh/lattice": "builder capitals context figures guesses hyphens pronouns terms weights",
    "ptzh/portuguese": "figures sentences spelling tagger tokens",
}
HOT = [f"{folder}/{name}.py" for folder, names in MODULES.items() for name in names.split()]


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
