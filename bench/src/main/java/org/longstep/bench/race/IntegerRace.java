package org.longstep.bench.race;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.longstep.IntegerSolver;
import org.longstep.internal.flags.Arguments;
import org.longstep.internal.flags.Flag;
import org.longstep.internal.flags.FlagHelp;
import org.longstep.io.ModelReader;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;

/**
 * Times Longstep and ojAlgo on integer models: once each, in this JVM, on one thread and to a relative gap of 1e-4. It
 * prints a line for each solve, with tabs between the fields.
 */
public final class IntegerRace {
    private static final double GAP = 1e-4;
    private static final Flag TIME_LIMIT = new Flag("--time-limit", "SECONDS", "for each solve (default 20)");
    private static final Flag SOLVER = new Flag("--solver", "longstep|ojalgo", "time this one alone");
    private static final List<Flag> FLAGS = List.of(TIME_LIMIT, SOLVER);

    private IntegerRace() {}

    public static void main(String[] words) throws IOException {
        if (words.length == 0 || List.of(words).contains("--help")) {
            System.out.print("Usage: bench/run integer MODEL... [FLAGS]\n" + FlagHelp.of(FLAGS));
            return;
        }
        Arguments arguments = new Arguments(List.of(words), FLAGS);
        double limit = arguments.number(TIME_LIMIT, 20);
        String chosen = arguments.text(SOLVER);
        System.out.println("model\tsolver\tstatus\tobjective\tseconds");
        for (String file : arguments.operands()) {
            Model model = ModelReader.read(Path.of(file)).model();
            for (String solver : chosen == null ? SOLVER.choices() : List.of(chosen)) {
                Outcome outcome = solver.equals("ojalgo") ? OjAlgo.solve(model, limit) : search(model, limit);
                System.out.println(file + "\t" + solver + "\t" + outcome.status() + "\t" + outcome.objective() + "\t"
                        + outcome.seconds());
            }
        }
    }

    private static Outcome search(Model model, double limit) {
        Solution solution = IntegerSolver.solve(
                model, Options.defaults().withTimeLimit(limit).withRelativeGap(GAP));
        double objective = solution.hasPoint() ? solution.objective() : Double.NaN;
        return new Outcome(solution.status().label(), objective, solution.iterations(), solution.seconds());
    }
}
