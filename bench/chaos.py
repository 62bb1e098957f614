"""Send mixed documents through random faults, and compare every result with the embedded one.

    python bench/chaos.py [--documents 2000] [--faults 20] [--seed 1]

Exits with 1 unless lost, wrong and falsely failed are all 0.
"""

import argparse
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from tests.harness.chaos import run_chaos
from tests.harness.processes import Broker


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--documents", type=int, default=2000)
    parser.add_argument("--faults", type=int, default=20)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--logs", type=Path, help="keep the logs in this new folder")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="ponte-chaos-") as scratch:
        directory = options.logs or Path(scratch)
        directory.mkdir(exist_ok=True)
        with Broker(directory) as broker:
            counts = run_chaos(broker, directory, options.documents, options.faults, options.seed)
    print(f"{options.documents} documents, {options.faults} faults, seed {options.seed}")
    for name, count in counts.items():
        print(f"{name:15}{count}")
    return int(any(count for name, count in counts.items() if name != "repeated"))


if __name__ == "__main__":
    sys.exit(main())
