package org.longstep.internal.flags;

import java.util.ArrayList;
import java.util.List;
import org.longstep.model.KernelMode;
import org.longstep.model.Method;
import org.longstep.model.Options;
import org.longstep.model.Start;
import org.longstep.model.StepRule;
import org.longstep.model.UpdateRule;

/** Solver options as flags, in both directions. */
public final class SolverFlags {
    private static final Flag METHOD =
            new Flag("--method", Method.values(), "mdhpm is the production engine; the others follow the thesis");
    private static final Flag TIME_LIMIT = new Flag("--time-limit", "SECONDS", "stop a model after this long");
    private static final Flag ITERATION_LIMIT =
            new Flag("--iteration-limit", "N", "stop a model after this many iterations");
    private static final Flag PRESOLVE = new Flag("--presolve", "on|off", "simplify the model first");
    private static final Flag START =
            new Flag("--start", Start.values(), "pivot from a crash basis, or cross over from an interior point");
    private static final Flag CROSSOVER =
            new Flag("--crossover", "on|off", "off accepts a verified interior optimum, which has no basis");
    private static final Flag SOLVE_THREADS =
            new Flag("--solve-threads", "N", "threads for one model (default 1); the result is the same on every run");
    private static final Flag EXACT = new Flag("--exact", "prove the verdict in fractions, with no tolerance");
    private static final Flag UPDATE = new Flag("--update", UpdateRule.values(), "how the LU factors are updated");
    private static final Flag KERNELS =
            new Flag("--kernels", KernelMode.values(), "which dense loops run; all give the same bits");
    private static final Flag NATIVE_LAPACK =
            new Flag("--native-lapack", "factorise dense blocks with the system's LAPACK, if it has one");
    private static final Flag FEASIBLE_FIRST =
            new Flag("--feasible-first", "keep a feasible point from as early as possible");
    private static final Flag GAP = new Flag("--gap", "X", "stop at this proven gap");
    private static final Flag RELATIVE_GAP =
            new Flag("--relative-gap", "X", "stop at this proven gap, as a share of the objective");
    private static final Flag EPSILON = new Flag("--epsilon", "X", "the thesis's name for --gap");
    private static final Flag FEASIBILITY_TOLERANCE =
            new Flag("--feasibility-tolerance", "X", "by how much a row may be missed (1e-10 to 1e-4, default 1e-7)");
    private static final Flag OPTIMALITY_TOLERANCE =
            new Flag("--optimality-tolerance", "X", "the same for reduced costs, and for an optimum's relative gap");
    private static final Flag ETA = new Flag("--eta", "X", "the hybrid direction's first parameter (default 1)");
    private static final Flag STEP = new Flag("--step", StepRule.values(), "the rule for the dual step");
    private static final Flag TIMINGS = new Flag("--timings", "report where the time went");

    /** Of a flag's choices, the first is its default. */
    public static final List<Flag> ALL = List.of(
            METHOD,
            TIME_LIMIT,
            ITERATION_LIMIT,
            PRESOLVE,
            START,
            CROSSOVER,
            SOLVE_THREADS,
            EXACT,
            UPDATE,
            KERNELS,
            NATIVE_LAPACK,
            FEASIBLE_FIRST,
            GAP,
            RELATIVE_GAP,
            EPSILON,
            FEASIBILITY_TOLERANCE,
            OPTIMALITY_TOLERANCE,
            ETA,
            STEP,
            TIMINGS);

    private SolverFlags() {}

    /** Returns a command's own flags followed by the solver's. */
    public static List<Flag> after(Flag... own) {
        List<Flag> flags = new ArrayList<>(List.of(own));
        flags.addAll(ALL);
        return flags;
    }

    /** Returns whether the solve is to be exact, which the readers need to know. */
    public static boolean asksForExact(Arguments arguments) {
        return arguments.has(EXACT);
    }

    public static Options read(Arguments arguments) {
        arguments.exclude(GAP, EPSILON);
        try {
            return options(arguments);
        } catch (IllegalArgumentException outOfRange) {
            throw new UsageException(String.valueOf(outOfRange.getMessage()));
        }
    }

    private static Options options(Arguments arguments) {
        Options defaults = Options.defaults();
        return defaults.withMethod(arguments.choice(METHOD, Method.values(), defaults.method()))
                .withTimeLimit(arguments.number(TIME_LIMIT, defaults.timeLimit()))
                .withIterationLimit(arguments.count(ITERATION_LIMIT, 0, defaults.iterationLimit()))
                .withPresolve(!"off".equals(arguments.text(PRESOLVE)))
                .withStart(arguments.choice(START, Start.values(), defaults.start()))
                .withCrossover(!"off".equals(arguments.text(CROSSOVER)))
                .withSolveThreads((int) Math.min(Integer.MAX_VALUE, arguments.count(SOLVE_THREADS, 1, 1)))
                .withExact(arguments.has(EXACT))
                .withUpdate(arguments.choice(UPDATE, UpdateRule.values(), defaults.update()))
                .withKernels(arguments.choice(KERNELS, KernelMode.values(), defaults.kernels()))
                .withNativeLapack(arguments.has(NATIVE_LAPACK))
                .withFeasibleFirst(arguments.has(FEASIBLE_FIRST))
                .withGap(arguments.number(GAP, arguments.number(EPSILON, defaults.gap())))
                .withRelativeGap(arguments.number(RELATIVE_GAP, defaults.relativeGap()))
                .withFeasibilityTolerance(arguments.number(FEASIBILITY_TOLERANCE, defaults.feasibilityTolerance()))
                .withOptimalityTolerance(arguments.number(OPTIMALITY_TOLERANCE, defaults.optimalityTolerance()))
                .withEta(arguments.number(ETA, defaults.eta()))
                .withStep(arguments.choice(STEP, StepRule.values(), defaults.step()))
                .withTimings(arguments.has(TIMINGS));
    }

    /** Reads what {@link #write} wrote. */
    public static Options read(String flags) {
        return read(new Arguments(List.of(flags.split(" ", -1)), ALL));
    }

    /** Returns the flags that give these options, listeners apart. Equal options give equal text; defaults, none. */
    public static String write(Options options) {
        List<String> defaults = words(Options.defaults());
        List<String> changed = words(options);
        changed.removeAll(defaults);
        return String.join(" ", changed);
    }

    private static List<String> words(Options options) {
        return new ArrayList<>(List.of(
                METHOD.name() + "=" + Flag.label(options.method()),
                TIME_LIMIT.name() + "=" + options.timeLimit(),
                ITERATION_LIMIT.name() + "=" + options.iterationLimit(),
                PRESOLVE.name() + (options.presolve() ? "=on" : "=off"),
                START.name() + "=" + Flag.label(options.start()),
                options.crossover() ? "" : CROSSOVER.name() + "=off",
                SOLVE_THREADS.name() + "=" + options.solveThreads(),
                options.exact() ? EXACT.name() : "",
                UPDATE.name() + "=" + Flag.label(options.update()),
                KERNELS.name() + "=" + Flag.label(options.kernels()),
                options.nativeLapack() ? NATIVE_LAPACK.name() : "",
                options.feasibleFirst() ? FEASIBLE_FIRST.name() : "",
                GAP.name() + "=" + options.gap(),
                RELATIVE_GAP.name() + "=" + options.relativeGap(),
                FEASIBILITY_TOLERANCE.name() + "=" + options.feasibilityTolerance(),
                OPTIMALITY_TOLERANCE.name() + "=" + options.optimalityTolerance(),
                ETA.name() + "=" + options.eta(),
                STEP.name() + "=" + Flag.label(options.step()),
                options.timings() ? TIMINGS.name() : ""));
    }
}
