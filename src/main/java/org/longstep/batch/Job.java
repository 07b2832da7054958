package org.longstep.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.longstep.io.ModelFile;
import org.longstep.io.ModelReader;
import org.longstep.model.Model;

/** One model of a batch, which need not be in memory until its turn. */
public interface Job {
    /** Returns the name by which messages call it. */
    String name();

    /** Reads or builds the model, on the thread that will solve it. It is called again if memory ran out. */
    ModelFile load() throws IOException;

    /** Returns the job of solving a file. */
    static Job of(Path file) {
        /** Reads the file when its turn comes. */
        record FileJob(String name, Path file) implements Job {
            @Override
            public ModelFile load() throws IOException {
                return ModelReader.read(file);
            }
        }
        return new FileJob(file.toString(), file);
    }

    /** Returns the job of solving a model that is in memory, under the model's name. */
    static Job of(Model model) {
        /** Holds the model. */
        record ModelJob(String name, Model model) implements Job {
            @Override
            public ModelFile load() {
                return new ModelFile(model, List.of());
            }
        }
        return new ModelJob(model.name(), model);
    }
}
