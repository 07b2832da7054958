package org.longstep.batch;

import java.io.Serializable;

/**
 * What a scenario does to a number of a model, or to each number that a pattern selects. A name that is neither a row's
 * nor a column's may be a pattern, in which {@code *} stands for any run of characters and {@code ?} for one.
 *
 * <p>Names and values are checked when the scenario is solved. An edit that applies to nothing is its scenario's error.
 */
public sealed interface Edit extends Serializable permits Change, CoefficientChange, PercentageChange {
    /** Returns the new number, or the percentage. */
    double value();

    /** Returns this edit with its value read as a percentage: 10 makes 400 into 440, and -400 into -440. */
    default PercentageChange asPercentage() {
        return this instanceof PercentageChange already ? already : new PercentageChange(this);
    }
}
