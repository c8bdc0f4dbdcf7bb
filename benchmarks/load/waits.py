"""How long simulated people wait for the server."""

import math
import time
from collections.abc import Callable, Iterable


def wait_for(act: Callable[[], object], due: float) -> float:
    """Count from when the act was due, so that no delay hides by putting off the next."""
    time.sleep(max(due - time.monotonic(), 0))
    act()
    return time.monotonic() - due


def summary(waits: Iterable[float]) -> str:
    if not (ranked := sorted(waits)):
        return "none"
    shares = {"median": 0.5, "99 %": 0.99, "longest": 1}
    figures = (
        f"{name} {1000 * ranked[math.ceil(share * len(ranked)) - 1]:.0f} ms"
        for name, share in shares.items()
    )
    return f"{', '.join(figures)} (of {len(ranked)})"
