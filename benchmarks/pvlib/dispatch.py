"""Times a year's dispatch in HiGHS and in Sunrow, and checks that they agree.

Usage: python3 dispatch.py benchmarks.jar
It needs SciPy 1.9 or newer, which includes HiGHS.

HiGHS gets every advantage: its matrices are built beforehand, and it solves the linear programme,
without the binaries that would forbid charging and discharging in one hour.
"""

import json
import statistics
import sys
import time
from typing import Any

import numpy as np
from scipy import optimize, sparse

from jmh import java, sunrow_microseconds

ROUNDS = 3

# The share of the revenue by which the two may differ. With imports, the linear programme earns a
# little more, by charging and discharging at once at negative prices.
TOLERANCES = {"perfect": 1e-7, "importing": 1e-3}


def highs(case: dict[str, Any]) -> tuple[float, float]:
    """The highest revenue, and the microseconds of CPU time taken to find it."""
    prices, generation_mw = np.array(case["prices"]), np.array(case["generation"]) / 1000
    hours = len(prices)
    same_hour, hour_before = sparse.eye(hours), sparse.eye(hours, k=-1)

    # Each hour has four variables: the generation used, the charge, the discharge and the level.
    meter = sparse.kron([[1, -1, 1, 0]], same_hour, format="csr")
    flows = [[0, case["charge_efficiency"], -1 / case["discharge_efficiency"], -1]]
    store = sparse.kron(flows, same_hour, format="csr")
    store += sparse.kron([[0, 0, 0, 1]], hour_before, format="csr")
    limits = [
        optimize.LinearConstraint(meter, -case["import"] / 1000, case["export"] / 1000),
        optimize.LinearConstraint(store, 0, 0),
    ]
    sizes = np.repeat([case["power"], case["power"], case["store"]], hours) / 1000
    bounds = optimize.Bounds(0, np.concatenate([generation_mw, sizes]))
    costs = -(meter.T @ prices)
    start = time.process_time()
    best = optimize.milp(costs, constraints=limits, bounds=bounds)
    return -best.fun, 1e6 * (time.process_time() - start)


def compare(jar: str, name: str, case: dict[str, Any]) -> None:
    revenue, _ = highs(case)
    print(f"{name}: Sunrow earns {case['revenue']:,.0f}, HiGHS {revenue:,.0f}")
    if not abs(case["revenue"] / revenue - 1) < TOLERANCES[name]:
        sys.exit("The two disagree, so their times cannot be compared.")
    ratios = []
    for _ in range(ROUNDS):
        ours, (_, theirs) = sunrow_microseconds(jar, [f"DispatchBenchmark.{name}"]), highs(case)
        ratios.append(theirs / ours)
        print(f"Sunrow {ours:.0f} µs, HiGHS {theirs:.0f} µs")
    print(f"Median ratio: {statistics.median(ratios):.0f}")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    cases = json.loads(java("-cp", sys.argv[1], "io.github.sunrow.benchmarks.DispatchBenchmark"))
    for case_name in TOLERANCES:
        compare(sys.argv[1], case_name, cases[case_name])
