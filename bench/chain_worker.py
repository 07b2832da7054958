"""A peer's side of the race over chains of edits: chain_worker.py highs|clp PASSES.

The input is a model as highs_resolve.py reads it, and then a line [kind, cost, lower, upper, indices, values] for each
edit. It prints the mean seconds of an edit and its solve in the fastest pass, and then each optimum.
An edit is prepared as a call with its arguments beforehand, so that converting them is not timed.
"""
import ctypes as C
import json
import sys
from functools import partial

from highs_resolve import read_model
from native_worker import Clp, Highs, timed


class HighsChain:
    def __init__(self, lines):
        core = Highs().core
        self.optimal = core.HighsModelStatus.kOptimal
        self.highs = core._Highs()
        for option in ("output_flag", False), ("threads", 1), ("solver", "simplex"):
            self.highs.setOptionValue(*option)
        self.highs.passModel(read_model(core, lines))
        self.highs.run()

    def prepare(self, kind, cost, lower, upper, indices, values):
        import numpy  # HiGHS's binding needs it, and CLP's does not.
        entries = len(indices), numpy.array(indices, numpy.int32), numpy.array(values, float)
        if kind == "BOUND":
            return partial(self.highs.changeColBounds, indices[0], lower, upper)
        if kind == "COST":
            return partial(self.highs.changeColCost, indices[0], cost)
        if kind == "ROW":
            return partial(self.highs.addRow, lower, upper, *entries)
        return partial(self.highs.addCol, cost, lower, upper, *entries)

    def solve(self, kind):
        self.highs.run()
        return self.highs.getObjectiveValue() if self.highs.getModelStatus() == self.optimal else "NaN"


def ints(numbers):
    return (C.c_int * len(numbers))(*numbers)


def doubles(numbers):
    """CLP's infinity is the largest double."""
    return (C.c_double * len(numbers))(*(max(-sys.float_info.max, min(x, sys.float_info.max)) for x in numbers))


class ClpChain:
    def __init__(self, lines):
        (maximise, self.constant), starts, rows, values, costs, lower, upper, row_lower, row_upper = lines
        self.lib = lib = Clp().lib
        lib.Clp_columnUpper.restype = lib.Clp_objective.restype = C.POINTER(C.c_double)
        self.model = C.c_void_p(lib.Clp_newModel())
        lib.Clp_setLogLevel(self.model, 0)
        lib.Clp_loadProblem(self.model, len(costs), len(row_lower), ints(starts), ints(rows),
                            *map(doubles, (values, lower, upper, costs, row_lower, row_upper)))
        lib.Clp_setOptimizationDirection(self.model, C.c_double(-1 if maximise else 1))
        lib.Clp_initialDualSolve(self.model)

    def prepare(self, kind, cost, lower, upper, indices, values):
        lib, model = self.lib, self.model
        if kind in ("BOUND", "COST"):
            array, number = (lib.Clp_columnUpper, upper) if kind == "BOUND" else (lib.Clp_objective, cost)
            return lambda: array(model).__setitem__(indices[0], number)
        bounds, entries = (doubles([lower]), doubles([upper])), (ints([0, len(indices)]), ints(indices), doubles(values))
        if kind == "ROW":
            return partial(lib.Clp_addRows, model, 1, *bounds, *entries)
        return partial(lib.Clp_addColumns, model, 1, *bounds, doubles([cost]), *entries)

    def solve(self, kind):
        """A bound or a row leaves the basis dual feasible, and a cost or a column primal feasible."""
        (self.lib.Clp_dual if kind in ("BOUND", "ROW") else self.lib.Clp_primal)(self.model, 0)
        return "NaN" if self.lib.Clp_status(self.model) else self.lib.Clp_objectiveValue(self.model) + self.constant


def one_pass(peer, edits):
    calls = [(peer.prepare(*edit), edit[0]) for edit in edits]
    optima = []

    def replay():
        for call, kind in calls:
            call()
            optima.append(peer.solve(kind))

    return timed(replay)[1] / len(edits), optima


def main():
    lines = [json.loads(line) for line in sys.stdin]
    peer = {"highs": HighsChain, "clp": ClpChain}[sys.argv[1]]
    passes = [one_pass(peer(lines[:9]), lines[9:]) for _ in range(int(sys.argv[2]))]
    seconds, optima = min(passes, key=lambda result: result[0])
    print(seconds, *optima, sep="\n")


if __name__ == "__main__":
    main()
