package org.longstep.internal.lp;

/** Lets a running method show its iterates to the solver, which verifies them, reports progress and tests the gap. */
public interface Monitor {
    /** For a method whose iterates are of no use to the solver. */
    Monitor NONE = new Monitor() {
        @Override
        public double sign() {
            return 1;
        }

        @Override
        public boolean isDue() {
            return false;
        }

        @Override
        public boolean wouldStopAt(double objective, double gap) {
            return false;
        }

        @Override
        public boolean offer(Iterate current, double estimate) {
            return false;
        }

        @Override
        public boolean keep(Iterate iterate) {
            return false;
        }
    };

    /** Returns -1 if the caller maximises, else 1. */
    double sign();

    /** Returns whether the solver wants to see the iterate now. Cheap enough for every iteration. */
    boolean isDue();

    /**
     * Returns whether a feasible point and a bound as close as these would meet the requested gap. A method that has
     * such a pair should offer it, due or not.
     *
     * @param objective the point's, constant included
     */
    boolean wouldStopAt(double objective, double gap);

    /**
     * Shows the current iterate.
     *
     * @param estimate the method's own view of the minimum, constant included
     * @return whether the requested gap is now proven, in which case the budget has expired
     */
    boolean offer(Iterate current, double estimate);

    /**
     * Keeps an iterate's point if it is feasible and the best so far, and its duals if they prove the best bound.
     *
     * @return whether the point is feasible
     */
    boolean keep(Iterate iterate);
}
