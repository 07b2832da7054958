package org.longstep.bench.thesis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.longstep.model.Model;

class ExperimentsTest {
    @Test
    void modelsHaveTheThesisShapes() {
        Model wide = Family.WIDE.generate(200, 1);
        assertEquals(400, wide.columnCount());
        assertEquals(0.05, wide.matrix().nonzeroCount() / 80_000.0, 0.003);
        assertEquals(wide.matrix(), Family.WIDE.generate(200, 1).matrix());
        assertEquals(99, Family.PLANNING.generate(50, 1).columnCount());
    }

    @Test
    void goesOnFromSavedRunsAndFindsDisputes(@TempDir Path folder) throws IOException {
        Files.write(
                folder.resolve("runs.tsv"),
                List.of(
                        Run.HEADER,
                        "square\t20\t1\tglpk\toptimal\t5\t30\t0.6",
                        "square\t20\t1\tmdhpm\toptimal\t6\t10\t0.1",
                        "square\t20\t2\tglpk\ttime-limit\t0\t50\t1.0"));
        Experiments experiments = new Experiments(
                "--output=" + folder, "--families=square", "--sizes=20", "--seeds=2", "--solvers=mdhpm");
        experiments.runMissing();
        assertEquals(5, Files.readAllLines(folder.resolve("runs.tsv")).size());
        String table = experiments.report();
        assertTrue(table.contains("| 20 | 2 | 40, 800.0 [1 unsolved] |") && table.contains("| 6.0 |"), table);
        assertTrue(Files.size(folder.resolve("square.png")) > 0);
        assertEquals(2, experiments.disputed().size());
    }
}
