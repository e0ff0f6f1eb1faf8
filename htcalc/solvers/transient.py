"""Chains of nodes in time, each node coupled to its two neighbours: implicit, with error control."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from htcalc.arrays import Array, Mask

Rate = Callable[[Array], Array]
_TOLERANCE = 1e-8
_MAX_STEPS = 6000


class History(NamedTuple):
    """NaN for a chain that could not be followed."""

    states: Array
    """(times, nodes, n)."""
    lowest: Array
    """Each node's extremes over the whole run, (nodes, n)."""
    highest: Array


def follow(rate: Rate, initial: Array, times: Array, scale: Array, active: Mask) -> History:
    """Integrate d(state)/dt = rate(state) from 0 through the ascending `times`, (k, n).

    `scale` is the size of the changes to expect. All chains advance as one sparse system; if that
    fails they are halved, until those at fault stand alone.
    """
    try:
        return _together(rate, initial, times, scale, active)
    except (ArithmeticError, RuntimeError, ValueError):
        rows = np.flatnonzero(active)
    if len(rows) <= 1:
        nothing = np.full((len(times), *initial.shape), np.nan)
        return History(nothing, nothing[0], nothing[0])
    half = active & (np.arange(len(active)) < rows[len(rows) // 2])
    one, other = (follow(rate, initial, times, scale, part) for part in (half, active & ~half))
    return History(*(np.where(half, a, b) for a, b in zip(one, other, strict=True)))


def _together(rate: Rate, initial: Array, times: Array, scale: Array, active: Mask) -> History:
    from scipy.integrate import BDF
    from scipy.sparse import diags

    nodes, size = initial.shape
    state = np.where(active, initial, 0).T.ravel()
    pattern = diags([1.0, 1.0, 1.0], [-1, 0, 1], shape=(state.size, state.size))
    # The integrator's error norm is a mean over all chains, so it must tighten as they multiply.
    tolerance = _TOLERANCE / np.sqrt(size)
    floor = np.repeat(np.where(active, scale, 1.0), nodes) * tolerance
    lowest, highest, states = state.copy(), state.copy(), []
    for interval in np.diff(times, axis=0, prepend=0):

        def scaled(_: float, flat: Array, interval: Array = interval) -> Array:
            return np.where(active, interval * rate(flat.reshape(size, nodes).T), 0).T.ravel()

        stepper = BDF(scaled, 0, state, 1, rtol=tolerance, atol=floor, jac_sparsity=pattern)
        for _ in range(_MAX_STEPS):
            if stepper.status != "running":
                break
            stepper.step()
            lowest, highest = np.minimum(lowest, stepper.y), np.maximum(highest, stepper.y)
        if stepper.status != "finished":
            raise ArithmeticError("the time steps do not converge")
        state = stepper.y
        states.append(state.reshape(size, nodes).T)
    return History(np.array(states), lowest.reshape(size, nodes).T, highest.reshape(size, nodes).T)
