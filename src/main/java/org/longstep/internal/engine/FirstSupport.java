package org.longstep.internal.engine;

import java.util.Arrays;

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
        int[] members = TriangularSupport.choose(problem.matrix, preference);
        long[] others = otherCandidates(members, preference);
        int room = 0;
        for (int member : members) {
            room += preference[member] > 0 ? 0 : 1;
        }
        if (Math.min(room, others.length) <= LEAST_GAIN * members.length) {
            pivoting.adopt(members, members.length, null);
            return;
        }
        int count = 0;
        for (int member : members) {
            if (preference[member] > 0) {
                members[count++] = member;
            }
        }
        if (others.length > room) {
            Arrays.sort(others);
        }
        for (int k = Math.max(0, others.length - room); k < others.length; k++) {
            members[count++] = (int) others[k];
        }
        pivoting.adoptGuess(members, count);
    }

    /** Returns the candidates that are no members, each below its preference in one number that sorts by that. */
    private static long[] otherCandidates(int[] members, double[] preference) {
        boolean[] isMember = new boolean[preference.length];
        for (int member : members) {
            isMember[member] = true;
        }
        long[] others = new long[preference.length];
        int count = 0;
        for (int j = 0; j < preference.length; j++) {
            if (preference[j] > 0 && !isMember[j]) {
                others[count++] = (long) Float.floatToRawIntBits((float) preference[j]) << Integer.SIZE | j;
            }
        }
        return Arrays.copyOf(others, count);
    }
}
