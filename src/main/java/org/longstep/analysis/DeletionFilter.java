package org.longstep.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.longstep.Solver;
import org.longstep.analysis.InfeasibleSubset.Member;
import org.longstep.analysis.InfeasibleSubset.Outcome;
import org.longstep.lu.SingularMatrixException;
import org.longstep.model.Basis;
import org.longstep.model.BasisStatus;
import org.longstep.model.Deadline;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.model.Status;

/**
 * Finds an irreducible infeasible subset. It keeps the bounds that a Farkas ray uses, then lifts each in turn and
 * solves again: a bound whose absence leaves the rest infeasible is gone for good. A ray that is a row of the tableau
 * shows most of its bounds to be needed without a solve, so the usual search takes only a few.
 *
 * <p>Invariant: a verified ray has shown the current members to be infeasible.
 */
final class DeletionFilter {
    /** An entry of the tableau counts as nonzero beyond doubt if it is so many times its estimated error. */
    private static final double CLEAR_ENTRY = 1e3;

    private final Model model;
    private final Options options;
    /** The caller's deadline, or the end of the time limit for the whole search if that is sooner. */
    private final Deadline deadline;
    /** The members without which the others are feasible. They stay so as the others become fewer. */
    private final Set<Member> needed = new HashSet<>();

    private long iterations;

    DeletionFilter(Model model, Options options) {
        this.model = model;
        deadline = options.deadlineWithin(options.timeLimit());
        // Each trial starts from the basis of the one before.
        this.options = options.withDeadline(deadline).withCrossover(true);
    }

    /** Searches from a verified ray of the model, or else finds one first. */
    InfeasibleSubset search(double @Nullable [] ray) {
        List<Member> all = finiteBounds();
        for (int k = 1; k < all.size(); k++) {
            List<Member> pair = all.subList(k - 1, k + 1);
            if (cross(pair.get(0), pair.get(1))) {
                return new InfeasibleSubset(model, Outcome.IRREDUCIBLE, aloneOrBoth(pair), false);
            }
        }
        if (ray != null) {
            return filter(RaySupport.of(model, ray, all));
        }
        List<Member> suspects = BoundPropagation.suspects(model, all);
        if (!suspects.isEmpty()) {
            Trial guess = new Trial(suspects);
            guess.startAtMembers();
            if (guess.solve() == Status.INFEASIBLE) {
                return filter(guess.support());
            }
        }
        Trial trial = new Trial(all);
        Status status = trial.solve();
        return status == Status.INFEASIBLE
                ? filter(trial.support())
                : new InfeasibleSubset(
                        model, status.isVerdict() ? Outcome.FEASIBLE : Outcome.UNDECIDED, List.of(), isLimit(status));
    }

    private InfeasibleSubset filter(RaySupport first) {
        Trial trial = narrowed(first);
        Outcome outcome = Outcome.IRREDUCIBLE;
        Status status = Status.INFEASIBLE;
        for (Member member : List.copyOf(trial.members)) {
            if (needed.contains(member) || !trial.members.contains(member)) {
                continue;
            }
            trial.set(member, false);
            status = trial.solve();
            if (status == Status.INFEASIBLE) {
                trial = narrowed(trial.support());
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
        List<Member> members =
                first.sufficient().stream().filter(trial.members::contains).toList();
        return new InfeasibleSubset(model, outcome, members, isLimit(status));
    }

    private static boolean isLimit(Status status) {
        return !status.isVerdict() && status != Status.IMPRECISE;
    }

    /** Drops the bounds that a ray does not use, again and again while the rest give a ray that uses fewer. */
    private Trial narrowed(RaySupport first) {
        RaySupport support = first;
        while (true) {
            Trial trial = new Trial(support.likely());
            trial.startAtMembers();
            if (trial.solve() != Status.INFEASIBLE) {
                return new Trial(support.sufficient());
            }
            support = trial.support();
            if (support.likely().size() == trial.members.size()) {
                trial.noteNeeded();
                return trial;
            }
        }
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
            int index = Submodel.indexOf(member, submodel);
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

        /** Returns the bounds that the last solve's ray uses. */
        RaySupport support() {
            return RaySupport.of(submodel, solver.solution().infeasibilityRay().orElseThrow(), members);
        }

        /**
         * Starts with every member at its bound and the free columns basic. If the members are irreducible, the
         * solver's repair makes one of them basic, and that one's row of the tableau is the ray.
         */
        void startAtMembers() {
            solver.startFrom(new Basis(statuses(1), statuses(0)));
        }

        /**
         * Notes the members that the last basis shows to be needed; no two may bound the same variable. If only one
         * member is basic, the others can all be met, since nonbasic variables are independent. Lift one that has an
         * entry in the basic member's row of the tableau, and it can move until the basic member is met too.
         */
        void noteNeeded() {
            Solution solution = solver.solution();
            if (solution.basis().isEmpty()) {
                return;
            }
            Map<Integer, Member> byVariable = new HashMap<>();
            for (Member member : members) {
                byVariable.put(
                        (member.isRow() ? submodel.columnCount() : 0) + Submodel.indexOf(member, submodel), member);
            }
            try {
                Tableau tableau = Tableau.of(solution);
                int[] basic = Arrays.stream(tableau.basicVariables())
                        .filter(byVariable::containsKey)
                        .toArray();
                if (basic.length == 1) {
                    tableau.visitRow(basic[0], (variable, entry, error) -> {
                        Member member = byVariable.get(variable);
                        if (member != null && Math.abs(entry) > CLEAR_ENTRY * error) {
                            needed.add(member);
                        }
                    });
                }
            } catch (SingularMatrixException | ArithmeticException illConditioned) {
                // Solves then decide for each member.
            }
        }

        private List<BasisStatus> statuses(int kind) {
            List<BasisStatus> statuses = new ArrayList<>();
            for (int k = 0; k < lower[kind].length; k++) {
                BasisStatus otherwise = Double.isFinite(upper[kind][k]) ? BasisStatus.AT_UPPER : BasisStatus.BASIC;
                statuses.add(Double.isFinite(lower[kind][k]) ? BasisStatus.AT_LOWER : otherwise);
            }
            return statuses;
        }
    }
}
