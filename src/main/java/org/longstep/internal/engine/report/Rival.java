package org.longstep.internal.engine.report;

/** Another way to the optimum, to which the engine gives way if it promises to be sooner. */
public interface Rival {
    /** For an engine that runs to the end. */
    Rival NONE = new Rival() {
        @Override
        public boolean overtakes(int infeasibilities) {
            return false;
        }
    };

    /**
     * Is asked at each refactorisation. If it answers yes, the engine stops as at a limit and can go on later.
     *
     * @param infeasibilities how many variables the running kind of step has yet to put right
     */
    boolean overtakes(int infeasibilities);
}
