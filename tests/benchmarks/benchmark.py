"""Prints the tables of docs/performance.md. From the project's root: python -m tests.benchmarks.benchmark [PART …]"""

import sys

from structrel_gui.ui.run.engine.serving import load_libraries
from tests.benchmarks import (
    accuracy,
    cores,
    engine,
    formulas,
    homework,
    opensees,
    processes,
    ratios,
    readers,
    second_order,
    speed_up,
    window,
)

PARTS = {
    "accuracy": accuracy.rows,
    "tall-frames": accuracy.tall_rows,
    "engine": engine.rows,
    "second-order": second_order.rows,
    "formulas": formulas.rows,
    "random-formulas": formulas.random_rows,
    "opensees": opensees.rows,
    "peers": ratios.rows,
    "speed-up": speed_up.rows,
    "design": speed_up.design_rows,
    "cores": cores.default_rows,
    "cluster": cores.cluster_rows,
    "growth": processes.growth,
    "homework": homework.rows,
    "readers": readers.rows,
    "start": processes.start_up,
    "window": window.rows,
}

if __name__ == "__main__":
    load_libraries()
    missed = False
    for part in sys.argv[1:] or PARTS:
        print(f"\n## {part.capitalize()}\n\n| Work | Measured | Target |\n| --- | --- | --- |")
        for row in PARTS[part]():
            missed |= not row.is_met
            print(f"| {row.work} | {row.measured} | {row.target}{'' if row.is_met else ', **missed**'} |", flush=True)
    sys.exit(missed)
