package org.longstep.bench.race;

/**
 * One solver's answer on one model.
 *
 * @param status as on Longstep's command line, or infeasible-or-unbounded, or failed
 * @param iterations -1 if the solver does not tell
 */
record Outcome(String status, double objective, long iterations, double seconds) {
    static final String OPTIMAL = "optimal";
    static final String INFEASIBLE = "infeasible";
    static final String UNBOUNDED = "unbounded";
    static final String NO_OPTIMUM = "infeasible-or-unbounded";
    static final String TIME_LIMIT = "time-limit";
    static final String FAILED = "failed";
    /** Opens a worker's reply, to tell it from whatever a native library prints. */
    static final String REPLY = "outcome\t";

    private static final double TOLERANCE = 1e-6;

    static Outcome without(String status) {
        return new Outcome(status, Double.NaN, -1, Double.NaN);
    }

    static Outcome parse(String reply) {
        String[] fields = reply.split("\t", -1);
        return new Outcome(
                fields[1], Double.parseDouble(fields[2]), Long.parseLong(fields[3]), Double.parseDouble(fields[4]));
    }

    String toReply() {
        return REPLY + status + "\t" + objective + "\t" + iterations + "\t" + seconds;
    }

    boolean isVerdict() {
        return status.equals(OPTIMAL) || deniesOptimum();
    }

    boolean agreesWith(Outcome other) {
        if (status.equals(OPTIMAL) && other.status.equals(OPTIMAL)) {
            double size = Math.max(1, Math.max(Math.abs(objective), Math.abs(other.objective)));
            return Double.isFinite(size) && Math.abs(objective - other.objective) <= TOLERANCE * size;
        }
        return deniesOptimum()
                && other.deniesOptimum()
                && (status.equals(other.status) || status.equals(NO_OPTIMUM) || other.status.equals(NO_OPTIMUM));
    }

    private boolean deniesOptimum() {
        return status.equals(INFEASIBLE) || status.equals(UNBOUNDED) || status.equals(NO_OPTIMUM);
    }
}
