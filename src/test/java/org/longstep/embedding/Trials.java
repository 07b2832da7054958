package org.longstep.embedding;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.longstep.model.Options;
import org.longstep.model.UpdateRule;
import org.longstep.testing.Family;

/** Runs a property for many seeds and names those that fail. {@code -Dlongstep.effort=N} runs N times as many. */
public final class Trials {
    private static final int EFFORT = Integer.getInteger("longstep.effort", 1);
    private static final int SHOWN = 8;

    /** All that is random in a trial comes from its seed. */
    public interface Property {
        void check(Family family, int seed, Random random) throws Exception;
    }

    private Trials() {}

    public static void run(int seeds, Property property) {
        run(seeds, List.of(Family.values()), property);
    }

    public static void run(int seeds, List<Family> families, Property property) {
        List<String> failures = new ArrayList<>();
        Throwable first = null;
        for (int seed = 0; seed < seeds * EFFORT; seed++) {
            for (Family family : families) {
                try {
                    property.check(family, seed, new Random(0x9E3779B97F4A7C15L * (16L * seed + family.ordinal() + 1)));
                } catch (Exception | AssertionError e) {
                    failures.add(family + ", seed " + seed + ": " + e);
                    first = first == null ? e : first;
                }
            }
        }
        if (first != null) {
            throw new AssertionError(
                    failures.size() + " of " + seeds * EFFORT * families.size() + " trials failed\n"
                            + String.join("\n", failures.subList(0, Math.min(SHOWN, failures.size()))),
                    first);
        }
    }

    /** Goes through every combination of the production engine's switches as the seed counts up. */
    public static Options options(int seed) {
        return Options.defaults()
                .withFeasibleFirst(seed % 2 == 1)
                .withPresolve(seed / 2 % 2 == 0)
                .withUpdate(seed / 4 % 2 == 0 ? UpdateRule.FORREST_TOMLIN : UpdateRule.PRODUCT_FORM);
    }
}
