package org.longstep.cli.control;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.awt.AWTError;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longstep.control.ControlSolution;
import org.longstep.internal.text.AtomicFile;
import org.longstep.internal.text.Text;

/** A solved control problem, as a summary, a table and a picture. */
record ControlReport(ControlSpec spec, ControlSolution solution) {
    void print(String file, boolean json, Writer out) throws IOException {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("status", solution.status().label());
        fields.put("cost", solution.hasControl() ? solution.cost() : null);
        fields.put("terminalResidual", solution.hasControl() ? solution.terminalResidual() : null);
        fields.put("steps", solution.times().length - 1);
        fields.put("iterations", solution.iterations());
        fields.put("seconds", Math.rint(solution.seconds() * 1e4) / 1e4);
        fields.put("message", solution.message().isEmpty() ? null : solution.message());
        if (json) {
            printJson(file, fields, out);
            return;
        }
        for (Map.Entry<String, @Nullable Object> field : fields.entrySet()) {
            Object value = field.getValue();
            if (value != null) {
                String label = field.getKey().replace("Residual", " residual");
                String shown = value instanceof Double number ? Text.number(number) : value.toString();
                out.write(String.format(Locale.ROOT, "%-19s", label) + shown + "\n");
            }
        }
    }

    private static void printJson(String file, Map<String, @Nullable Object> fields, Writer out) throws IOException {
        try (JsonGenerator json =
                new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            json.writeStartObject();
            json.writeStringField("file", file);
            for (Map.Entry<String, @Nullable Object> field : fields.entrySet()) {
                json.writeObjectField(field.getKey(), field.getValue());
            }
            json.writeEndObject();
        }
        out.write("\n");
    }

    /** Writes a row for each instant. The last has no control, since no step follows it. */
    void saveCsv(Path file) throws IOException {
        double[] times = solution.times();
        double[][] control = solution.control();
        double[][] trajectory = solution.trajectory();
        AtomicFile.write(file, out -> {
            out.append("time");
            for (List<String> names : List.of(spec.inputs(), spec.states())) {
                for (String name : names) {
                    out.append(',').append(Text.csvCell(name));
                }
            }
            for (int k = 0; k < times.length; k++) {
                out.append('\n').append(Text.number(times[k]));
                for (int i = 0; i < spec.inputs().size(); i++) {
                    out.append(',').append(k < control.length ? Text.number(control[k][i]) : "");
                }
                for (double value : trajectory[k]) {
                    out.append(',').append(Text.number(value));
                }
            }
            out.append('\n');
        });
    }

    void savePlot(String title, Path file) throws IOException {
        byte[] png;
        try {
            png = ControlPlot.draw(title, spec, solution);
        } catch (LinkageError | InternalError | AWTError e) {
            throw new IOException(file + ": this Java cannot draw; install fontconfig and a font, or use --no-plot", e);
        }
        AtomicFile.writeBytes(file, png);
    }
}
