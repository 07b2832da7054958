package org.longstep.internal.integer.state;

/** The parts of the search that can be left out, so that each can be tested alone and what it earns measured. */
public enum Technique {
    PRESOLVE,
    PROBING,
    RESTARTS,
    GOMORY_CUTS,
    AGGREGATION_CUTS,
    CLIQUE_CUTS,
    IMPLIED_BOUND_CUTS,
    TREE_CUTS,
    STRONG_BRANCHING,
    REDUCED_COST_FIXING,
    WHOLE_OBJECTIVE,
    ROUNDING,
    FEASIBILITY_JUMP,
    DIVING,
    RENS,
    RINS
}
