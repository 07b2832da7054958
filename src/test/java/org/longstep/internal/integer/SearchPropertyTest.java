package org.longstep.internal.integer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.longstep.internal.integer.state.Technique;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Status;
import org.longstep.model.UpdateRule;

/**
 * Every solve here runs in the test mode, which checks each cut, fixing and reduction against an enumerated optimum.
 */
class SearchPropertyTest {
    private static final int SEEDS = Integer.getInteger("longstep.integerSeeds", 12);
    private static final long MEMORY = 1 << 26;
    private static final Map<String, Optional<Double>> OPTIMA = new HashMap<>();

    @ParameterizedTest
    @EnumSource(Technique.class)
    void eachTechniqueAloneAgreesWithEnumeration(Technique technique) {
        Set<Technique> others = switch (technique) {
            case RESTARTS -> EnumSet.of(Technique.PRESOLVE, Technique.REDUCED_COST_FIXING, Technique.DIVING);
            case IMPLIED_BOUND_CUTS -> EnumSet.of(Technique.PROBING);
            case TREE_CUTS -> EnumSet.of(Technique.AGGREGATION_CUTS);
            case RINS -> EnumSet.of(Technique.ROUNDING);
            default -> EnumSet.noneOf(Technique.class);
        };
        Set<Technique> with = EnumSet.of(technique);
        with.addAll(others);
        boolean hasEffect = false;
        for (SearchFamily family : SearchFamily.values()) {
            for (int seed = 0; seed < SEEDS; seed++) {
                Solution solution = assertRight(family, seed, with, Options.defaults());
                if (!hasEffect) {
                    Solution without = assertRight(family, seed, others, Options.defaults());
                    hasEffect = without.iterations() != solution.iterations()
                            || !without.nodes().equals(solution.nodes());
                }
            }
        }
        assertTrue(hasEffect);
    }

    @ParameterizedTest
    @EnumSource(SearchFamily.class)
    void allTogetherAndMixesAgreeWithEnumeration(SearchFamily family) {
        Random random = new Random(3);
        for (int seed = 0; seed < 5 * SEEDS; seed++) {
            assertRight(family, seed, EnumSet.allOf(Technique.class), Options.defaults());
            Set<Technique> mix = EnumSet.allOf(Technique.class);
            mix.removeIf(technique -> random.nextBoolean());
            Options options = Options.defaults().withUpdate(UpdateRule.values()[seed % 2]);
            assertRight(
                    family, seed, mix, seed % 3 == 0 ? options.withRelativeGap(0.1) : options.withGap(seed % 2 * 3));
        }
    }

    @ParameterizedTest
    @EnumSource(SearchFamily.class)
    void aSearchInSlicesKeepsItsBoundsTrueAndEnds(SearchFamily family) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Model model = family.make(seed);
            Optional<Double> optimum = optimum(family, seed);
            IntegerController controller = new IntegerController(
                    model,
                    Options.defaults().withIterationLimit(1 + seed % 5),
                    settings(EnumSet.allOf(Technique.class)));
            Solution solution = controller.solve();
            for (int slices = 0; solution.status() == Status.ITERATION_LIMIT; slices++) {
                assertTrue(slices < 5000 && solution.iterations() <= 1 + seed % 5);
                assertClaimsHold(model, optimum, solution);
                solution = controller.solve();
            }
            assertEquals(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, solution.status());
            assertClaimsHold(model, optimum, solution);
        }
    }

    @Test
    void aTreeWithLittleMemoryGoesDepthFirstToTheSameOptimum() {
        Model model = SearchFamily.marketSplit(2, 18, 1);
        Set<Technique> all = EnumSet.allOf(Technique.class);
        Solution roomy =
                new IntegerController(model, Options.defaults(), new SearchSettings(all, MEMORY, null)).solve();
        Solution tight = new IntegerController(model, Options.defaults(), new SearchSettings(all, 6000, null)).solve();
        assertEquals(Status.OPTIMAL, tight.status());
        assertEquals(roomy.objective(), tight.objective(), 1e-7);
        assertTrue(roomy.nodes().orElseThrow() > 500 && !roomy.nodes().equals(tight.nodes()));
    }

    @Test
    void aTreeWithoutEndGivesUpWithinItsMemory() {
        Model model = Model.builder()
                .column("x", 0)
                .column("y", 0)
                .equalTo("odd", 1)
                .term("x", 2)
                .term("y", -2)
                .build()
                .withIntegers(0, 1);
        SearchSettings bare = new SearchSettings(EnumSet.noneOf(Technique.class), 20_000, null);
        Solution solution = new IntegerController(model, Options.defaults(), bare).solve();
        assertEquals(Status.IMPRECISE, solution.status());
        assertTrue(solution.message().contains("heap"), solution.message());
    }

    private static Solution assertRight(SearchFamily family, int seed, Set<Technique> techniques, Options options) {
        Model model = family.make(seed);
        Optional<Double> optimum = optimum(family, seed);
        try {
            Solution solution = new IntegerController(model, options, settings(techniques)).solve();
            assertClaimsHold(model, optimum, solution);
            if (solution.status() == Status.WITHIN_GAP) {
                double allowed =
                        Math.max(options.gap(), options.relativeGap() * Math.max(1, Math.abs(solution.objective())));
                assertTrue(allowed > 0 && solution.quality().gap() <= allowed * (1 + 1e-9));
            } else {
                assertEquals(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, solution.status());
            }
            return solution;
        } catch (AssertionError | RuntimeException wrong) {
            throw new AssertionError(family + " " + seed + " " + techniques + ": " + wrong, wrong);
        }
    }

    private static void assertClaimsHold(Model model, Optional<Double> optimum, Solution solution) {
        if (optimum.isEmpty()) {
            assertFalse(solution.hasPoint());
            return;
        }
        double sign = LinearProgram.sign(model.sense());
        double tolerance = 1e-6 * (1 + Math.abs(optimum.get()));
        solution.bound().ifPresent(bound -> assertTrue(sign * (bound - optimum.get()) <= tolerance, "bound " + bound));
        if (solution.status() == Status.OPTIMAL) {
            assertEquals(optimum.get(), solution.objective(), tolerance);
        }
        if (solution.hasPoint()) {
            double[] point = solution.values();
            double[] activities = model.matrix().times(point);
            assertEquals(Enumeration.objective(model, point), solution.objective(), tolerance);
            for (int j = 0; j < point.length; j++) {
                assertTrue(point[j] >= model.columnLower(j) && point[j] <= model.columnUpper(j));
                assertTrue(!model.isInteger(j) || point[j] == Math.rint(point[j]));
            }
            for (int i = 0; i < activities.length; i++) {
                assertTrue(activities[i] >= model.rowLower(i) - 1e-6 && activities[i] <= model.rowUpper(i) + 1e-6);
            }
        }
    }

    private static Optional<Double> optimum(SearchFamily family, int seed) {
        return OPTIMA.computeIfAbsent(family + " " + seed, key -> {
            Model model = family.make(seed);
            return Optional.ofNullable(Enumeration.optimumOf(model)).map(point -> Enumeration.objective(model, point));
        });
    }

    private static SearchSettings settings(Set<Technique> techniques) {
        return new SearchSettings(techniques, MEMORY, Enumeration::optimumOf);
    }
}
