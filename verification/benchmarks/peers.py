"""What a quant would write instead, each plainly and with the hot loop tuned.

Usage: peers.py RETURNS.csv, a file of daily log returns with the columns stock and bond, and each
day's regime and confirmed flag.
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


@numba.njit(parallel=True, fastmath=True)
def flagged_paths(cumulative: np.ndarray, rows: np.ndarray, starts: np.ndarray, sizes: np.ndarray, turns: np.ndarray) -> np.ndarray:
    """The tuned loop under the defaults: a flag on top of the regimes, eight pools, a lag of two days and a cost."""
    sums = np.zeros((PATHS, 2, FUNDS))
    u64 = np.uint64
    for path in numba.prange(PATHS):
        state = u64(path + 1) * u64(0xD1342543DE82EF95)
        regime = flag = line = switches = 0
        for _ in range(DAYS):
            state += u64(0x9E3779B97F4A7C15)
            z = (state ^ (state >> u64(30))) * u64(0xBF58476D1CE4E5B9)
            z = (z ^ (z >> u64(27))) * u64(0x94D049BB133111EB)
            z ^= z >> u64(31)
            line = line >> 1 | flag << 3
            away = line >> 1 & 1
            switches += (line & 1) ^ away
            pool = 2 * regime + away
            day = starts[pool] + ((np.int64(z >> u64(40)) * sizes[pool]) >> 24)
            for fund in range(FUNDS):
                sums[path, away, fund] += rows[day, fund]
            u = np.int64(z & u64(0xFFFFF)) / 2.0**20
            if u > cumulative[regime, regime] or (regime > 0 and u <= cumulative[regime, regime - 1]):
                regime = int(u > cumulative[regime, 0]) + int(u > cumulative[regime, 1]) + int(u > cumulative[regime, 2])
            if np.int64(z >> u64(20) & u64(0xFFFFF)) / 2.0**20 < turns[2 * (regime & 1) + flag]:
                flag ^= 1
        sums[path, 1] += switches * math.log(0.999)
    return sums


def flagged(days: pd.DataFrame) -> Callable[[np.ndarray, np.ndarray], np.ndarray]:
    regimes, flags = days["regime"].to_numpy() - 1, days["confirmed"].to_numpy()
    sizes = np.maximum(np.bincount(2 * regimes[2:] + flags[:-2], minlength=8), 10)
    before = 2 * (regimes[1:] & 1) + flags[:-1]
    turned = np.bincount(before, flags[1:] != flags[:-1], 4) + 126 * np.array([0, 0.011, 0.012, 0.005])
    turns = turned / (np.bincount(before, minlength=4) + 126)
    return lambda cumulative, rows: flagged_paths(cumulative, rows, np.r_[0, sizes.cumsum()[:-1]], sizes, turns)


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


@numba.njit(fastmath=True)
def exchange(ordered: np.ndarray, size: int, old: float, new: float) -> int:
    """Puts a value into a sorted window in place of an old one, or at its end if that is infinite. Gives its rank."""
    hole, rank = np.searchsorted(ordered[:size], old), np.searchsorted(ordered[:size], new)
    for i in range(hole, rank, -1):
        ordered[i] = ordered[i - 1]
    for i in range(hole, rank - 1):
        ordered[i] = ordered[i + 1]
    ordered[rank - 1 if hole < rank else rank] = new
    return rank


@numba.njit
def signal(x: np.ndarray, turbulent: np.ndarray) -> np.ndarray:
    """Each day's flag, gap, percentile, drawdown, two VaRs and two chances of a fall."""
    n, window = len(x), 2520
    out, prices, variances, ratios = np.zeros((n, 8)), np.exp(x.cumsum()), np.empty(n), np.empty(n)
    by_variance, by_ratio = np.empty(window + 1), np.empty(window + 1)
    squares = trend = flag = high = 0.0
    v = max(x[0] ** 2, 1e-8)
    for t in range(n):
        size = min(t, window)
        squares += x[t] ** 2 - (x[t - window] ** 2 if t >= window else 0)
        trend += prices[t] - (prices[t - 200] if t >= 200 else 0)
        long = max(squares / min(t + 1, window), 1e-8)
        ratios[t] = x[t] / math.sqrt(v)
        variances[t] = v = 0.02 * long + (0.02 + 0.12 * (x[t] < 0)) * x[t] ** 2 + 0.9 * v
        rank = exchange(by_variance, size, variances[t - window] if t >= window else 1e300, v)
        exchange(by_ratio, size, ratios[t - window] if t >= window else 1e300, ratios[t])
        high = prices[t - 251:t + 1].max() if t >= 252 and prices[t - 252] == high else max(high, prices[t])
        gap, width = prices[t] * min(t + 1, 200) / trend - 1, 0.2 * math.sqrt(252 * long)
        flag = 0.0 if gap > width else 1.0 if turbulent[t] and gap < -width else flag
        out[t, 0], out[t, 1], out[t, 2], out[t, 3] = flag, gap, rank / (size + 1), 1 - prices[t] / high
        out[t, 4], out[t, 5] = -by_ratio[size // 100] * math.sqrt(v), -by_ratio[size // 20] * math.sqrt(v)
        for column, days, decay, a, b in ((6, 21, 17.29, 1.35, 2.2), (7, 63, 36.0, 1.25, 1.65)):
            out[t, column] = 1 / (1 + math.exp(a - b * math.log(math.sqrt(days * long + (v - long) * decay) / 0.10536)))
    return out


def replay(fit: Callable[..., None], returns: pd.DataFrame) -> float:
    """The refits and the signals of a live replay. Gives the last index's crisis scale."""
    for bit, column in ((1, "stock"), (2, "bond")):
        x = returns[column].to_numpy().copy()
        signal(x, (returns["regime"].to_numpy() - 1 & bit) > 0)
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
    all_rows = np.random.default_rng(0).normal(0, 0.01, (len(returns) + 80, FUNDS))
    percent = 100 * returns["stock"].to_numpy()
    print(json.dumps({
        "published-numpy": best(lambda: grid(paths_numpy, rows)[0][1][0]),
        "published-numba": best(lambda: grid(paths_numba, rows)[0][1][0]),
        "published-numba-tuned": best(lambda: grid(paths_numba_tuned, rows)[0][1][0]),
        "grid-numba-tuned": best(lambda: grid(flagged(returns), all_rows)[0][1][0]),
        "fit-statsmodels": best(
            lambda: MarkovRegression(percent, 2, switching_variance=True).fit().llf + len(percent) * math.log(100)),
        "replay-numba": best(lambda: replay(refit, returns)),
        "replay-numba-tuned": best(lambda: replay(refit_tuned, returns)),
    }))


if __name__ == "__main__":
    main(sys.argv[1])
