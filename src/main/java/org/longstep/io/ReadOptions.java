package org.longstep.io;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.longstep.model.Sense;

/** How {@link ModelReader} reads a file. Immutable: each {@code with} method returns a changed copy. */
public final class ReadOptions {
    private static final ReadOptions DEFAULTS = new ReadOptions(Format.AUTO, null, false, false);

    private final Format format;
    private final @Nullable Sense sense;
    private final boolean exact;
    private final boolean integers;

    private ReadOptions(Format format, @Nullable Sense sense, boolean exact, boolean integers) {
        this.format = Objects.requireNonNull(format, "format");
        this.sense = sense;
        this.exact = exact;
        this.integers = integers;
    }

    /** Returns the options that leave the format and the sense to the file, for a solve in doubles. */
    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /** Forces a format. */
    public ReadOptions withFormat(Format newFormat) {
        return new ReadOptions(newFormat, sense, exact, integers);
    }

    /** Forces a sense, or for null leaves it to the file. The costs keep the signs that the file gives them. */
    public ReadOptions withSense(@Nullable Sense newSense) {
        return new ReadOptions(format, newSense, exact, integers);
    }

    /**
     * Says whether the model is for an exact solve. If so, even numbers of over 15 digits are added as decimals, and a
     * number or sum that has more digits than a double holds gets a warning.
     */
    public ReadOptions withExact(boolean newExact) {
        return new ReadOptions(format, sense, newExact, integers);
    }

    /**
     * Says whether integer columns will be kept whole. The model has its integer marks either way, but if not, a
     * warning says that they are relaxed.
     */
    public ReadOptions withIntegers(boolean newIntegers) {
        return new ReadOptions(format, sense, exact, newIntegers);
    }

    /** Returns the format, which is {@link Format#AUTO} unless one is forced. */
    public Format format() {
        return format;
    }

    /** Returns the sense, if one is forced. */
    public Optional<Sense> sense() {
        return Optional.ofNullable(sense);
    }

    /** Returns whether the model is for an exact solve. */
    public boolean exact() {
        return exact;
    }

    /** Returns whether integer columns will be kept whole. */
    public boolean integers() {
        return integers;
    }
}
