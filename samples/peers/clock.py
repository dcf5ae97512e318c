"""Times a peer's calls."""

import time
from typing import Any, Callable

Matrix = Any
Call = Callable[[], Matrix]

# A call this long has nothing to gain from a second try. Any other gets two at least.
LONG_SECONDS = 2.5


def durations(call: Call, seconds: float) -> tuple[list[float], Matrix]:
    """Return the times of calls that take that long together, and the last result."""
    times: list[float] = []
    result = None
    total = 0.0
    while total < (seconds if len(times) > 1 else LONG_SECONDS):
        result = None  # Freeing the last result is not part of the next call.
        start = time.perf_counter()
        result = call()
        times.append(time.perf_counter() - start)
        total += times[-1]
    return times, result
