package org.longstep.analysis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.longstep.Solver;
import org.longstep.analysis.InfeasibleSubset.Member;
import org.longstep.analysis.InfeasibleSubset.Outcome;
import org.longstep.model.Deadline;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Status;

/**
 * Finds an irreducible infeasible subset. It keeps the bounds that a Farkas ray uses, then lifts each in turn and
 * solves again: a bound whose absence leaves the rest infeasible is gone for good.
 *
 * <p>Invariant: a verified solve has shown the current members, exactly, to be infeasible.
 */
final class DeletionFilter {
    private final Model model;
    private final Options options;
    /** The caller's deadline, or the end of the time limit for the whole search if that is sooner. */
    private final Deadline deadline;

    private long iterations;

    DeletionFilter(Model model, Options options) {
        this.model = model;
        deadline = options.deadline().orElseGet(Deadline::never).within(options.timeLimit());
        this.options = options.withDeadline(deadline);
    }

    InfeasibleSubset search() {
        List<Member> all = finiteBounds();
        for (int k = 1; k < all.size(); k++) {
            List<Member> pair = all.subList(k - 1, k + 1);
            if (cross(pair.get(0), pair.get(1))) {
                return new InfeasibleSubset(model, Outcome.IRREDUCIBLE, aloneOrBoth(pair), false);
            }
        }
        Trial trial = new Trial(all);
        Status status = trial.solve();
        if (status != Status.INFEASIBLE) {
            return new InfeasibleSubset(
                    model, status.isVerdict() ? Outcome.FEASIBLE : Outcome.UNDECIDED, List.of(), isLimit(status));
        }
        trial = narrowed(trial);
        Outcome outcome = Outcome.IRREDUCIBLE;
        for (Member member : List.copyOf(trial.members)) {
            if (!trial.members.contains(member)) {
                continue;
            }
            trial.set(member, false);
            status = trial.solve();
            if (status == Status.INFEASIBLE) {
                trial = narrowed(trial);
                continue;
            }
            trial.set(member, true);
            if (!status.isVerdict()) {
                outcome = Outcome.INFEASIBLE;
                if (isLimit(status)) {
                    break;
                }
            }
        }
        return new InfeasibleSubset(
                model, outcome, all.stream().filter(trial.members::contains).toList(), isLimit(status));
    }

    private static boolean isLimit(Status status) {
        return !status.isVerdict() && status != Status.IMPRECISE;
    }

    /** Drops at once the bounds that the last ray does not use, if the rest still prove infeasible. */
    private Trial narrowed(Trial trial) {
        List<Member> used = trial.usedByRay();
        if (used.size() == trial.members.size()) {
            return trial;
        }
        Trial smaller = new Trial(used);
        return smaller.solve() == Status.INFEASIBLE ? smaller : trial;
    }

    private static boolean cross(Member first, Member second) {
        return first.isRow() == second.isRow() && first.index() == second.index() && first.bound() > second.bound();
    }

    /** The activity of a row without entries is zero, so that one of its crossed bounds fails by itself. */
    private List<Member> aloneOrBoth(List<Member> crossed) {
        Member lower = crossed.get(0);
        if (Submodel.of(model, crossed).columnCount() > 0) {
            return crossed;
        }
        return List.of(lower.bound() > 0 ? lower : crossed.get(1));
    }

    private List<Member> finiteBounds() {
        List<Member> bounds = new ArrayList<>();
        for (int i = 0; i < model.rowCount(); i++) {
            bounds.add(new Member(true, i, model.rowName(i), false, model.rowLower(i)));
            bounds.add(new Member(true, i, model.rowName(i), true, model.rowUpper(i)));
        }
        for (int j = 0; j < model.columnCount(); j++) {
            bounds.add(new Member(false, j, model.columnName(j), false, model.columnLower(j)));
            bounds.add(new Member(false, j, model.columnName(j), true, model.columnUpper(j)));
        }
        bounds.removeIf(member -> Double.isInfinite(member.bound()));
        return bounds;
    }

    /** A warm solver over some bounds, each of which can be lifted and put back. */
    private final class Trial {
        private final Set<Member> members;
        private final Model submodel;
        private final Solver solver;
        // By row, then by column, of the submodel.
        private final double[][] lower;
        private final double[][] upper;

        Trial(List<Member> bounds) {
            members = new LinkedHashSet<>(bounds);
            submodel = Submodel.of(model, bounds);
            solver = new Solver(submodel, options);
            lower = new double[][] {submodel.rowLowerBounds(), submodel.columnLowerBounds()};
            upper = new double[][] {submodel.rowUpperBounds(), submodel.columnUpperBounds()};
        }

        Status solve() {
            // A solve that needs no iteration may never look at its limits.
            if (deadline.isCancelled() || Thread.currentThread().isInterrupted()) {
                return Status.CANCELLED;
            }
            if (deadline.isExpired()) {
                return Status.TIME_LIMIT;
            }
            solver.setOptions(options.withIterationLimit(Math.max(0, options.iterationLimit() - iterations)));
            Status status = solver.run();
            iterations += solver.iterations();
            return status;
        }

        void set(Member member, boolean imposed) {
            int kind = member.isRow() ? 0 : 1;
            int index = indexOf(member);
            if (member.isUpper()) {
                upper[kind][index] = imposed ? member.bound() : Model.INFINITY;
            } else {
                lower[kind][index] = imposed ? member.bound() : -Model.INFINITY;
            }
            if (member.isRow()) {
                solver.setRowBounds(index, lower[kind][index], upper[kind][index]);
            } else {
                solver.setColumnBounds(index, lower[kind][index], upper[kind][index]);
            }
            if (imposed) {
                members.add(member);
            } else {
                members.remove(member);
            }
        }

        /** The ray y has {@code max y'Ax < min y'r}: each side is reached at the bounds that the signs select. */
        List<Member> usedByRay() {
            Solution solution = solver.solution();
            double[] ray = solution.infeasibilityRay().orElseThrow();
            double[] combined = submodel.matrix().transpose().times(ray);
            return members.stream()
                    .filter(member -> {
                        double pull = member.isRow() ? -ray[indexOf(member)] : combined[indexOf(member)];
                        return member.isUpper() ? pull > 0 : pull < 0;
                    })
                    .toList();
        }

        private int indexOf(Member member) {
            return member.isRow() ? submodel.rowIndex(member.name()) : submodel.columnIndex(member.name());
        }
    }
}
