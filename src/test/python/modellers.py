"""Solves one description of a model through each modeller, with whatever program is called cbc on the PATH."""
import contextlib
import shutil
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

import linopy
import pulp
import pyomo.environ as pyo

INF = float("inf")


@dataclass
class Problem:
    """A column is (cost, lower, upper, is integer), and a row is (coefficients, relation, right-hand side)."""

    maximize: bool
    columns: list
    rows: list


@dataclass
class Answer:
    """The status is in the modeller's own words. A list is empty where the modeller has no such numbers."""

    status: str
    log: str
    values: list = field(default_factory=list)
    duals: list = field(default_factory=list)
    reduced_costs: list = field(default_factory=list)
    bounds: list = field(default_factory=list)


@contextlib.contextmanager
def log_file():
    with tempfile.TemporaryDirectory() as folder:
        yield Path(folder, "log")


def finite(bound):
    return bound if abs(bound) < INF else None


def dot(coefficients, variables):
    terms = [coefficient * variable for coefficient, variable in zip(coefficients, variables)]
    return sum(terms[1:], terms[0])


def relation(row, variables):
    coefficients, sign, rhs = row
    left = dot(coefficients, variables)
    return left <= rhs if sign == "<=" else left >= rhs if sign == ">=" else left == rhs


def with_pulp(problem, keywords=None, start=None, **settings):
    model = pulp.LpProblem("test", pulp.LpMaximize if problem.maximize else pulp.LpMinimize)
    x = [
        model.add_variable(f"x{j}", finite(lower), finite(upper), "Integer" if integer else "Continuous")
        for j, (_, lower, upper, integer) in enumerate(problem.columns)
    ]
    model += dot([column[0] for column in problem.columns], x)
    rows = [relation(row, x) for row in problem.rows]
    for row in rows:
        model += row
    for variable, value in zip(x, start or []):
        variable.setInitialValue(value)
    options = [f"{keyword} {value}" for keyword, value in (keywords or {}).items()]
    with log_file() as log:
        settings.update(msg=False, logPath=str(log), options=options, warmStart=bool(start))
        model.solve(pulp.COIN_CMD(path=shutil.which("cbc"), **settings))
        answer = Answer(f"{pulp.LpStatus[model.status]}, {pulp.LpSolution[model.sol_status]}", log.read_text())
    if model.status == pulp.LpStatusOptimal:
        answer.values = [variable.value() for variable in x]
        answer.duals = [row.pi for row in rows]
        answer.reduced_costs = [variable.dj for variable in x]
    return answer


def with_pyomo(problem, keywords=None, start=None, **settings):
    model = pyo.ConcreteModel()
    model.x = pyo.VarList()
    x = [model.x.add() for _ in problem.columns]
    for variable, (_, lower, upper, integer) in zip(x, problem.columns):
        variable.domain = pyo.Integers if integer else pyo.Reals
        variable.bounds = finite(lower), finite(upper)
    for variable, value in zip(x, start or []):
        variable.value = value
    sense = pyo.maximize if problem.maximize else pyo.minimize
    model.objective = pyo.Objective(expr=dot([column[0] for column in problem.columns], x), sense=sense)
    model.rows = pyo.ConstraintList()
    rows = [model.rows.add(relation(row, x)) for row in problem.rows]
    model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    model.rc = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    solver = pyo.SolverFactory("cbc", executable=shutil.which("cbc"))
    with log_file() as log:
        results = solver.solve(
            model, options=keywords or {}, warmstart=bool(start), load_solutions=False, logfile=str(log), **settings
        )
        answer = Answer(str(results.solver.termination_condition), log.read_text())
    if answer.status in ("optimal", "maxTimeLimit", "maxEvaluations", "maxIterations"):
        model.solutions.load_from(results)
        answer.values = [variable.value for variable in x]
        answer.duals = [model.dual[row] for row in rows]
        answer.reduced_costs = [model.rc[variable] for variable in x]
        answer.bounds = [results.problem.lower_bound, results.problem.upper_bound]
    return answer


def with_linopy(problem, keywords=None, **settings):
    model = linopy.Model()
    x = [
        model.add_variables(lower, upper, integer=integer, name=f"x{j}")
        for j, (_, lower, upper, integer) in enumerate(problem.columns)
    ]
    rows = [model.add_constraints(relation(row, x)) for row in problem.rows]
    model.add_objective(dot([column[0] for column in problem.columns], x), sense="max" if problem.maximize else "min")
    with log_file() as log:
        _, condition = model.solve("cbc", log_fn=log, **settings, **(keywords or {}))
        answer = Answer(condition, log.read_text())
    if condition == "optimal":
        answer.values = [float(variable.solution) for variable in x]
        answer.duals = [float(model.constraints[row.name].dual) for row in rows]
        answer.bounds = [model.objective.value] * 2
    return answer
