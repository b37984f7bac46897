"""The functions that set a stock's value, x, against the values of its peers."""

from math import fsum
from statistics import fmean, median, pstdev

import numpy as np

from ..market import steady


def z(peers):
    if max(peers) - min(peers) < 1e-12 * max(1, *map(abs, peers)):
        return lambda x: 0
    mean, deviation = fmean(peers), pstdev(peers)
    return lambda x: (x - mean) / deviation


def winsorise(peers, p):
    low, high = np.quantile(peers, [p, 1 - p]).tolist()
    return lambda x: min(max(x, low), high)


def rank(peers):
    rounded = np.array([steady(peer) for peer in peers])
    return lambda x: 1 + int((rounded > steady(x)).sum())


def percentile(peers):
    place = rank(peers)
    return lambda x: (len(peers) + 1 - place(x)) / len(peers)


def share(peers):
    return lambda x: x / fsum(peers)


# Each takes the peers' values, and gives a function of x.
OF_A_STOCK = {function.__name__: function for function in (z, winsorise, rank, percentile, share)}
# These give a number, which a stock without x has too.
OF_THE_PEERS = {"total": fsum, "median": median}
