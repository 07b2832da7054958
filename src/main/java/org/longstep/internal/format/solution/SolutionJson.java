package org.longstep.internal.format.solution;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.longstep.model.Deadline;
import org.longstep.model.Fraction;
import org.longstep.model.InteriorRun;
import org.longstep.model.Phase;
import org.longstep.model.Quality;
import org.longstep.model.Solution;

/** The JSON object of a solve, on one line. Scripts rely on its fields: add to them, but rename none. */
public final class SolutionJson {
    private SolutionJson() {}

    /** Returns the number of columns and rows whose fractions were left out because the deadline had expired. */
    public static int write(
            Solution solution,
            String file,
            List<String> readWarnings,
            boolean withValues,
            Map<String, ?> more,
            Deadline deadline,
            Appendable out)
            throws IOException {
        List<String> warnings = new ArrayList<>(readWarnings);
        warnings.addAll(solution.warnings());
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("file", file);
        fields.put("status", solution.status().label());
        fields.put("objective", solution.hasPoint() ? solution.objective() : Double.NaN);
        if (solution.exact().isPresent() && solution.hasPoint()) {
            fields.put(
                    "exactObjective",
                    solution.exact().get().objective().orElseThrow().toString());
        }
        fields.put("bound", solution.bound().orElse(Double.NaN));
        fields.put("iterations", solution.iterations());
        if (solution.nodes().isPresent()) {
            fields.put("nodes", solution.nodes().getAsLong());
        }
        if (SolutionSide.ignoresIntegers(solution)) {
            fields.put("integersRelaxed", true);
        }
        fields.put("seconds", solution.seconds());
        fields.put("warnings", warnings);
        fields.put("quality", quality(solution.quality()));
        if (solution.proof().isPresent()) {
            fields.put("proof", solution.proof().get().label());
        }
        if (solution.start().isPresent()) {
            fields.put("start", solution.start().get().name().toLowerCase(Locale.ROOT));
        }
        if (solution.interior().isPresent()) {
            fields.put("interior", interior(solution.interior().get()));
        }
        if (!solution.message().isEmpty()) {
            fields.put("message", solution.message());
        }
        if (!solution.timings().isEmpty()) {
            fields.put("timings", timings(solution));
        }
        fields.putAll(more);
        Json.appendFields(out, fields, "{");
        int omitted = 0;
        if (withValues) {
            for (SolutionSide side : SolutionSide.of(solution)) {
                omitted += write(side, deadline, out);
            }
        }
        if (omitted > 0) {
            out.append(",\"fractionsOmitted\":" + omitted);
        }
        out.append("}\n");
        return omitted;
    }

    public static void writeError(String file, String message, Map<String, ?> more, Appendable out) throws IOException {
        out.append("{\"file\":" + Json.string(file)
                + ",\"status\":\"error\",\"objective\":null,\"bound\":null,"
                + "\"iterations\":0,\"seconds\":0,\"warnings\":[],\"message\":"
                + Json.string(message));
        Json.appendFields(out, more, ",");
        out.append("}\n");
    }

    /** Returns the fields {@code columns} and {@code rows} for an object inside another, with the doubles alone. */
    public static Map<String, Object> valueFields(Solution solution) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (SolutionSide side : SolutionSide.of(solution)) {
            List<Object> entries = new ArrayList<>();
            for (int k = 0; k < side.count(); k++) {
                Map<String, Object> entry = new LinkedHashMap<>();
                entry.put("name", side.name(k));
                entry.put(side.isRows ? "activity" : "value", side.value(k));
                entry.put(side.isRows ? "dual" : "reducedCost", side.price(k));
                entries.add(entry);
            }
            fields.put(side.isRows ? "rows" : "columns", entries);
        }
        return fields;
    }

    private static Map<String, Object> interior(InteriorRun run) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("iterations", run.iterations());
        fields.put("converged", run.converged());
        return fields;
    }

    private static String exactField(String name, List<Fraction> fractions, int k) {
        return fractions.isEmpty() ? "" : ",\"" + name + "\":\"" + fractions.get(k) + "\"";
    }

    private static Map<String, Double> quality(Quality quality) {
        Map<String, Double> figures = new LinkedHashMap<>();
        figures.put("primalViolation", quality.primalViolation());
        figures.put("dualViolation", quality.dualViolation());
        figures.put("gap", quality.gap());
        return figures;
    }

    private static Map<String, Double> timings(Solution solution) {
        Map<String, Double> seconds = new LinkedHashMap<>();
        for (Map.Entry<Phase, Double> phase : solution.timings().entrySet()) {
            seconds.put(phase.getKey().name().toLowerCase(Locale.ROOT).replace('_', '-'), phase.getValue());
        }
        return seconds;
    }

    /** Reducing fractions can take longer than the solve, so they end at the deadline. The doubles are cheap. */
    private static int write(SolutionSide side, Deadline deadline, Appendable out) throws IOException {
        int omitted = 0;
        out.append(side.isRows ? ",\"rows\":[" : ",\"columns\":[");
        for (int k = 0; k < side.count(); k++) {
            boolean omits = side.hasFractions() && deadline.isExpired();
            omitted += omits ? 1 : 0;
            out.append((k == 0 ? "{\"name\":" : ",{\"name\":") + Json.string(side.name(k))
                    + (side.isRows ? ",\"activity\":" : ",\"value\":") + Json.number(side.value(k))
                    + (side.isRows ? ",\"dual\":" : ",\"reducedCost\":") + Json.number(side.price(k))
                    + (side.hasRay() ? ",\"ray\":" + Json.number(side.ray(k)) : "")
                    + (omits ? "" : exactFields(side, k)) + "}");
        }
        out.append(']');
        return omitted;
    }

    private static String exactFields(SolutionSide side, int k) {
        return exactField(side.isRows ? "exactActivity" : "exactValue", side.exactValues, k)
                + exactField(side.isRows ? "exactDual" : "exactReducedCost", side.exactPrices, k)
                + exactField("exactRay", side.exactRay, k);
    }
}
