"""What a quant would write instead, each plainly and with the hot loop tuned.

Usage: peers.py RETURNS.csv, a file of daily log returns with the columns stock and bond.
Prints each peer's best warm time in seconds, and what it computed, as JSON.
"""
import json
import math
import sys
import time
from collections.abc import Callable

import numba
import numpy as np
import pandas as pd
from statsmodels.tsa.regime_switching.markov_regression import MarkovRegression

COUNTS = np.array([[2357, 20, 19, 2], [22, 430, 0, 7], [18, 1, 413, 7], [0, 8, 7, 752]], float)
LEVELS = (1, 2, 3, 4, 10, 20, 50)
FUNDS, PATHS, DAYS = 8, 5000, 1100
POOL_SIZES = np.array([2400, 460, 440, 770])
POOL_STARTS = np.r_[0, POOL_SIZES.cumsum()[:-1]]


def stressed(k: float) -> np.ndarray:
    p = COUNTS / COUNTS.sum(1, keepdims=True)
    for i, j in ((0, 1), (0, 2), (0, 3), (1, 3), (2, 3)):
        p[i, j] *= k
    np.fill_diagonal(p, 0)
    np.fill_diagonal(p, 1 - p.sum(1))
    return p


def paths_numpy(cumulative: np.ndarray, rows: np.ndarray) -> np.ndarray:
    rng = np.random.default_rng(1)
    regime = np.zeros(PATHS, int)
    sums = np.zeros((PATHS, 2, FUNDS))
    every = np.arange(PATHS)
    for _ in range(DAYS):
        day = POOL_STARTS[regime] + (rng.random(PATHS) * POOL_SIZES[regime]).astype(int)
        sums[every, regime & 1] += rows[day]
        regime = (rng.random(PATHS)[:, None] > cumulative[regime, :3]).sum(1)
    return sums


@numba.njit(parallel=True, fastmath=True)
def paths_numba(cumulative: np.ndarray, rows: np.ndarray) -> np.ndarray:
    sums = np.zeros((PATHS, 2, FUNDS))
    for path in numba.prange(PATHS):
        regime = 0
        for _ in range(DAYS):
            day = POOL_STARTS[regime] + int(np.random.random() * POOL_SIZES[regime])
            for fund in range(FUNDS):
                sums[path, regime & 1, fund] += rows[day, fund]
            u = np.random.random()
            regime = int(u > cumulative[regime, 0]) + int(u > cumulative[regime, 1]) + int(u > cumulative[regime, 2])
    return sums


@numba.njit(parallel=True, fastmath=True)
def paths_numba_tuned(cumulative: np.ndarray, rows: np.ndarray) -> np.ndarray:
    """The same loop on an inline SplitMix64, one draw of which serves both the day and the step."""
    sums = np.zeros((PATHS, 2, FUNDS))
    u64 = np.uint64
    for path in numba.prange(PATHS):
        state = u64(path + 1) * u64(0xD1342543DE82EF95)
        regime = 0
        for _ in range(DAYS):
            state += u64(0x9E3779B97F4A7C15)
            z = (state ^ (state >> u64(30))) * u64(0xBF58476D1CE4E5B9)
            z = (z ^ (z >> u64(27))) * u64(0x94D049BB133111EB)
            z ^= z >> u64(31)
            day = POOL_STARTS[regime] + ((np.int64(z >> u64(32)) * POOL_SIZES[regime]) >> 32)
            for fund in range(FUNDS):
                sums[path, regime & 1, fund] += rows[day, fund]
            u = np.int64(z & u64(0xFFFFFFFF)) / 2.0**32
            if u > cumulative[regime, regime] or (regime > 0 and u <= cumulative[regime, regime - 1]):
                regime = int(u > cumulative[regime, 0]) + int(u > cumulative[regime, 1]) + int(u > cumulative[regime, 2])
    return sums


def grid(paths: Callable[[np.ndarray, np.ndarray], np.ndarray], rows: np.ndarray) -> list[tuple[np.ndarray, ...]]:
    table = []
    own = np.arange(FUNDS)
    for k in LEVELS:
        sums = paths(stressed(k).cumsum(1), rows)
        for refuge in (own, np.maximum(own - 1, 0), own * 0):
            x = sums[:, 0] + sums[:, 1, refuge]
            z = (x - x.mean(0)) / x.std(0)
            tail = np.partition(x, PATHS // 20, axis=0)[: PATHS // 20]
            table.append((x.mean(0), x.std(0), (z * z * z).mean(0), (z * z * z * z).mean(0), tail.max(0), tail.mean(0),
                          (np.minimum(x, 0) ** 2).mean(0) ** 0.5, (np.maximum(x, 0) ** 2).mean(0) ** 0.5))
    return table


@numba.njit(fastmath=True)
def refit(x: np.ndarray, mean: np.ndarray, scale: np.ndarray, a: np.ndarray) -> None:
    """Baum-Welch in place: two Student-t states with 8 degrees of freedom."""
    n = len(x)
    density, filtered, smoothed, total = np.empty((n, 2)), np.empty((n, 2)), np.empty((n, 2)), np.empty(n)
    last = -1e300
    for _ in range(200):
        p1 = a[0, 1] / (a[0, 1] + a[1, 0])
        p0 = 1 - p1
        likelihood = 0.0
        for t in range(n):
            for s in range(2):
                density[t, s] = (1 + ((x[t] - mean[s]) / scale[s]) ** 2 / 8) ** -4.5 / scale[s]
            u, v = p0 * density[t, 0], p1 * density[t, 1]
            total[t] = u + v
            likelihood += math.log(u + v)
            u, v = u / total[t], v / total[t]
            filtered[t, 0], filtered[t, 1] = u, v
            p0, p1 = u * a[0, 0] + v * a[1, 0], u * a[0, 1] + v * a[1, 1]
        if abs(likelihood - last) < 1e-4:
            return
        last = likelihood
        moves = np.array([[50.0, 0.5], [0.5, 50.0]])
        b0 = b1 = 1.0
        smoothed[n - 1] = filtered[n - 1]
        for t in range(n - 2, -1, -1):
            u, v = density[t + 1, 0] * b0 / total[t + 1], density[t + 1, 1] * b1 / total[t + 1]
            for s in range(2):
                moves[s, 0] += filtered[t, s] * a[s, 0] * u
                moves[s, 1] += filtered[t, s] * a[s, 1] * v
            b0, b1 = a[0, 0] * u + a[0, 1] * v, a[1, 0] * u + a[1, 1] * v
            smoothed[t, 0], smoothed[t, 1] = filtered[t, 0] * b0, filtered[t, 1] * b1
        for s in range(2):
            a[s] = moves[s] / moves[s].sum()
            weight = smoothed[:, s] * 9 / (8 + ((x - mean[s]) / scale[s]) ** 2)
            mean[s] = (weight * x).sum() / weight.sum()
            scale[s] = math.sqrt((weight * (x - mean[s]) ** 2).sum() / smoothed[:, s].sum())


@numba.njit(fastmath=True, error_model="numpy")
def refit_tuned(x: np.ndarray, mean: np.ndarray, scale: np.ndarray, a: np.ndarray) -> None:
    """The same steps with no power or logarithm per day, and no array made inside the loop."""
    n = len(x)
    weight, density, filtered, inverse = np.empty((2, n)), np.empty((2, n)), np.empty((2, n)), np.empty(n)
    last = -1e300
    for _ in range(200):
        for s in range(2):
            centre, precision = mean[s], 1 / scale[s]
            for t in range(n):
                w = 8 / (8 + ((x[t] - centre) * precision) ** 2)
                weight[s, t], density[s, t] = 1.125 * w, w**4 * math.sqrt(w) * precision
        a00, a01, a10, a11 = a[0, 0], a[0, 1], a[1, 0], a[1, 1]
        p0, p1, product, likelihood = a10 / (a01 + a10), a01 / (a01 + a10), 1.0, 0.0
        for t in range(n):
            u, v = p0 * density[0, t], p1 * density[1, t]
            inverse[t] = r = 1 / (u + v)
            product *= u + v
            if t % 16 == 15 or t == n - 1:
                likelihood, product = likelihood + math.log(product), 1.0
            filtered[0, t], filtered[1, t] = u * r, v * r
            p0, p1 = (u * a00 + v * a10) * r, (u * a01 + v * a11) * r
        if abs(likelihood - last) < 1e-4:
            return
        last = likelihood
        m00, m01, m10, m11, b0, b1 = 50.0, 0.5, 0.5, 50.0, 1.0, 1.0
        for t in range(n - 2, -1, -1):
            u, v = density[0, t + 1] * inverse[t + 1] * b0, density[1, t + 1] * inverse[t + 1] * b1
            f0, f1 = filtered[0, t], filtered[1, t]
            m00, m01, m10, m11 = m00 + f0 * a00 * u, m01 + f0 * a01 * v, m10 + f1 * a10 * u, m11 + f1 * a11 * v
            b0, b1 = a00 * u + a01 * v, a10 * u + a11 * v
            filtered[0, t], filtered[1, t] = f0 * b0, f1 * b1
        a[0, 0], a[0, 1], a[1, 0], a[1, 1] = m00 / (m00 + m01), m01 / (m00 + m01), m10 / (m10 + m11), m11 / (m10 + m11)
        for s in range(2):
            days = total = first = second = 0.0
            for t in range(n):
                w = filtered[s, t] * weight[s, t]
                days, total, first, second = days + filtered[s, t], total + w, first + w * x[t], second + w * x[t] ** 2
            mean[s], scale[s] = first / total, math.sqrt((second - first * first / total) / days)


def replay(fit: Callable[..., None], returns: pd.DataFrame) -> float:
    """The refits of a live replay, which are nearly all of its cost. Gives the last index's crisis scale."""
    for column in returns:
        x = returns[column].to_numpy().copy()
        mean, scale, a = np.zeros(2), x[:504].std() * np.array([0.6, 1.6]), np.array([[0.99, 0.01], [0.03, 0.97]])
        for end in range(504, len(x), 21):
            fit(x[max(0, end - 6300):end], mean, scale, a)
    return scale.max()


def best(work: Callable[[], float]) -> dict[str, float]:
    result = work()
    times = []
    while len(times) < 3 or sum(times) < 2:
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return {"seconds": min(times), "result": result}


def main(file: str) -> None:
    returns = pd.read_csv(file)
    rows = np.random.default_rng(0).normal(0, 0.01, (POOL_SIZES.sum(), FUNDS))
    percent = 100 * returns["stock"].to_numpy()
    print(json.dumps({
        "grid-numpy": best(lambda: grid(paths_numpy, rows)[0][1][0]),
        "grid-numba": best(lambda: grid(paths_numba, rows)[0][1][0]),
        "grid-numba-tuned": best(lambda: grid(paths_numba_tuned, rows)[0][1][0]),
        "fit-statsmodels": best(
            lambda: MarkovRegression(percent, 2, switching_variance=True).fit().llf + len(percent) * math.log(100)),
        "replay-numba": best(lambda: replay(refit, returns)),
        "replay-numba-tuned": best(lambda: replay(refit_tuned, returns)),
    }))


if __name__ == "__main__":
    main(sys.argv[1])
