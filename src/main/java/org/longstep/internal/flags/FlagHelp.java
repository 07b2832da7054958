package org.longstep.internal.flags;

import java.util.List;

/** Lays out flags for {@code --help}. */
public final class FlagHelp {
    private static final int HELP_COLUMN = 28;

    private FlagHelp() {}

    /** Returns a section for a command's own flags, and one for the solver's if it has them. */
    public static String of(List<Flag> flags) {
        StringBuilder own = new StringBuilder("\nFlags:\n");
        StringBuilder solver = new StringBuilder();
        for (Flag flag : flags) {
            (SolverFlags.ALL.contains(flag) ? solver : own)
                    .append(entry(flag.name() + " " + flag.value(), flag.help()));
        }
        own.append(entry("--help", "show this help"));
        return solver.length() == 0
                ? own.toString()
                : own + "\nSolver flags (the first choice is the default):\n" + solver;
    }

    /** Returns a term and its meaning, on two lines if the term is long. */
    public static String entry(String term, String meaning) {
        String left = "  " + term;
        int room = HELP_COLUMN - left.length();
        return left + (room >= 2 ? " ".repeat(room) : "\n" + " ".repeat(HELP_COLUMN)) + meaning + "\n";
    }
}
