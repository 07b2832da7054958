package org.longstep.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longstep.model.Model.INFINITY;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.longstep.analysis.InfeasibleSubset.Member;
import org.longstep.analysis.InfeasibleSubset.Outcome;
import org.longstep.embedding.Claims;
import org.longstep.embedding.Draft;
import org.longstep.embedding.Trials;
import org.longstep.model.Deadline;
import org.longstep.model.Model;
import org.longstep.model.Options;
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
            assertEquals(Status.INFEASIBLE, statusOf(model, subset.members()));
            assertEquals(Status.INFEASIBLE, Claims.truth(subset.toModel()).status());
            for (Member member : subset.members()) {
                List<Member> others = new ArrayList<>(subset.members());
                others.remove(member);
                assertEquals(Status.OPTIMAL, statusOf(model, others), member + " is not needed");
            }
        });
    }

    @Test
    void aLimitCoversTheWholeSearchAndWhatIsLeftIsStillInfeasible() {
        Set<Outcome> seen = EnumSet.noneOf(Outcome.class);
        for (int limit = 0; !seen.contains(Outcome.IRREDUCIBLE); limit += 2) {
            InfeasibleSubset subset =
                    InfeasibleSubset.of(TANGLED, Options.defaults().withIterationLimit(limit));
            seen.add(subset.outcome());
            assertNotEquals(Outcome.FEASIBLE, subset.outcome());
            assertEquals(
                    subset.outcome() == Outcome.UNDECIDED, statusOf(TANGLED, subset.members()) != Status.INFEASIBLE);
            assertTrue(limit < 1000);
        }
        assertEquals(EnumSet.complementOf(EnumSet.of(Outcome.FEASIBLE)), seen);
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
        Set<Outcome> seen = EnumSet.noneOf(Outcome.class);
        for (int allowed = 0; !seen.contains(Outcome.IRREDUCIBLE); allowed += 2) {
            Deadline deadline = Deadline.never();
            AtomicInteger left = new AtomicInteger(allowed);
            InfeasibleSubset subset = InfeasibleSubset.of(
                    TANGLED, Options.defaults().withDeadline(deadline).withIterationListener(iteration -> {
                        if (iteration.entering() >= 0 && left.getAndDecrement() == 0) {
                            deadline.cancel();
                        }
                    }));
            seen.add(subset.outcome());
            assertTrue(left.get() >= -1, "it pivoted after the cancellation");
            assertEquals(subset.outcome() != Outcome.IRREDUCIBLE, subset.reachedLimit());
            assertEquals(
                    subset.outcome() == Outcome.UNDECIDED, statusOf(TANGLED, subset.members()) != Status.INFEASIBLE);
        }
        assertEquals(EnumSet.complementOf(EnumSet.of(Outcome.FEASIBLE)), seen);
        assertEquals(
                Outcome.UNDECIDED,
                InfeasibleSubset.of(TANGLED, Options.defaults().withDeadline(Deadline.after(0)))
                        .outcome());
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
