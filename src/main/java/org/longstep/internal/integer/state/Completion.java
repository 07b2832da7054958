package org.longstep.internal.integer.state;

import org.longstep.internal.integer.program.MixedProgram;
import org.longstep.model.Solution;

/** Finds the continuous columns that go best with given integers. */
public interface Completion {
    /** Solves a program with its integer columns fixed at a point's whole values, verified as any linear solve. */
    Solution solveWithIntegersOf(MixedProgram program, double[] point);
}
