package org.longstep.internal.engine.start;

import org.longstep.internal.engine.state.Pivoting;
import org.longstep.internal.engine.state.ScaledProblem;

/**
 * The support that a crossover starts from: as many of the variables between their bounds as are independent. Each one
 * that is left out costs a push. A triangle of them is cheap to find. Where it leaves many out, they are added, and the
 * factorisation drops those that depend on the others.
 */
final class FirstSupport {
    /** The second factorisation that this may take repays itself if so many pushes for each row are at stake. */
    private static final double LEAST_GAIN = 0.02;

    private FirstSupport() {}

    /**
     * Replaces the support.
     *
     * @param preference by variable: positive for a candidate, and more for a better one
     */
    static void choose(ScaledProblem problem, double[] preference, Pivoting pivoting) {
        int[] basics = TriangularSupport.choose(problem.matrix, preference);
        boolean[] isBasic = new boolean[preference.length];
        int room = 0;
        for (int basic : basics) {
            isBasic[basic] = true;
            room += preference[basic] > 0 ? 0 : 1;
        }
        int[] others = Ranking.ascending(preference, j -> preference[j] > 0 && !isBasic[j]);
        if (Math.min(room, others.length) <= LEAST_GAIN * basics.length) {
            pivoting.adopt(basics, basics.length, null);
            return;
        }
        int count = 0;
        for (int basic : basics) {
            if (preference[basic] > 0) {
                basics[count++] = basic;
            }
        }
        for (int k = Math.max(0, others.length - room); k < others.length; k++) {
            basics[count++] = others[k];
        }
        pivoting.adoptGuess(basics, count);
    }
}
