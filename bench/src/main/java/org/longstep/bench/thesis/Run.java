package org.longstep.bench.thesis;

/** One solver on one model: a line of runs.tsv. */
record Run(
        String family,
        int size,
        int seed,
        String solver,
        String status,
        double objective,
        long iterations,
        double seconds) {
    static final String HEADER = "family\tsize\tseed\tsolver\tstatus\tobjective\titerations\tseconds";

    static Run parse(String line) {
        String[] cells = line.split("\t", -1);
        if (cells.length != HEADER.split("\t", -1).length) {
            throw new IllegalArgumentException("runs.tsv has a broken line: " + line);
        }
        return new Run(
                cells[0],
                Integer.parseInt(cells[1]),
                Integer.parseInt(cells[2]),
                cells[3],
                cells[4],
                Double.parseDouble(cells[5]),
                Long.parseLong(cells[6]),
                Double.parseDouble(cells[7]));
    }

    String line() {
        return String.join(
                "\t", family, "" + size, "" + seed, solver, status, "" + objective, "" + iterations, "" + seconds);
    }

    boolean isOn(String otherFamily, int otherSize, int otherSeed) {
        return family.equals(otherFamily) && size == otherSize && seed == otherSeed;
    }

    boolean isOptimal() {
        return status.equals("optimal");
    }

    /** Returns whether the two claim different optima for one model. */
    boolean contradicts(Run other) {
        return isOn(other.family, other.size, other.seed)
                && isOptimal()
                && other.isOptimal()
                && Math.abs(objective - other.objective) > 1e-6 * Math.max(1, Math.abs(objective));
    }
}
