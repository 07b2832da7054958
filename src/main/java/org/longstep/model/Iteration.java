package org.longstep.model;

/**
 * One iteration, in the thesis's terms. A quantity that the iteration did not compute is NaN. A variable is a column's
 * index, or the column count plus a row's index; -1 stands for none.
 *
 * @param number counts from 1 through the whole solve
 * @param feasible whether the point was feasible before the step; false throughout phase one
 * @param suboptimality β, before the step
 * @param hybridGain μ, by which the hybrid direction's rate of gain exceeds β
 * @param primalStep θ
 * @param slope α, the rate at which β changes along the dual direction
 * @param dualStep σ
 * @param eta η
 * @param objective after the step, in the model's own sense; in phase one, that of the auxiliary problem
 * @param leaving the variable that left the support
 * @param entering the variable that entered it
 */
public record Iteration(
        long number,
        boolean feasible,
        double suboptimality,
        double hybridGain,
        double primalStep,
        double slope,
        double dualStep,
        double eta,
        double objective,
        int leaving,
        int entering) {}
