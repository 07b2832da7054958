package org.longstep.batch;

import java.util.Objects;

/**
 * A change by so many per cent of the base model's number. It applies only to the bounds that are finite there, and to
 * the coefficients that are not zero.
 *
 * @param target names the numbers, and its value is the percentage
 */
public record PercentageChange(Edit target) implements Edit {
    /** Refuses null, and a target that is a percentage itself. */
    public PercentageChange {
        if (Objects.requireNonNull(target, "target") instanceof PercentageChange) {
            throw new IllegalArgumentException("a percentage is of a cost, a bound or a coefficient, not of " + target);
        }
    }

    @Override
    public double value() {
        return target.value();
    }
}
