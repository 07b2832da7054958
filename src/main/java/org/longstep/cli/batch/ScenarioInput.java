package org.longstep.cli.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.longstep.batch.Batch;
import org.longstep.batch.Change;
import org.longstep.batch.CoefficientChange;
import org.longstep.batch.Edit;
import org.longstep.batch.PercentageChange;
import org.longstep.batch.Scenario;
import org.longstep.batch.ScenarioReader;
import org.longstep.cli.common.ModelInput;
import org.longstep.internal.check.Heap;
import org.longstep.internal.hash.Digests;
import org.longstep.internal.text.FileErrors;
import org.longstep.internal.text.Text;
import org.longstep.io.ModelFile;
import org.longstep.io.ReadOptions;
import org.longstep.model.Model;

/** A base model and a file of its scenarios. The file is read once if they fit a small part of the heap. */
final class ScenarioInput implements BatchInput {
    private static final int HEAP_PER_KEPT_BYTE = 16;
    // Generous sizes in memory.
    private static final int SCENARIO_BYTES = 400;
    private static final int CHANGE_BYTES = 100;

    private final String file;
    private final long baseDigest;
    private final ModelFile base;
    private final Rereadable scenarios;
    private final ReadOptions reading;
    private final boolean withLabels;
    private final Set<String> labelNames = new LinkedHashSet<>();
    /** The file's warnings; null until it has been read. */
    private @Nullable List<String> warnings;
    /** All the scenarios; null until they have been read, and if they are too many. */
    private @Nullable List<Scenario> kept;

    /** {@code withLabels} has the results carry the scenarios' labels. */
    ScenarioInput(String file, ModelInput models, Rereadable scenarios, boolean withLabels) throws IOException {
        this.file = file;
        this.baseDigest = file.equals(ModelInput.STANDARD) ? Digests.UNKNOWN : Digests.of(Path.of(file));
        this.base = models.read(file);
        this.scenarios = scenarios;
        this.reading = models.options();
        this.withLabels = withLabels;
    }

    Model base() {
        return base.model();
    }

    /** Returns the names of the labels that the results carry, in the order in which the file first has them. */
    List<String> labelNames() throws IOException {
        if (!withLabels) {
            return List.of();
        }
        if (warnings == null) {
            read(scenario -> {});
        }
        return List.copyOf(labelNames);
    }

    @Override
    public String noun() {
        return "scenario";
    }

    @Override
    public List<String> survey(Consumer<Entry> entries, Consumer<String> folders) throws IOException {
        Consumer<Scenario> visitor = scenario -> entries.accept(new ScenarioEntry(scenario));
        if (kept == null) {
            read(visitor);
        } else {
            kept.forEach(visitor);
        }
        List<String> all = new ArrayList<>(Objects.requireNonNull(warnings));
        for (String label : labelNames) {
            if (base().hasRow(label) || base().hasColumn(label)) {
                all.add(scenarios.name() + ": " + Text.quoted(label) + " is read as a label and changes nothing,"
                        + " though the model has that name; a change says its kind, as in "
                        + (base().hasRow(label) ? "rhs:" : "cost:") + label);
            }
        }
        return all;
    }

    @Override
    public void solve(Batch batch, Predicate<Entry> wanted, Reporter reporter) throws IOException {
        try (ScenarioReader reader = kept == null ? open() : null) {
            Iterable<Scenario> all = Objects.requireNonNullElse(reader, kept);
            batch.solveScenarios(
                    base(),
                    BatchInput.only(all.iterator(), scenario -> wanted.test(new ScenarioEntry(scenario))),
                    (scenario, result) -> reporter.prepare(new ScenarioEntry(scenario), result),
                    (scenario, prepared) -> reporter.record(prepared));
        }
    }

    private void read(Consumer<Scenario> visitor) throws IOException {
        List<Scenario> all = new ArrayList<>();
        long room = Heap.size() / HEAP_PER_KEPT_BYTE;
        try (ScenarioReader reader = open()) {
            for (Scenario scenario : reader) {
                visitor.accept(scenario);
                room -= SCENARIO_BYTES + (long) CHANGE_BYTES * scenario.edits().size();
                for (Map.Entry<String, String> label : scenario.labels().entrySet()) {
                    labelNames.add(label.getKey());
                    room -= CHANGE_BYTES + 2L * label.getValue().length();
                }
                if (room >= 0) {
                    all.add(scenario);
                } else {
                    all.clear();
                }
            }
            warnings = reader.warnings();
            kept = room >= 0 ? all : null;
        } catch (OutOfMemoryError e) {
            throw FileErrors.heapTooSmall(scenarios.name(), "the scenario file", e);
        }
    }

    private ScenarioReader open() throws IOException {
        return ScenarioReader.open(scenarios.open(), scenarios.name(), reading);
    }

    /** Result files hold digests of this text. It has a double's bits, whose decimals differ between Java versions. */
    private static String spelled(Edit edit) {
        Edit target = edit instanceof PercentageChange percentage ? percentage.target() : edit;
        String amount = (edit instanceof PercentageChange ? "% " : " ") + Double.doubleToLongBits(edit.value()) + " ";
        if (target instanceof CoefficientChange change) {
            return "COEFFICIENT" + amount + change.row() + "\0" + change.column();
        }
        Change change = (Change) target;
        return change.kind() + amount + change.name();
    }

    private final class ScenarioEntry implements Entry {
        private final Scenario scenario;

        ScenarioEntry(Scenario scenario) {
            this.scenario = scenario;
        }

        @Override
        public String file() {
            return file;
        }

        @Override
        public String scenario() {
            return scenario.name();
        }

        @Override
        public Map<String, String> labels() {
            return withLabels ? scenario.labels() : Map.of();
        }

        @Override
        public List<String> warnings() {
            return base.warnings();
        }

        @Override
        public long digest() {
            if (baseDigest == Digests.UNKNOWN || !scenario.isReadable()) {
                return Digests.UNKNOWN;
            }
            StringBuilder content = new StringBuilder().append(baseDigest);
            scenario.edits().forEach(edit -> content.append('\n').append(spelled(edit)));
            labels().forEach((name, label) ->
                    content.append("\n\0").append(name).append('\0').append(label));
            return Digests.of(content.toString());
        }
    }
}
