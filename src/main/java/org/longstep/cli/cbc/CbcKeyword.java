package org.longstep.cli.cbc;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The keywords of CBC's command line that Longstep accepts. Any other is refused, since it might change the answer. In
 * a spelling, a bar ends the shortest abbreviation.
 */
enum CbcKeyword {
    IMPORT(true, "import|"),
    MIP_START(true, "mips|tart"),
    BASIS_IN(true, "basisi|n"),
    MAXIMIZE(false, "max|imize"),
    MINIMIZE(false, "min|imize"),
    DIRECTION(true, "direction|"),
    SECONDS(true, "sec|onds"),
    MAX_ITERATIONS(true, "maxit|erations"),
    MAX_NODES(true, "maxn|odes"),
    RATIO_GAP(true, "ratio|gap"),
    ALLOWABLE_GAP(true, "allow|ablegap"),
    PRIMAL_TOLERANCE(true, "primalt|olerance"),
    DUAL_TOLERANCE(true, "dualt|olerance"),
    PRESOLVE(true, "presolve|"),
    THREADS(true, "thread|s"),
    TIME_MODE(true, "timem|ode"),
    LOG_LEVEL(true, "log|level"),
    PRINTING_OPTIONS(true, "printi|ngoptions"),
    SOLVE(false, "solv|e branch|andcut"),
    SOLVE_RELAXATION(false, "initials|olve duals|implex primals|implex barr|ier either|simplex"),
    SOLUTION(true, "solu|tion"),
    BASIS_OUT(true, "basiso|ut"),
    /** Asks for the model's sizes, which the log always has. */
    STATISTICS(false, "stat|istics"),
    STOP(false, "stop| quit| exit| end|"),
    /** Steers CBC's own search, and no optimum depends on it. Longstep's integers meet any integer tolerance. */
    TUNING(
            true,
            "cuts|onoff gomory|cuts knapsack|cuts probing|cuts clique|cuts flow|covercuts mixed|integerroundingcuts"
                    + " two|mircuts zero|halfcuts lift|andprojectcuts reduce|andsplitcuts residual|capacitycuts"
                    + " passc|uts cutd|epth heur|isticsonoff feas|ibilitypump passf|easibilitypump rins| rens| dins|"
                    + " round|ingheuristic greedy|heuristic combine|solutions local|treesearch proximity|search"
                    + " strong|branching trust|pseudocosts node|strategy strat|egy preprocess| scal|ing crash|"
                    + " cross|over perturb|ation randoms|eed randomc|bcseed integert|olerance slog|level");

    final boolean takesValue;
    private final String spellings;

    CbcKeyword(boolean takesValue, String spellings) {
        this.takesValue = takesValue;
        this.spellings = spellings;
    }

    /** Returns whether it names or sets something for the solves after it. */
    boolean shapesSolve() {
        return switch (this) {
            case SOLVE, SOLVE_RELAXATION, SOLUTION, BASIS_OUT, PRINTING_OPTIONS, LOG_LEVEL, STATISTICS, STOP -> false;
            // The log says that these have no effect wherever they stand.
            case TUNING, TIME_MODE -> false;
            default -> true;
        };
    }

    /** Returns the keyword that a word spells, in any case and after any dashes, or else null. */
    static @Nullable CbcKeyword spelledBy(String word) {
        String bare = word.replaceFirst("^--?", "").toLowerCase(Locale.ROOT);
        for (CbcKeyword keyword : values()) {
            for (String spelling : keyword.spellings.split(" ", -1)) {
                if (bare.length() >= spelling.indexOf('|')
                        && spelling.replace("|", "").startsWith(bare)) {
                    return keyword;
                }
            }
        }
        return null;
    }
}
