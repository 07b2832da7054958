package org.longstep.model;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What is known part-way through a solve.
 *
 * @param iterations support changes so far
 * @param seconds wall time so far
 * @param estimate the method's current view of the optimum; neither verified nor a bound
 * @param objective the objective of the best verified feasible point, if any
 * @param bound the best proven bound on the optimum, if any
 * @param point the column values of that point; empty without one
 */
public record Progress(
        long iterations,
        double seconds,
        double estimate,
        OptionalDouble objective,
        OptionalDouble bound,
        List<Double> point) {}
