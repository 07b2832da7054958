package org.longstep.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.longstep.Solver;
import org.longstep.batch.Result;
import org.longstep.batch.Scenario;
import org.longstep.batch.ScenarioSolver;
import org.longstep.cli.common.Diagnosis;
import org.longstep.internal.flags.Flag;
import org.longstep.internal.flags.SolverFlags;
import org.longstep.io.ModelReader;
import org.longstep.io.SolutionWriter;
import org.longstep.model.Deadline;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Solution;

/** Fails when the JSON of a result gains a field that Spark's rows would drop. */
class ResultSchemaTest {
    /** Optimal, infeasible and unbounded. */
    private static final List<String> MODELS = List.of(
            "max 3 x + 2 y + 4 z\nst\nx + y + 2 z <= 4\n2 x + y + z <= 5\nx + 3 y + z <= 7\nend",
            "min x + y\nst\nx + y >= 2\nx + 2 y <= 1\nend",
            "max x + y\nst\nx - y <= 2\nx - 2 y <= 1\nend");

    private static final Extras ALL = new Extras(true, "value:*,dual:*", true, "");

    @Test
    void theSchemaHoldsEveryFieldOfASelectionAndADiagnosis() throws IOException {
        Set<String> seen = new TreeSet<>();
        Set<String> lost = new TreeSet<>();
        Model model = read(MODELS.get(1));
        Options options = Options.defaults().withDeadline(Deadline.never());
        Result result = new ScenarioSolver(model, options, null).solve(Scenario.of("s"));
        Map<String, Object> fields =
                Diagnosis.of(result, ALL.arguments(), options).fields(result, ALL.selectionOf(model), true);
        compare(new ObjectMapper().valueToTree(fields), ResultSchema.of(true, false, ALL), "", seen, lost);
        assertEquals(Set.of(), lost);
        assertTrue(
                seen.containsAll(List.of(
                        ".selected",
                        ".iis.members.side",
                        ".relaxation.violations.weight",
                        ".relaxation.plan.rows.dual")),
                "the diagnosis reaches too few fields: " + seen);
    }

    @Test
    void theSchemaHoldsEveryFieldThatASolveWrites() throws IOException {
        Set<String> seen = new TreeSet<>();
        Set<String> lost = new TreeSet<>();
        Deadline cancelled = Deadline.after(60);
        cancelled.cancel();
        for (String flags : flagSets()) {
            Options options = SolverFlags.read(flags);
            for (boolean withValues : new boolean[] {false, true}) {
                StringBuilder lines = new StringBuilder();
                Map<String, String> scenario = Map.of("scenario", "s");
                SolutionWriter.writeJsonError("file", "cause", scenario, lines);
                for (String model : MODELS) {
                    Solution solution = Solver.solve(read(model), options);
                    for (Deadline deadline : List.of(Deadline.never(), cancelled)) {
                        SolutionWriter.writeJson(
                                solution, "file", List.of("warning"), withValues, scenario, deadline, lines);
                    }
                }
                for (String line : lines.toString().lines().toList()) {
                    compare(
                            new ObjectMapper().readTree(line),
                            ResultSchema.of(true, options.timings(), new Extras(withValues, null, false, null)),
                            "",
                            seen,
                            lost);
                }
            }
        }
        assertEquals(Set.of(), lost);
        assertTrue(
                seen.containsAll(List.of(
                        ".interior.converged",
                        ".columns.exactRay",
                        ".rows.exactRay",
                        ".start",
                        ".timings",
                        ".proof",
                        ".fractionsOmitted")),
                "the solves reach too few fields: " + seen);
    }

    /** This finds a field that none of the solves above happens to write. */
    @Test
    void theSchemaHoldsEveryFieldInTheManual() throws IOException {
        String manual = Files.readString(Path.of("../docs/command-line.md"));
        String section = manual.split("## The JSON object", -1)[1].split("\n## ", -1)[0];
        List<String> sparkFlags = SparkMain.FLAGS.stream().map(Flag::name).toList();
        Set<String> fields = new TreeSet<>();
        Matcher row = Pattern.compile("(?m)^\\| `(\\w+)` \\| (?:with `(--[\\w-]+))?(?:.*?`\\{(.*?)\\})?")
                .matcher(section);
        while (row.find()) {
            if (row.group(2) == null || sparkFlags.contains(row.group(2))) {
                fields.add(row.group(1));
                if (row.group(3) != null) {
                    for (String inner : row.group(3).split(", ", -1)) {
                        fields.add(row.group(1) + "." + inner);
                    }
                }
            }
        }
        assertTrue(
                fields.containsAll(List.of("file", "proof", "fractionsOmitted", "unfinished.flag")),
                "the table was not found: " + fields);
        for (StructField field : ResultSchema.of(true, true, ALL).fields()) {
            fields.remove(field.name());
            namesWithin(field.dataType()).forEach(inner -> fields.remove(field.name() + "." + inner));
        }
        assertEquals(Set.of(), fields);
    }

    private static List<String> namesWithin(DataType type) {
        List<String> names = new ArrayList<>();
        if ((type instanceof ArrayType array ? array.elementType() : type) instanceof StructType struct) {
            for (StructField field : struct.fields()) {
                names.add(field.name());
                names.addAll(namesWithin(field.dataType()));
            }
        }
        return names;
    }

    /** Returns each switch and each choice of the solver's flags, with and without presolve, and some limits. */
    private static List<String> flagSets() {
        List<String> flags = new ArrayList<>(List.of("--iteration-limit=0", "--time-limit=0", "--relative-gap=0.5"));
        for (Flag flag : SolverFlags.ALL) {
            if (!flag.takesValue()) {
                flags.add(flag.name());
            }
            flag.choices().forEach(choice -> flags.add(flag.name() + "=" + choice));
        }
        flags.addAll(flags.stream().map(flag -> flag + " --presolve=off").toList());
        return flags;
    }

    private static Model read(String text) throws IOException {
        return ModelReader.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "text")
                .model();
    }

    /** Collects the paths of all values, and of those that the type has no place for. */
    private static void compare(JsonNode value, DataType type, String path, Set<String> seen, Set<String> lost) {
        seen.add(path);
        if (value.isObject() && type instanceof StructType struct) {
            for (Map.Entry<String, JsonNode> field : value.properties()) {
                String inner = path + "." + field.getKey();
                if (List.of(struct.fieldNames()).contains(field.getKey())) {
                    compare(field.getValue(), struct.apply(field.getKey()).dataType(), inner, seen, lost);
                } else {
                    lost.add(inner);
                }
            }
        } else if (value.isObject() && type instanceof MapType map) {
            value.forEach(element -> compare(element, map.valueType(), path, seen, lost));
        } else if (value.isArray() && type instanceof ArrayType array) {
            value.forEach(element -> compare(element, array.elementType(), path, seen, lost));
        } else if (!fits(value, type)) {
            lost.add(path + " is no " + type.simpleString());
        }
    }

    private static boolean fits(JsonNode value, DataType type) {
        return value.isNull()
                || (value.isTextual() && type.equals(DataTypes.StringType))
                || (value.isBoolean() && type.equals(DataTypes.BooleanType))
                || (value.isIntegralNumber() && type.equals(DataTypes.LongType))
                || (value.isNumber() && type.equals(DataTypes.DoubleType));
    }
}
