package org.longstep.io;

import java.util.List;
import org.longstep.model.Model;

/**
 * A model that was read from a file.
 *
 * @param model the model
 * @param warnings what the reader relaxed, dropped or had to choose, one line each, to be shown to the user
 */
public record ModelFile(Model model, List<String> warnings) {
    /** Copies the warnings. */
    public ModelFile {
        warnings = List.copyOf(warnings);
    }
}
