package org.longstep.batch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.longstep.io.ModelFile;
import org.longstep.io.ModelReader;
import org.longstep.model.Model;

/** The jobs that {@link Job} makes; inside that interface they would be public. */
final class Jobs {
    private Jobs() {}

    record OfFile(String name, Path file) implements Job {
        @Override
        public ModelFile load() throws IOException {
            return ModelReader.read(file);
        }
    }

    record OfModel(String name, Model model) implements Job {
        @Override
        public ModelFile load() {
            return new ModelFile(model, List.of());
        }
    }
}
