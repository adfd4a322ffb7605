"""Labels the synthetic example with a textbook version of the default detector, in NumPy.

It shares no code with Regimewatch: scaled forward and backward passes, plain expectation-maximisation with no
acceleration, and a far tighter stopping rule. It follows docs/method.md alone. From the root of the checkout:

    python3 apps/cli/src/test/resources/io/regimewatch/cli/analysis/detector-oracle.py \
        > apps/cli/src/test/resources/io/regimewatch/cli/analysis/detector-oracle.csv
"""

import csv

import numpy as np

DEGREES, WARM_UP, REFIT_EVERY, STAY, LEAVE = 8, 504, 21, 50, 0.5


def densities(returns, mean, scale):
    z = (returns[:, None] - mean) / scale
    return (1 + z * z / DEGREES) ** (-(DEGREES + 1) / 2) / scale


def forward(density, matrix):
    """Each day's filtered probabilities, starting from the stationary ones, and each day's normalising sum."""
    (p00, p01), (p10, p11) = matrix.tolist()
    calm, crisis = p10 / (p01 + p10), p01 / (p01 + p10)
    filtered, sums = [], []
    for of_calm, of_crisis in density.tolist():
        total = calm * of_calm + crisis * of_crisis
        calm, crisis = calm * of_calm / total, crisis * of_crisis / total
        filtered.append((calm, crisis))
        sums.append(total)
        calm, crisis = calm * p00 + crisis * p10, calm * p01 + crisis * p11
    return np.array(filtered), np.array(sums)


def backward(scaled, matrix):
    (p00, p01), (p10, p11) = matrix.tolist()
    beta = [(1.0, 1.0)]
    for of_calm, of_crisis in scaled[:0:-1].tolist():
        calm, crisis = of_calm * beta[-1][0], of_crisis * beta[-1][1]
        beta.append((p00 * calm + p01 * crisis, p10 * calm + p11 * crisis))
    return np.array(beta[::-1])


def fit(returns, mean, scale, matrix):
    last = -np.inf
    for _ in range(2000):
        density = densities(returns, mean, scale)
        alpha, sums = forward(density, matrix)
        likelihood = np.log(sums).sum()
        if abs(likelihood - last) < 1e-6:
            break
        last = likelihood
        scaled = density / sums[:, None]
        beta = backward(scaled, matrix)
        smoothed = alpha * beta
        steps = matrix * (alpha[:-1].T @ (scaled * beta)[1:]) + [[STAY, LEAVE], [LEAVE, STAY]]
        matrix = steps / steps.sum(axis=1, keepdims=True)
        weight = smoothed * (DEGREES + 1) / (DEGREES + ((returns[:, None] - mean) / scale) ** 2)
        mean = (weight * returns[:, None]).sum(axis=0) / weight.sum(axis=0)
        scale = np.sqrt((weight * (returns[:, None] - mean) ** 2).sum(axis=0) / smoothed.sum(axis=0))
        scale[1] = max(scale[1], 1.35 * scale[0])
    return mean, scale, matrix


def probabilities(returns):
    """P(crisis) on each day after the warm-up, from the latest fit and the returns up to that day."""
    model = np.zeros(2), returns[:WARM_UP].std() * np.array([0.6, 1.6]), np.array([[0.99, 0.01], [0.03, 0.97]])
    live = []
    for known in range(WARM_UP, len(returns) + 1, REFIT_EVERY):
        mean, scale, matrix = model = fit(returns[:known], *model)
        filtered, _ = forward(densities(returns[: known + REFIT_EVERY - 1], mean, scale), matrix)
        live.extend(filtered[known - 1 :, 1])
    return live


with open("examples/synthetic-prices.csv", encoding="utf-8") as file:
    rows = list(csv.DictReader(line for line in file if not line.startswith("#")))
stocks, bonds = (probabilities(np.diff(np.log([float(row[name]) for row in rows]))) for name in ("Stocks", "Bonds"))
print("date,stocks,bonds")
for row, stock, bond in list(zip(rows[WARM_UP:], stocks, bonds))[::5]:
    print(f"{row['date']},{stock:.4f},{bond:.4f}")
