package org.longstep.cli.common;

import static org.longstep.cli.common.Cells.left;
import static org.longstep.cli.common.Cells.right;
import static org.longstep.cli.common.Cells.rounded;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.longstep.analysis.FeasibilityRelaxation;
import org.longstep.analysis.FeasibilityRelaxation.Violation;
import org.longstep.analysis.InfeasibleSubset;
import org.longstep.analysis.Range;
import org.longstep.analysis.Ranges;
import org.longstep.internal.flags.Flag;
import org.longstep.internal.format.solution.SolutionJson;
import org.longstep.internal.text.Text;
import org.longstep.io.SolutionWriter;
import org.longstep.model.Model;
import org.longstep.model.Solution;
import org.longstep.model.Status;

/** The result of {@code --ranging}, {@code --iis} or {@code --relax}, as JSON, as cells of CSV and as text. */
public final class AnalysisReport {
    /** The headings of the cells that a subset, a relaxation and its plan fill. */
    public static final List<String> SUBSET_HEADINGS = List.of("iis-outcome", "iis");

    public static final List<String> RELAXATION_HEADINGS =
            List.of("relaxation-status", "relaxation-total", "violations");
    public static final List<String> PLAN_HEADINGS = List.of("relaxed-status", "relaxed-objective");

    private static final int NAME_WIDTH = 20;
    private static final int MOST_NAME_WIDTH = 60;
    private static final int NUMBER_WIDTH = 18;

    private final String field;
    private final boolean wasStopped;
    private final Map<String, Object> found = new LinkedHashMap<>();
    private final Map<String, Object> cells = new HashMap<>();
    private final StringBuilder text = new StringBuilder();
    private @Nullable Solution plan;
    private int nameWidth = NAME_WIDTH;

    private AnalysisReport(String field, boolean wasStopped) {
        this.field = field;
        this.wasStopped = wasStopped;
    }

    static AnalysisReport of(Ranges ranges, Model model) {
        AnalysisReport report = new AnalysisReport("ranging", !ranges.isComplete());
        report.addRanges(ranges, model);
        return report;
    }

    static AnalysisReport of(InfeasibleSubset subset) {
        AnalysisReport report = new AnalysisReport("iis", subset.reachedLimit());
        report.addInfeasibleSubset(subset);
        return report;
    }

    /** {@code plan} is the solution of the relaxed model, if that was solved. */
    static AnalysisReport of(FeasibilityRelaxation relaxation, @Nullable Solution plan) {
        AnalysisReport report = new AnalysisReport(
                "relaxation", isStop(relaxation.status()) || (plan != null && isStop(plan.status())));
        report.addRelaxation(relaxation);
        report.plan = plan;
        if (plan != null) {
            report.cells.put("relaxed-status", plan.status().label());
            report.cells.put("relaxed-objective", plan.hasPoint() ? plan.objective() : Double.NaN);
        }
        return report;
    }

    /** Returns whether a limit or a cancellation ended the analysis. */
    boolean wasStopped() {
        return wasStopped;
    }

    /** Returns the solution of the relaxed model, if this report has one. */
    public @Nullable Solution plan() {
        return plan;
    }

    /** Returns the field of the JSON object. {@code withValues} includes those of the plan. */
    public Map<String, Object> fields(boolean withValues) {
        Map<String, Object> all = new LinkedHashMap<>(found);
        if (plan != null) {
            all.put("plan", planFields(plan, withValues));
        }
        return Map.of(field, all);
    }

    /** Returns texts and numbers by heading. */
    public Map<String, Object> cells() {
        return cells;
    }

    /** Writes the report for people to read. */
    public void writeText(boolean withValues, Appendable out) throws IOException {
        out.append(text);
        if (plan != null) {
            out.append("\nWith those bounds moved, the model solves as follows.\n");
            SolutionWriter.writeText(plan, withValues, out);
        }
    }

    private void addRanges(Ranges ranges, Model model) {
        found.put("costs", ranges("column", "cost", model::columnName, ranges.costs()));
        found.put("rightHandSides", ranges("row", "right-hand side", model::rowName, ranges.rightHandSides()));
        if (!ranges.isComplete()) {
            text.append("\nRanging was cut short; the other columns and rows have no range here.\n");
        }
    }

    private void addInfeasibleSubset(InfeasibleSubset subset) {
        String why = subset.reachedLimit() ? "was cut short" : "met a solve that ended imprecise";
        text.append(
                switch (subset.outcome()) {
                    case IRREDUCIBLE -> "\nThese bounds conflict, and without any one of them the rest do not:\n";
                    case INFEASIBLE -> "\nThese bounds conflict; the search for fewer " + why + ":\n";
                    case FEASIBLE ->
                        "\nWithout the objective, a point is found that is feasible within the tolerance.\n";
                    default -> "\nThe search for bounds in conflict " + why + ".\n";
                });
        List<Object> members = new ArrayList<>();
        StringJoiner brief = new StringJoiner("; ");
        for (InfeasibleSubset.Member member : subset.members()) {
            brief.add(spelled(member.isRow(), member.name(), member.isUpper(), member.bound()));
            members.add(bound(member.isRow(), member.name(), member.isUpper(), member.bound()));
            text.append("  ").append(Text.printable(member.toString())).append('\n');
        }
        found.put("outcome", Flag.label(subset.outcome()));
        found.put("members", members);
        cells.put("iis-outcome", Flag.label(subset.outcome()));
        cells.put("iis", brief.toString());
    }

    private void addRelaxation(FeasibilityRelaxation relaxation) {
        found.put("status", relaxation.status().label());
        cells.put("relaxation-status", relaxation.status().label());
        if (relaxation.hasPoint()) {
            cells.put("relaxation-total", relaxation.total());
            found.put("total", relaxation.total());
            text.append(
                            relaxation.status() == Status.OPTIMAL
                                    ? "\nThe least weighted violation that makes the model feasible is "
                                    : "\nThe relaxation ended "
                                            + relaxation.status().label() + ", at a weighted violation of ")
                    .append(rounded(relaxation.total(), 10))
                    .append(".\n");
            found.put("violations", violations(relaxation.violations()));
        } else if (relaxation.status() == Status.INFEASIBLE) {
            text.append("\nNo relaxation makes the model feasible: the hard bounds conflict.\n");
        } else {
            text.append("\nThe relaxation ended " + relaxation.status().label() + ", without a point.\n");
        }
    }

    private List<Object> violations(List<Violation> violations) {
        for (Violation violation : violations) {
            makeRoomFor(subject(violation));
        }
        addLine("bound of", "is", "must become", "weight");
        List<Object> entries = new ArrayList<>();
        StringJoiner brief = new StringJoiner("; ");
        for (Violation violation : violations) {
            brief.add(spelled(violation.isRow(), violation.name(), violation.isUpper(), violation.bound()) + " becomes "
                    + Text.number(violation.value()));
            Map<String, Object> entry =
                    bound(violation.isRow(), violation.name(), violation.isUpper(), violation.bound());
            entry.put("value", violation.value());
            entry.put("amount", violation.amount());
            entry.put("weight", violation.weight());
            entries.add(entry);
            String relation = violation.isUpper() ? "<= " : ">= ";
            String from = rounded(violation.bound(), 10);
            String to = rounded(violation.value(), 10);
            boolean roundsAway = from.equals(to);
            addLine(
                    subject(violation),
                    relation + (roundsAway ? Text.number(violation.bound()) : from),
                    relation + (roundsAway ? Text.number(violation.value()) : to),
                    rounded(violation.weight(), 10));
        }
        cells.put("violations", brief.toString());
        return entries;
    }

    private static String subject(Violation violation) {
        return (violation.isRow() ? "row " : "column ") + Text.printable(violation.name());
    }

    private static Map<String, Object> planFields(Solution plan, boolean withValues) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("status", plan.status().label());
        fields.put("objective", plan.hasPoint() ? plan.objective() : Double.NaN);
        if (withValues) {
            fields.putAll(SolutionJson.valueFields(plan));
        }
        return fields;
    }

    private static String spelled(boolean isRow, String name, boolean isUpper, double bound) {
        return (isRow ? "row " : "column ") + name + (isUpper ? " <= " : " >= ") + Text.number(bound);
    }

    private static boolean isStop(Status status) {
        return !status.isVerdict() && status != Status.IMPRECISE;
    }

    private static Map<String, Object> bound(boolean isRow, String name, boolean isUpper, double bound) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("kind", isRow ? "row" : "column");
        entry.put("name", name);
        entry.put("side", isUpper ? "upper" : "lower");
        entry.put("bound", bound);
        return entry;
    }

    private List<Object> ranges(String kind, String quantity, IntFunction<String> names, List<Range> ranges) {
        text.append('\n');
        for (int k = 0; k < ranges.size(); k++) {
            makeRoomFor(Text.printable(names.apply(k)));
        }
        addLine(kind, quantity, "from", "to");
        List<Object> entries = new ArrayList<>();
        for (int k = 0; k < ranges.size(); k++) {
            Range range = ranges.get(k);
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("name", names.apply(k));
            entry.put("current", range.current());
            entry.put("lower", range.lower());
            entry.put("upper", range.upper());
            entries.add(entry);
            addLine(
                    Text.printable(names.apply(k)),
                    rounded(range.current(), 10),
                    rounded(range.lower(), 10),
                    rounded(range.upper(), 10));
        }
        return entries;
    }

    private void makeRoomFor(String name) {
        nameWidth = Math.max(nameWidth, Math.min(name.length() + 1, MOST_NAME_WIDTH));
    }

    private void addLine(String name, String... numbers) {
        text.append(left(name, nameWidth));
        for (String number : numbers) {
            text.append(right(number, NUMBER_WIDTH));
        }
        text.append('\n');
    }
}
