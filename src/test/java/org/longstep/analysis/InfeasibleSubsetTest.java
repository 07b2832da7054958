package org.longstep.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longstep.model.Model.INFINITY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.longstep.Solver;
import org.longstep.analysis.InfeasibleSubset.Member;
import org.longstep.analysis.InfeasibleSubset.Outcome;
import org.longstep.embedding.Claims;
import org.longstep.embedding.Draft;
import org.longstep.embedding.Trials;
import org.longstep.model.Deadline;
import org.longstep.model.Model;
import org.longstep.model.ModelBuilder;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Status;
import org.longstep.testing.Family;
import org.longstep.testing.RandomModels;

class InfeasibleSubsetTest {
    private static final Model TANGLED = RandomModels.of(Family.INFEASIBLE, 1, 20, 25);

    @Test
    void theConflictIsGivenByName() {
        Model model = Model.builder()
                .column("chairs", -1)
                .column("tables", -1, 0, 5)
                .atMost("hours", 900)
                .term("chairs", 10)
                .atMost("wood", 100)
                .term("chairs", 5)
                .equalTo("orders", 30)
                .term("chairs", 1)
                .term("tables", 1)
                .build();
        InfeasibleSubset subset = InfeasibleSubset.of(model);
        assertEquals("IRREDUCIBLE [row wood <= 100.0, row orders >= 30.0, column tables <= 5.0]", subset.toString());
        assertEquals(List.of("wood", "orders"), subset.rows());
        assertEquals(List.of("tables"), subset.columns());
        assertEquals(2, subset.toModel().rowCount());
    }

    @Test
    void crossedBoundsAreTheirOwnSubset() {
        Model column = Model.builder().column("x", 0).column("y", 0, 2, 1).build();
        assertEquals(
                "[column y >= 2.0, column y <= 1.0]",
                InfeasibleSubset.of(column).members().toString());
        Model row = Model.builder().column("x", 0).row("r", 2, 1).term("x", 1).build();
        assertEquals(
                "[row r >= 2.0, row r <= 1.0]",
                InfeasibleSubset.of(row).members().toString());
        Model empty = Model.builder().row("r", 0, -1).build();
        assertEquals("[row r <= -1.0]", InfeasibleSubset.of(empty).members().toString());
    }

    @Test
    void eachSubsetIsInfeasibleAndMinimal() {
        Trials.run(40, List.of(Family.INFEASIBLE, Family.ARBITRARY, Family.UNBOUNDED), (family, seed, random) -> {
            Model model = seed % 5 == 0 ? RandomModels.of(family, seed, 25, 30) : RandomModels.of(family, seed);
            InfeasibleSubset subset = InfeasibleSubset.of(model, Trials.options(seed));
            if (Claims.truth(model).status() != Status.INFEASIBLE) {
                assertEquals("FEASIBLE []", subset.toString());
                return;
            }
            assertEquals(Outcome.IRREDUCIBLE, subset.outcome());
            assertEquals(Status.INFEASIBLE, Claims.truth(subset.toModel()).status());
            assertIrreducible(model, subset);
        });
    }

    @Test
    void aLimitCoversTheWholeSearchAndWhatIsLeftIsStillInfeasible() {
        stopAtEachPivot(
                (model, limit) -> InfeasibleSubset.of(model, Options.defaults().withIterationLimit(limit)));
    }

    @Test
    void aTimeLimitOrAnInterruptionEndsTheSearch() {
        assertEquals(
                Outcome.UNDECIDED,
                InfeasibleSubset.of(TANGLED, Options.defaults().withTimeLimit(0))
                        .outcome());
        Thread.currentThread().interrupt();
        Outcome outcome = InfeasibleSubset.of(TANGLED).outcome();
        assertTrue(Thread.interrupted());
        assertEquals(Outcome.UNDECIDED, outcome);
    }

    @Test
    void aSearchCancelledAtAnyPivotKeepsAnInfeasibleSubset() {
        stopAtEachPivot((model, allowed) -> {
            Deadline deadline = Deadline.never();
            AtomicInteger left = new AtomicInteger(allowed);
            InfeasibleSubset subset = InfeasibleSubset.of(
                    model, Options.defaults().withDeadline(deadline).withIterationListener(iteration -> {
                        if (iteration.entering() >= 0 && left.getAndDecrement() == 0) {
                            deadline.cancel();
                        }
                    }));
            assertTrue(left.get() >= -1, "it pivoted after the cancellation");
            return subset;
        });
        assertEquals(
                Outcome.UNDECIDED,
                InfeasibleSubset.of(TANGLED, Options.defaults().withDeadline(Deadline.after(0)))
                        .outcome());
    }

    @Test
    void aSolutionsRayGivesMembersHoweverEarlyTheSearchIsStopped() {
        Trials.run(40, List.of(Family.INFEASIBLE), (family, seed, random) -> {
            Model model = RandomModels.of(family, seed);
            Solution solution = Solver.solve(model, Trials.options(seed));
            InfeasibleSubset stopped =
                    InfeasibleSubset.of(solution, Options.defaults().withTimeLimit(0));
            assertEquals(Status.INFEASIBLE, statusOf(model, stopped.members()));
            InfeasibleSubset finished = InfeasibleSubset.of(solution, Options.defaults());
            assertEquals(Outcome.IRREDUCIBLE, finished.outcome());
            assertTrue(stopped.members().containsAll(finished.members()));
            assertIrreducible(model, finished);
        });
    }

    /** Each period can make one unit more than it sells, and the last sells more than all of those. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLongChainNeedsNextToNoPivots(boolean shuffled) {
        int periods = 500;
        ModelBuilder builder = Model.builder();
        List<Integer> order = new ArrayList<>();
        for (int t = 0; t < periods; t++) {
            builder.column("make" + t, 1, 0, 10).column("stock" + t, 1);
            order.add(t);
        }
        if (shuffled) {
            Collections.shuffle(order, new Random(1));
        }
        for (int t : order) {
            builder.equalTo("sell" + t, t == periods - 1 ? periods + 20 : 9)
                    .term("make" + t, 1)
                    .term("stock" + t, -1);
            if (t > 0) {
                builder.term("stock" + (t - 1), 1);
            }
        }
        InfeasibleSubset subset =
                InfeasibleSubset.of(builder.build(), Options.defaults().withIterationLimit(10));
        assertEquals(Outcome.IRREDUCIBLE, subset.outcome());
        assertEquals(2 * periods + 1, subset.members().size());
    }

    /** Few searches pivot again after their first ray, so it takes several models to see every outcome of a stop. */
    private static void stopAtEachPivot(BiFunction<Model, Integer, InfeasibleSubset> search) {
        Set<Outcome> seen = EnumSet.noneOf(Outcome.class);
        for (int seed = 1; seed <= 25; seed++) {
            Model model = RandomModels.of(Family.INFEASIBLE, seed, 20, 25);
            Outcome outcome = Outcome.UNDECIDED;
            for (int pivots = 0; outcome != Outcome.IRREDUCIBLE; pivots++) {
                InfeasibleSubset subset = search.apply(model, pivots);
                outcome = subset.outcome();
                seen.add(outcome);
                assertEquals(outcome != Outcome.IRREDUCIBLE, subset.reachedLimit());
                assertEquals(outcome == Outcome.UNDECIDED, statusOf(model, subset.members()) != Status.INFEASIBLE);
                assertTrue(pivots < 1000);
            }
        }
        assertEquals(EnumSet.complementOf(EnumSet.of(Outcome.FEASIBLE)), seen);
    }

    private static void assertIrreducible(Model model, InfeasibleSubset subset) {
        assertEquals(Status.INFEASIBLE, statusOf(model, subset.members()));
        for (Member member : subset.members()) {
            List<Member> others = new ArrayList<>(subset.members());
            others.remove(member);
            assertEquals(Status.OPTIMAL, statusOf(model, others), member + " is not needed");
        }
    }

    /** Solves the model without costs, and with no bounds but these, which must be the model's own. */
    private static Status statusOf(Model model, List<Member> members) {
        Draft original = new Draft(model);
        Draft draft = new Draft(model);
        for (List<Draft.Line> lines : List.of(draft.rows, draft.columns)) {
            for (Draft.Line line : lines) {
                line.cost = 0;
                line.lower = -INFINITY;
                line.upper = INFINITY;
            }
        }
        for (Member member : members) {
            Draft.Line given = (member.isRow() ? original.rows : original.columns).get(member.index());
            assertEquals(given.name, member.name());
            assertEquals(member.isUpper() ? given.upper : given.lower, member.bound());
            Draft.Line line = (member.isRow() ? draft.rows : draft.columns).get(member.index());
            line.lower = member.isUpper() ? line.lower : member.bound();
            line.upper = member.isUpper() ? member.bound() : line.upper;
        }
        return Claims.truth(draft.build()).status();
    }
}
