package org.longstep.internal.engine.dual;

import java.util.Arrays;
import org.longstep.internal.engine.state.EdgeWeights;
import org.longstep.internal.engine.state.EngineCosts;
import org.longstep.internal.engine.state.Point;
import org.longstep.internal.engine.state.PseudoSolution;
import org.longstep.internal.kernel.KernelChoice;
import org.longstep.internal.kernel.Kernels;
import org.longstep.internal.lu.WorkVector;

/**
 * Chooses the leaving position: the one with the largest merit (1 - θ_i) v² / w, where κ is out of bounds by v, x
 * blocks at step θ_i and w is the edge weight.
 *
 * <p>While changes are sparse, the positions whose merit is above a cutoff are kept in a short list. While they are
 * dense, all positions are scanned.
 */
final class DualPricing {
    static final int NONE = -1;
    private static final int SAMPLE_SIZE = 32;

    private final PseudoSolution pseudo;
    private final EdgeWeights weights;
    private final Point point;
    private final KernelChoice kernels;
    private final int size;
    private final int wantedLength;
    private final int[] listed;
    private final double[] listedMerit;
    /** By position: its place in the list plus one, or zero. */
    private final int[] placeOf;

    private final double[] sample = new double[SAMPLE_SIZE];
    private int length;
    private double cutoff;
    private boolean listIsCurrent;
    /** The running mean of the positions that an iteration changes. */
    private double meanChanges;

    private double tolerance;
    private int last;

    DualPricing(PseudoSolution pseudo, EdgeWeights weights, Point point, KernelChoice kernels) {
        this.pseudo = pseudo;
        this.weights = weights;
        this.point = point;
        this.kernels = kernels;
        size = pseudo.value.length;
        wantedLength = EngineCosts.pricingListLength(size);
        listed = new int[size];
        listedMerit = new double[size];
        placeOf = new int[size];
    }

    void forget() {
        meanChanges = 0;
        last = 0;
    }

    /** Starts afresh, after a change of all values or of the tolerance. */
    void reset(double primalTolerance) {
        tolerance = primalTolerance;
        listIsCurrent = false;
    }

    /** Takes note of the positions at which a solved vector changed κ. */
    void notice(WorkVector change) {
        meanChanges += 0.05 * (change.count - meanChanges);
        if (listIsCurrent && change.count * 2 < size && meanChanges < 2 * EngineCosts.SPARSE_CHANGES * size) {
            for (int k = 0; k < change.count; k++) {
                notice(change.indices[k]);
            }
        } else {
            listIsCurrent = false;
        }
    }

    void notice(int position) {
        if (!listIsCurrent) {
            return;
        }
        double merit = merit(position);
        if (placeOf[position] > 0) {
            listedMerit[placeOf[position] - 1] = merit;
        } else if (merit > cutoff) {
            append(position, merit);
        }
    }

    /** Returns the best position, or {@link #NONE} if κ is within its bounds. */
    int choose() {
        if (!listIsCurrent && meanChanges >= EngineCosts.SPARSE_CHANGES * size) {
            return scanAll();
        }
        if (listIsCurrent && length > 3 * wantedLength) {
            shorten();
        }
        int place = listIsCurrent ? kernels.forWork(length).indexOfLargest(length, listedMerit, 0) : NONE;
        if (!listIsCurrent || (cutoff > 0 && (place == NONE || listedMerit[place] < cutoff))) {
            rebuild();
            place = kernels.forWork(length).indexOfLargest(length, listedMerit, 0);
        }
        return place == NONE ? NONE : listed[place];
    }

    private double merit(int position) {
        double violation = pseudo.violation(position);
        if (violation <= tolerance) {
            return 0;
        }
        double merit = violation * violation / weights.value[position];
        return merit * point.shareBeyondBlock(position, violation);
    }

    private int scanAll() {
        Kernels loops = kernels.forWork(2L * size);
        // The last runner-up is often still good, and a high first merit makes the scan stop less often.
        double bestMerit = size == 0 ? 0 : merit(last);
        int best = bestMerit > 0 ? last : NONE;
        for (int p = next(loops, 0, bestMerit); p < size; p = next(loops, p + 1, bestMerit)) {
            double merit = merit(p);
            if (merit > bestMerit) {
                last = Math.max(0, best);
                bestMerit = merit;
                best = p;
            }
        }
        return best;
    }

    private int next(Kernels loops, int from, double merit) {
        return loops.nextViolation(
                from, size, pseudo.value, pseudo.lower, pseudo.upper, weights.value, tolerance, merit);
    }

    private void rebuild() {
        for (int k = 0; k < length; k++) {
            placeOf[listed[k]] = 0;
        }
        int count = 0;
        for (int p = 0; p < size; p++) {
            listed[count] = p;
            count += WorkVector.oneIfGreater(pseudo.lower[p] - pseudo.value[p], tolerance)
                    | WorkVector.oneIfGreater(pseudo.value[p] - pseudo.upper[p], tolerance);
        }
        for (int k = 0; k < count; k++) {
            listedMerit[k] = merit(listed[k]);
        }
        length = count;
        cutoff = 0;
        listIsCurrent = true;
        shorten();
    }

    /** Raises the cutoff until about the wanted number remain. Of those that tie with it, only enough are kept. */
    private void shorten() {
        for (int before = Integer.MAX_VALUE; length > 2 * wantedLength && length < before; ) {
            before = length;
            for (int s = 0; s < SAMPLE_SIZE; s++) {
                sample[s] = listedMerit[(int) ((long) s * length / SAMPLE_SIZE)];
            }
            Arrays.sort(sample);
            int rank = (int) Math.max(4, (long) SAMPLE_SIZE * wantedLength / length);
            cutoff = Math.max(cutoff, sample[SAMPLE_SIZE - rank]);
            dropBelowCutoff();
        }
        for (int k = 0; k < length; k++) {
            placeOf[listed[k]] = k + 1;
        }
    }

    private void dropBelowCutoff() {
        int kept = 0;
        int ties = 0;
        for (int k = 0; k < length; k++) {
            double merit = listedMerit[k];
            placeOf[listed[k]] = 0;
            if (merit > cutoff || (merit == cutoff && merit > 0 && ties++ < wantedLength / 2)) {
                listed[kept] = listed[k];
                listedMerit[kept++] = merit;
            }
        }
        length = kept;
    }

    private void append(int position, double merit) {
        listed[length] = position;
        listedMerit[length++] = merit;
        placeOf[position] = length;
    }
}
