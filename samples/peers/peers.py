"""Times the peers that are not in Java. The benchmark starts one process for each.

peers.py PEER FOLDER_OF_COMPILED_LIBRARIES

Each line of input is a job, with tabs between: the file for the answer, the seconds to take, the
operation, the step between the answer's rows, the parameters, and the file of each input.
"""

import sys
import time
from pathlib import Path
from typing import Optional

import numpy as np

import arrays
import compiled
import libraries
import toolbox
from clock import Call, Matrix, durations
from formulas import FORMULAS, Job

# The threads of OpenBLAS and OpenMP spin for a while after a job, and would slow the next peer.
REST_SECONDS = 0.1


def prepare(
    peer: str, folder: Path, operation: str, parameters: list[float], inputs: list[Matrix]
) -> Optional[Call]:
    """Return the call to time, or None if the peer does not offer the operation."""
    if peer == "machine":
        return compiled.limit(folder, operation, int(parameters[0]), inputs[0].dtype)
    if operation in toolbox.OPERATIONS:
        return toolbox.prepare(operation, inputs)
    if operation not in FORMULAS:
        return arrays.prepare(operation, parameters, inputs)
    job = Job(operation, parameters, inputs)
    if peer == "c":
        return compiled.in_c(folder, job)
    if peer == "nim":
        return compiled.in_nim(folder, job)
    if peer == "numba":
        import jitted  # Only this peer's interpreter need have Numba.

        return jitted.in_numba(job)
    return libraries.BY_NAME[peer](job)


def measure(peer: str, folder: Path, line: str) -> str:
    """Return the best and first times in milliseconds, the calls, and two figures Java fills in."""
    answer, seconds, operation, row_step, numbers, *files = line.rstrip("\n").split("\t")
    parameters = [float(number) for number in numbers.split()]
    call = prepare(peer, folder, operation, parameters, [np.load(file) for file in files])
    if call is None:
        return "NaN NaN 0 NaN 0"
    times, result = durations(call, float(seconds) / 2)
    np.save(answer, result[:: int(row_step)])
    time.sleep(REST_SECONDS)
    return f"{min(times) * 1000} {times[0] * 1000} {len(times)} NaN 0"


if __name__ == "__main__":
    for request in sys.stdin:
        print("result:", measure(sys.argv[1], Path(sys.argv[2]), request), flush=True)
