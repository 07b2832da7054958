"""PuLP, Pyomo and linopy must get from bin/longstep-cbc what they get from CBC. .ci/check-python runs this."""
import contextlib
import io
import logging
import os
import random
import re
import shutil
import tempfile
import unittest
from pathlib import Path
from unittest import mock

import pulp
import pyomo.environ as pyo
from pyomo.common.errors import ApplicationError

from modellers import INF, Problem, dot, with_linopy, with_pulp, with_pyomo

ROOT = Path(__file__).resolve().parents[3]
MODELLERS = with_pulp, with_pyomo, with_linopy
BANNER = "This is Longstep"
logging.disable(logging.CRITICAL)


@contextlib.contextmanager
def longstep_as_cbc():
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "cbc").symlink_to(ROOT / "bin/longstep-cbc")
        with mock.patch.dict(os.environ, PATH=os.pathsep.join([folder, str(ROOT / "bin"), os.environ["PATH"]])):
            yield


def blend(seed, maximize, integers=0):
    """Random numbers make the optimum and its duals unique. It has every kind of bound and row."""
    draw = random.Random(seed)
    bounds = [(0, INF), (-3, 4), (0, 1), (-INF, 5), (-INF, INF), (-2, 6), (0, 7), (-4, 3)]
    columns = [(round(draw.gauss(0, 5), 3), *pair, j < integers) for j, pair in enumerate(bounds)]
    rows = []
    for sign, slack in ("<=", 2), (">=", -2), ("==", 0), ("<=", 1):
        coefficients = [round(draw.gauss(0, 2), 3) for _ in columns]
        rows.append((coefficients, sign, round(sum(coefficients) + slack, 3)))
    for j, sign, rhs in (0, "<=", 20.5), (3, ">=", -20.5), (4, "<=", 20.5), (4, ">=", -20.5):
        rows.append(([1 if k == j else 0.01 for k in range(len(columns))], sign, rhs))
    return Problem(maximize, columns, rows)


def market_split(may_miss, maximize=False):
    """Binaries that are to halve six sums: no solver finishes this. If they may miss, any choice is a point."""
    draw, items, sums = random.Random(1), 50, 6
    misses = 2 * sums if may_miss else 0
    sign = -1 if maximize else 1
    columns = [(sign * 0.001, 0, 1, True)] * items + [(sign, 0, INF, False)] * misses
    rows = []
    for i in range(sums):
        weights = [draw.randrange(1, 100) for _ in range(items)]
        rows.append((weights + [(k == i) - (k == sums + i) for k in range(misses)], "==", sum(weights) // 2))
    return Problem(maximize, columns, rows)


def objective(problem, answer):
    return dot([column[0] for column in problem.columns], answer.values)


class AgainstCbc(unittest.TestCase):
    def ours(self, solve, problem, *arguments, **settings):
        with longstep_as_cbc():
            answer = solve(problem, *arguments, **settings)
        self.assertIn(BANNER, answer.log)
        return answer

    def both(self, solve, problem, *arguments, **settings):
        theirs = solve(problem, *arguments, **settings)
        self.assertIn("Welcome to the CBC", theirs.log)
        ours = self.ours(solve, problem, *arguments, **settings)
        self.assertEqual(theirs.status, ours.status, ours.log)
        return theirs, ours

    def assert_close(self, expected, actual):
        """CBC prints eight digits."""
        self.assertEqual(len(expected), len(actual))
        for one, other in zip(expected, actual):
            self.assertAlmostEqual(one, other, delta=1e-6 * max(1, abs(one)), msg=f"{expected} {actual}")

    def assert_same_optimum(self, solve, problem, *arguments, **settings):
        theirs, ours = self.both(solve, problem, *arguments, **settings)
        self.assertEqual(len(problem.columns), len(ours.values), ours.log)
        self.assertTrue(any(ours.duals))
        self.assert_close(theirs.values, ours.values)
        self.assert_close(theirs.duals, ours.duals)
        self.assert_close(theirs.reduced_costs, ours.reduced_costs)
        self.assert_close([objective(problem, ours)] * len(theirs.bounds), ours.bounds)
        return ours

    def assert_feasible(self, problem, answer):
        for (_, lower, upper, integer), value in zip(problem.columns, answer.values, strict=True):
            self.assertTrue(lower <= value <= upper and (not integer or value == round(value)), value)
        self.assert_close([row[2] for row in problem.rows], [dot(row[0], answer.values) for row in problem.rows])

    def test_values_duals_and_reduced_costs(self):
        for solve in MODELLERS:
            for seed, (maximize, integers) in enumerate([(False, 0), (True, 0), (False, 4), (True, 5)]):
                with self.subTest(solve.__name__, maximize=maximize, integers=integers):
                    answer = self.assert_same_optimum(solve, blend(seed, maximize, integers))
                    self.assertEqual([round(value) for value in answer.values[:integers]], answer.values[:integers])

    def test_infeasible_and_unbounded(self):
        for solve in MODELLERS:
            for integer in False, True:
                columns = [(1, 0, INF, integer), (2, 0, INF, False)]
                for rows in [([1, 1], "<=", 1), ([1, 2], ">=", 3)], [([1, -1], "<=", 1), ([1, 2], ">=", 3)]:
                    with self.subTest(solve.__name__, integer=integer, rows=rows):
                        self.assertEqual([], self.both(solve, Problem(True, columns, rows))[1].values)

    def test_no_whole_point(self):
        problem = Problem(False, [(1, 0, 9, True), (1, 0, 9, True)], [([2, 4], "==", 7)])
        for solve in MODELLERS:
            with self.subTest(solve.__name__):
                self.assertTrue(self.ours(solve, problem).status.lower().startswith("infeasible"))

    def test_a_time_limit_with_a_point(self):
        limits = {with_pulp: dict(timeLimit=2), with_pyomo: dict(keywords={"sec": 2}), with_linopy: dict(sec=2)}
        for solve, maximize in (with_pulp, True), (with_pyomo, False), (with_pyomo, True), (with_linopy, False):
            with self.subTest(solve.__name__, maximize=maximize):
                problem = market_split(True, maximize)
                theirs, ours = self.both(solve, problem, **limits[solve])
                self.assertIn("Stopped on time", ours.log)
                if theirs.values:
                    self.assert_feasible(problem, ours)
                if theirs.bounds:
                    self.assertLess(*ours.bounds)
                    self.assert_close([objective(problem, ours)], [ours.bounds[0 if maximize else 1]])

    def test_a_time_limit_without_a_point(self):
        for solve in MODELLERS:
            with self.subTest(solve.__name__):
                self.assertEqual([], self.both(solve, market_split(False), {"sec": 0.5})[1].values)

    def test_a_stopped_linear_solve_passes_for_no_answer(self):
        for solve in MODELLERS:
            with self.subTest(solve.__name__):
                answer = self.ours(solve, blend(0, False), {"sec": 0})
                self.assertEqual([], answer.values, answer.status)

    def test_gaps_and_a_node_limit(self):
        problem = market_split(True)
        self.assert_feasible(problem, self.both(with_pulp, problem, gapAbs=1e6)[1])
        self.assert_feasible(problem, self.both(with_pulp, problem, maxNodes=50)[1])
        answer = self.both(with_pyomo, problem, {"ratioGap": 0.99999})[1]
        self.assertIn("within gap tolerance", answer.log)
        self.assertLess(*answer.bounds)

    def test_a_start(self):
        problem = market_split(True)
        items = [j % 2 for j in range(50)]
        misses = [rhs - dot(weights, items) for weights, _, rhs in problem.rows]
        start = items + [max(0, miss) for miss in misses] + [max(0, -miss) for miss in misses]
        for solve in with_pulp, with_pyomo:
            with self.subTest(solve.__name__):
                self.assert_close(start, self.ours(solve, problem, {"maxIt": 0}, start=start).values)

    def test_the_relaxation_and_the_other_settings_of_pulp(self):
        problem = blend(3, True, 5)
        relaxed = self.assert_same_optimum(with_pulp, problem, mip=False)
        whole = self.assert_same_optimum(with_pulp, problem, cuts=True, presolve=False, strong=5, threads=1, gapRel=0)
        self.assertGreater(objective(problem, relaxed), objective(problem, whole))
        self.assertIn("warning: -gomory on", whole.log)

    def test_a_basis(self):
        with tempfile.TemporaryDirectory() as folder:
            basis = Path(folder, "basis.bas")
            cold = self.ours(with_linopy, blend(0, False), basis_fn=basis)
            warm = self.ours(with_linopy, blend(0, False), warmstart_fn=basis)
        self.assert_close(cold.values, warm.values)
        self.assertRegex(warm.log, r"Total iterations: +0\n")

    def test_an_option_that_would_change_the_answer_is_refused(self):
        problem, cutoff = blend(2, False, 4), {"cutoff": -1000}
        with longstep_as_cbc():
            self.assertRaises(pulp.PulpSolverError, with_pulp, problem, cutoff)
            self.assertRaises(ApplicationError, with_pyomo, problem, cutoff)
            answer = with_linopy(problem, cutoff)
        self.assertEqual("unknown", answer.status)
        self.assertIn("-cutoff is no option", answer.log)

    def test_the_probes_of_pyomo(self):
        with longstep_as_cbc():
            solver = pyo.SolverFactory("cbc", executable=shutil.which("cbc"))
            self.assertEqual((2, 10, 10, 0), solver.version())
            self.assertFalse(solver._compiled_with_asl())

    def test_the_manual(self):
        examples = re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.DOTALL)
        self.assertEqual(3, len(examples))
        for example in examples:
            with longstep_as_cbc(), contextlib.redirect_stdout(io.StringIO()) as printed:
                exec(example, {})
            self.assertEqual(re.findall(r"print\(.*# (.*)", example), printed.getvalue().splitlines())
