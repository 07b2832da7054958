package org.longstep.cli.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.longstep.batch.Batch;
import org.longstep.batch.Change;
import org.longstep.batch.Result;
import org.longstep.batch.Scenario;
import org.longstep.batch.ScenarioReader;
import org.longstep.cli.common.ModelInput;
import org.longstep.internal.hash.Digests;
import org.longstep.io.ModelFile;
import org.longstep.io.ReadOptions;

/** A base model and a file of its scenarios. */
final class ScenarioInput implements BatchInput {
    private final String file;
    private final long baseDigest;
    private final ModelFile base;
    private final Rereadable scenarios;
    private final ReadOptions reading;

    ScenarioInput(String file, ModelInput models, Rereadable scenarios) throws IOException {
        this.file = file;
        this.baseDigest = file.equals(ModelInput.STANDARD) ? Digests.UNKNOWN : Digests.of(Path.of(file));
        this.base = models.read(file);
        this.scenarios = scenarios;
        this.reading = models.options();
    }

    ModelFile base() {
        return base;
    }

    @Override
    public String noun() {
        return "scenario";
    }

    @Override
    public List<String> survey(Consumer<Entry> entries, Consumer<String> folders) throws IOException {
        try (ScenarioReader reader = ScenarioReader.open(scenarios.open(), scenarios.name(), reading)) {
            reader.forEach(scenario -> entries.accept(new ScenarioEntry(scenario)));
            return reader.warnings();
        }
    }

    @Override
    public void solve(Batch batch, Predicate<Entry> wanted, BiConsumer<Entry, Result> results) throws IOException {
        try (ScenarioReader reader = ScenarioReader.open(scenarios.open(), scenarios.name(), reading)) {
            batch.solveScenarios(
                    base.model(),
                    BatchInput.only(reader.iterator(), scenario -> wanted.test(new ScenarioEntry(scenario))),
                    (scenario, result) -> results.accept(new ScenarioEntry(scenario), result));
        }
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
        public List<String> warnings() {
            return base.warnings();
        }

        @Override
        public long digest() {
            if (baseDigest == Digests.UNKNOWN || !scenario.isReadable()) {
                return Digests.UNKNOWN;
            }
            StringBuilder content = new StringBuilder().append(baseDigest);
            for (Change change : scenario.changes()) {
                // A double's bits, since its decimal text differs between Java versions.
                content.append('\n').append(change.kind()).append(' ');
                content.append(Double.doubleToLongBits(change.value()))
                        .append(' ')
                        .append(change.name());
            }
            return Digests.of(content.toString());
        }
    }
}
