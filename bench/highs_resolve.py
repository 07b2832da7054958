"""HiGHS's side of the re-solve race: highs_resolve.py PASSES.

Each line of input is a JSON list: [maximise, constant]; the matrix's starts, rows and values; the costs; the columns'
and the rows' lower and upper bounds; and then one line for each round, of [kind, index, first, second] changes.
It prints, for the fastest pass, the mean seconds and iterations of a re-solve and then each round's optimum.
"""
import json
import sys

from native_worker import Highs, timed


def read_model(core, lines):
    lp = core.HighsLp()
    maximise, lp.offset_ = lines[0]
    lp.sense_ = core.ObjSense.kMaximize if maximise else core.ObjSense.kMinimize
    lp.num_col_, lp.num_row_ = len(lines[4]), len(lines[7])
    lp.a_matrix_.start_, lp.a_matrix_.index_, lp.a_matrix_.value_ = lines[1:4]
    lp.col_cost_, lp.col_lower_, lp.col_upper_, lp.row_lower_, lp.row_upper_ = lines[4:9]
    return lp


def one_pass(core, lp, rounds):
    solver = core._Highs()
    solver.setOptionValue("output_flag", False)
    solver.setOptionValue("threads", 1)
    solver.passModel(lp)
    solver.run()
    seconds, iterations, objectives = 0, 0, []
    for changes in rounds:
        for kind, index, first, second in changes:
            if kind == "COST":
                solver.changeColCost(index, first)
            else:
                (solver.changeColBounds if kind == "COLUMN" else solver.changeRowBounds)(index, first, second)
        seconds += timed(solver.run)[1]
        info = solver.getInfo()
        iterations += info.simplex_iteration_count
        objectives.append(info.objective_function_value if solver.getModelStatus().name == "kOptimal" else "NaN")
    return seconds / len(rounds), iterations / len(rounds), objectives


def main():
    lines = [json.loads(line) for line in sys.stdin]
    core = Highs().core
    lp = read_model(core, lines)
    seconds, iterations, objectives = min(one_pass(core, lp, lines[9:]) for _ in range(int(sys.argv[1])))
    print(seconds, iterations, *objectives, sep="\n")


if __name__ == "__main__":
    main()
