package org.longstep.internal.solve.start;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.longstep.internal.lp.InteriorPoint;
import org.longstep.internal.lp.Iterate;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Scaling;
import org.longstep.internal.lp.Seed;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lp.VariableStatus;
import org.longstep.model.Phase;

/** The columns that {@link Sifting} solves for. It only grows, and each other column <i>rests</i> at a bound. */
final class WorkingSet {
    /** So many columns through each row join in one pricing. */
    private static final int SHORTLIST = 16;

    /** A resting column is wanted if its reduced cost has the wrong sign by this share of its price. */
    private static final double CLEAR_GAIN = 1e-6;

    private final LinearProgram lp;
    private final Scaling scaling;
    private final SolveContext context;
    private final BitSet members = new BitSet();

    // By variable of the whole program.
    private final byte[] basis;
    private final double[] weights;

    /** The members as of the last {@link #restrict}. */
    private int[] columns = {};

    private double restingObjective;

    /** Starts with the columns that a seed with a basis and weights has on no bound. It takes over those arrays. */
    WorkingSet(LinearProgram lp, Scaling scaling, Seed seed, SolveContext context) {
        this.lp = lp;
        this.scaling = scaling;
        this.context = context;
        basis = Objects.requireNonNull(seed.basis);
        weights = Objects.requireNonNull(seed.weights);
        for (int j = 0; j < lp.columnCount; j++) {
            if (basis[j] == VariableStatus.BASIC || basis[j] == VariableStatus.FREE) {
                members.set(j);
            }
        }
    }

    /** The program of the members, with its scaling and the last basis. */
    record Part(LinearProgram lp, Scaling scaling, Seed seed) {}

    static long pricingWork(LinearProgram lp) {
        return 2L * lp.nonzeroCount() + 8L * lp.columnCount;
    }

    /** Adds the columns with the least reduced costs; returns whether any would lower the objective. */
    boolean priceByDuals(double[] duals) {
        return price(duals, 1);
    }

    /** Adds the columns that do most against a Farkas ray; returns whether any spoils it. */
    boolean priceByRay(double[] ray) {
        return price(ray, 0);
    }

    /** Returns the program of the present members. The resting columns' terms are in its rows' bounds. */
    Part restrict() {
        context.clock.enter(Phase.START);
        columns = members.stream().toArray();
        LinearProgram part = lp.part(IntStream.range(0, lp.rowCount).toArray(), columns);
        restingObjective = lp.constant;
        for (int j = 0; j < lp.columnCount; j++) {
            double value = restingValue(j);
            if (value != 0 && !members.get(j)) {
                restingObjective += lp.cost[j] * value;
                for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
                    part.rowLower[lp.rowIndex[e]] -= lp.value[e] * value;
                    part.rowUpper[lp.rowIndex[e]] -= lp.value[e] * value;
                }
            }
        }
        int[] origin = new int[columns.length + lp.rowCount];
        Arrays.setAll(origin, this::originOf);
        return new Part(part, scaling.part(columns), seed().reshaped(origin, columns.length));
    }

    /** Returns what the whole program's objective has beyond the last part's. */
    double restingObjective() {
        return restingObjective;
    }

    /** Takes the basis and weights that an engine has reached on the last part. */
    void take(Seed ofPart) {
        for (int k = 0; k < columns.length + lp.rowCount; k++) {
            basis[originOf(k)] = Objects.requireNonNull(ofPart.basis)[k];
            weights[originOf(k)] = Objects.requireNonNull(ofPart.weights)[k];
        }
    }

    /** Returns the last basis and weights, for the whole program. */
    Seed seed() {
        return new Seed(basis, weights, null);
    }

    /** Returns an iterate of the last part as a new one of the whole program. A feasible point stays so. */
    Iterate expand(Iterate ofPart) {
        Iterate whole = new Iterate(lp.rowCount, lp.columnCount);
        expand(ofPart, whole);
        return whole;
    }

    /** The same for an interior point. */
    InteriorPoint expand(InteriorPoint ofPart) {
        InteriorPoint whole = new InteriorPoint(lp.rowCount, lp.columnCount);
        expand(ofPart.iterate, whole.iterate);
        for (int k = 0; k < ofPart.isInside.length; k++) {
            whole.isInside[originOf(k)] = ofPart.isInside[k];
            whole.interiority[originOf(k)] = ofPart.interiority[k];
        }
        return whole;
    }

    private void expand(Iterate ofPart, Iterate whole) {
        Arrays.setAll(whole.values, this::restingValue);
        System.arraycopy(ofPart.duals, 0, whole.duals, 0, lp.rowCount);
        for (int k = 0; k < columns.length; k++) {
            whole.values[columns[k]] = ofPart.values[k];
        }
    }

    private boolean price(double[] multipliers, int costWeight) {
        context.clock.enter(Phase.MULTIPLIERS);
        Shortlist shortlist = new Shortlist(lp, SHORTLIST);
        boolean isAnyWanted = false;
        for (int j = 0; j < lp.columnCount; j++) {
            if (!members.get(j) && lp.columnLower[j] < lp.columnUpper[j]) {
                double price = 0;
                for (int e = lp.columnStart[j]; e < lp.columnStart[j + 1]; e++) {
                    price += lp.value[e] * multipliers[lp.rowIndex[e]];
                }
                double slack = (basis[j] == VariableStatus.AT_LOWER ? 1 : -1) * (costWeight * lp.cost[j] - price);
                boolean isWanted = slack < -CLEAR_GAIN * Math.abs(price);
                isAnyWanted |= isWanted;
                // No row would ever list an empty column.
                if (isWanted && lp.columnStart[j] == lp.columnStart[j + 1]) {
                    members.set(j);
                }
                shortlist.offer(j, slack * scaling.column[j]);
            }
        }
        shortlist.addTo(members);
        context.budget.spend(pricingWork(lp));
        return isAnyWanted;
    }

    private int originOf(int variable) {
        return variable < columns.length ? columns[variable] : lp.columnCount + variable - columns.length;
    }

    /** Means nothing for a member. */
    private double restingValue(int j) {
        return basis[j] == VariableStatus.AT_LOWER ? lp.columnLower[j] : lp.columnUpper[j];
    }
}
