package org.longstep.bench.race;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.longstep.io.ModelReader;
import org.longstep.io.ModelWriter;
import org.longstep.model.Model;
import org.longstep.model.Sense;

/**
 * A model in a race. Every solver reads the same plain copy: free MPS with short names, continuous, minimised and with
 * no constant, so that none of the conventions on which readers differ is in play.
 */
record Entry(String name, int rows, int columns, int nonzeros, Path copy, int sign, double constant) {
    static Entry prepare(Path file, String name, Path copy) throws IOException {
        Model model = ModelReader.read(file).model();
        int sign = model.sense() == Sense.MAXIMIZE ? -1 : 1;
        Model plain = Model.of(
                Sense.MINIMIZE,
                model.matrix(),
                Arrays.stream(model.costs()).map(cost -> sign * cost).toArray(),
                model.columnLowerBounds(),
                model.columnUpperBounds(),
                model.rowLowerBounds(),
                model.rowUpperBounds());
        ModelWriter.write(plain.withName("RACE"), copy);
        return new Entry(
                name,
                model.rowCount(),
                model.columnCount(),
                model.matrix().nonzeroCount(),
                copy,
                sign,
                model.objectiveConstant());
    }

    /** Turns an answer on the copy into one on the model. */
    Outcome restate(Outcome onCopy) {
        return new Outcome(
                onCopy.status(), sign * onCopy.objective() + constant, onCopy.iterations(), onCopy.seconds());
    }
}
