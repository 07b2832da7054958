package org.longstep.batch;

import java.io.IOException;
import java.nio.file.Path;
import org.longstep.io.ModelFile;
import org.longstep.model.Model;

/** One model of a batch, which need not be in memory until its turn. */
public interface Job {
    /** Returns the name by which messages call it. */
    String name();

    /** Reads or builds the model, on the thread that will solve it. It is called again if memory ran out. */
    ModelFile load() throws IOException;

    /** Returns the job of solving a file. */
    static Job of(Path file) {
        return new Jobs.OfFile(file.toString(), file);
    }

    /** Returns the job of solving a model that is in memory, under the model's name. */
    static Job of(Model model) {
        return new Jobs.OfModel(model.name(), model);
    }
}
