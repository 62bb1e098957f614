"""Check lexicon files, and sort them on request."""

import argparse
import sys
from pathlib import Path

from ptzh.lexicon.check import faults, sorted_text
from ptzh.lexicon.source import LexiconError, lexicon_files, read_file


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m ptzh.lexicon", description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="default: the whole lexicon")
    parser.add_argument("--sort", action="store_true", help="sort the files in place first")
    arguments = parser.parse_args()
    paths = arguments.files or lexicon_files()
    try:
        if arguments.sort:
            for path in paths:
                path.write_text(sorted_text(path), "utf-8")
        lines = [line for path in paths for line in read_file(path)]
    except (LexiconError, OSError) as error:
        print(error, file=sys.stderr)
        return 1
    found = list(faults(lines))
    headwords = len({line.headword for line in lines})
    print(*found, f"{len(lines)} entries, {headwords} headwords, {len(found)} faults", sep="\n")
    return int(bool(found))


if __name__ == "__main__":
    sys.exit(main())
