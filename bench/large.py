#!/usr/bin/env python3
"""Write a model of millions of nonzeros, of a kind that users solve, as free MPS on standard output.

    large.py energy 8760 > energy.mps

The number is the size; the sizes below give two to four million nonzeros, and a tenth of each about a tenth as many.
    energy 8760       hours of a 24-bus power system with investment, storage and transmission
    transport 1000000 arcs of an optimal transport between two point clouds
    recourse 8000     scenarios of a two-stage capacity plan
    commodity 200     commodities that share the arcs of a road grid
    quantile 100000   observations of a median regression on sparse features
    cover 300000      columns of a crew-scheduling relaxation
"""
import sys

import numpy as np
from scipy import sparse

INF = np.inf


class Builder:
    """Columns and rows come in blocks, and are known by arrays of their numbers."""

    def __init__(self):
        self.column_blocks, self.row_blocks, self.entries = [], [], []

    @staticmethod
    def _add(blocks, shape, *numbers):
        first = sum(len(block[0]) for block in blocks)
        blocks.append([np.broadcast_to(np.asarray(n, float), shape).ravel() for n in numbers])
        return first + np.arange(np.prod(shape)).reshape(shape)

    def columns(self, shape, cost=0, upper=INF, lower=0):
        return self._add(self.column_blocks, shape, cost, lower, upper)

    def rows(self, shape, kind, side=0):
        return self._add(self.row_blocks, shape, "ELG".index(kind), side)

    def put(self, rows, columns, values=1):
        self.entries.append([part.ravel() for part in np.broadcast_arrays(rows, columns, values)])

    def lines(self, name):
        cost, lower, upper = map(np.concatenate, zip(*self.column_blocks))
        kind, side = map(np.concatenate, zip(*self.row_blocks))
        rows, columns, values = map(np.concatenate, zip(*self.entries))
        matrix = sparse.csc_matrix((values.astype(float), (rows, columns)), shape=(len(kind), len(cost)))
        matrix.eliminate_zeros()
        start, index, value = matrix.indptr.tolist(), matrix.indices.tolist(), matrix.data.tolist()
        yield f"NAME {name}\nROWS\n N cost\n"
        yield from (f" {'ELG'[int(k)]} r{i}\n" for i, k in enumerate(kind.tolist()))
        yield "COLUMNS\n"
        for j, c in enumerate(cost.tolist()):
            yield f" x{j} cost {c:.8g}\n"
            yield from (f" x{j} r{index[e]} {value[e]:.8g}\n" for e in range(start[j], start[j + 1]))
        yield "RHS\n"
        yield from (f" rhs r{i} {side[i]:.8g}\n" for i in np.flatnonzero(side))
        yield "BOUNDS\n"
        yield from (f" LO bnd x{j} {lower[j]:.8g}\n" if lower[j] > -INF else f" MI bnd x{j}\n" for j in np.flatnonzero(lower))
        yield from (f" UP bnd x{j} {upper[j]:.8g}\n" for j in np.flatnonzero(upper < INF))
        yield "ENDATA\n"


def energy(lp, hours, random, buses=24):
    shape, hour, year = (hours, buses), np.arange(hours)[:, None], hours / 8760
    load = random.uniform(50, 500, buses) * (1 + 0.25 * np.sin((hour - 9) * np.pi / 12) + random.normal(0, 0.03, shape))
    balance = lp.rows(shape, "E", load)
    weather = np.repeat(random.beta(2, 3, (hours // 12 + 1, buses)), 12, axis=0)[:hours]
    sun = np.maximum(0, np.sin((hour - 6) * np.pi / 12)).round(6) * random.uniform(0.4, 1, shape)
    for yearly, running, available in (45e3, 0.01, sun), (110e3, 0.02, weather), (60e3, 95, np.ones(shape)):
        capacity = lp.columns(buses, year * yearly * random.uniform(0.9, 1.1, buses))
        output, limit = lp.columns(shape, running * random.uniform(0.9, 1.1, buses)), lp.rows(shape, "L")
        lp.put(balance, output), lp.put(limit, output), lp.put(limit, capacity, -available.round(3))
    size = lp.columns(buses, year * 12e3)
    charge, discharge, stock = lp.columns(shape, 0.01), lp.columns(shape, 0.01), lp.columns(shape)
    carry, full = lp.rows(shape, "E"), lp.rows(shape, "L")
    lp.put(balance, charge, -1), lp.put(balance, discharge), lp.put(full, stock), lp.put(full, size, -1)
    lp.put(carry, stock), lp.put(carry, np.roll(stock, 1, axis=0), -1), lp.put(carry, charge, -0.95), lp.put(carry, discharge, 1.05)
    rating = random.uniform(50, 300, buses)
    flow = lp.columns(shape, 0, rating, -rating)
    lp.put(balance, flow, -1), lp.put(np.roll(balance, 1, axis=1), flow)


def transport(lp, arcs, random):
    n = round(arcs**0.5)
    sources, sinks, supply = random.random((n, 1, 2)), random.random((1, n, 2)), random.integers(1, 100, n)
    flow = lp.columns((n, n), ((sources - sinks) ** 2).sum(axis=2))
    lp.put(lp.rows(n, "E", supply)[:, None], flow), lp.put(lp.rows(n, "E", random.permutation(supply))[None, :], flow)


def recourse(lp, scenarios, random, plants=20, markets=40, reach=4):
    capacity = lp.columns(plants, random.uniform(5, 9, plants))
    source = np.array([random.choice(plants, reach, replace=False) for _ in range(markets)])
    ship = lp.columns((scenarios, markets, reach), random.uniform(1, 6, (markets, reach)) / scenarios)
    demand = lp.rows((scenarios, markets), "G", random.gamma(4, 10, (scenarios, markets)).round(1))
    limit = lp.rows((scenarios, plants), "L")
    lp.put(demand[:, :, None], ship), lp.put(demand, lp.columns((scenarios, markets), 40 / scenarios))
    lp.put(limit[:, source], ship), lp.put(limit, capacity, -random.uniform(0.7, 1, (scenarios, plants)).round(2))


def commodity(lp, count, random, width=30):
    node = np.arange(width * width).reshape(width, width)
    one, other = np.r_[node[:, :-1].ravel(), node[:-1].ravel()], np.r_[node[:, 1:].ravel(), node[1:].ravel()]
    tail, head = np.r_[one, other], np.r_[other, one]
    ends, amount = np.array([random.choice(node.size, 2, replace=False) for _ in range(count)]), random.integers(5, 30, count)
    supply = np.zeros((count, node.size))
    supply[np.arange(count), ends[:, 0]], supply[np.arange(count), ends[:, 1]] = amount, -amount
    balance = lp.rows(supply.shape, "E", supply)
    flow, unmet = lp.columns((count, len(tail)), random.integers(1, 20, len(tail))), lp.columns(count, 2000)
    lp.put(balance[:, tail], flow), lp.put(balance[:, head], flow, -1)
    lp.put(balance[np.arange(count), ends[:, 0]], unmet), lp.put(balance[np.arange(count), ends[:, 1]], unmet, -1)
    lp.put(lp.rows(len(tail), "L", random.integers(count // 8 + 5, count // 2 + 10, len(tail))), flow)


def quantile(lp, observations, random, features=500, seen=20):
    which, value = random.integers(0, features, (observations, seen)), random.normal(0, 1, (observations, seen)).round(3)
    response = (value * random.normal(0, 1, features)[which]).sum(axis=1) + random.standard_t(3, observations)
    fit = lp.rows(observations, "E", response)
    lp.put(fit[:, None], lp.columns(features, 0, INF, -INF)[which], value)
    lp.put(fit, lp.columns(observations, 0.5)), lp.put(fit, lp.columns(observations, 0.5), -1)


def cover(lp, duties, random, legs=8):
    trips = 1500
    covered = (random.integers(0, trips, (duties, 1)) + random.integers(1, 40, (duties, legs)).cumsum(axis=1)) % trips
    lp.put(lp.rows(trips, "G", 1)[covered], lp.columns(duties, random.integers(100, 200, duties), 1)[:, None])


if __name__ == "__main__":
    kinds = {kind.__name__: kind for kind in (energy, transport, recourse, commodity, quantile, cover)}
    if len(sys.argv) < 3 or sys.argv[1] not in kinds:
        sys.exit(__doc__)
    builder = Builder()
    kinds[sys.argv[1]](builder, int(sys.argv[2]), np.random.default_rng(int(sys.argv[3]) if len(sys.argv) > 3 else 1))
    sys.stdout.writelines(builder.lines(sys.argv[1]))
