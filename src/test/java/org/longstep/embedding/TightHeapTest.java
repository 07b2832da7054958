package org.longstep.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.longstep.Solver;
import org.longstep.batch.Batch;
import org.longstep.batch.Job;
import org.longstep.internal.flags.Flag;
import org.longstep.io.ModelFile;
import org.longstep.model.Model;
import org.longstep.model.ModelBuilder;
import org.longstep.model.Options;
import org.longstep.model.Solution;
import org.longstep.testing.StructuredModels;

/** Memory is planned before it is taken, so the interior start never costs a model its answer or its bits. */
class TightHeapTest {
    @Test
    void anOrderingThatWouldNotFitIsGivenUpBeforeTheHeapIsFull() throws Exception {
        assertEquals("crash false", ChildJvm.run(ChildJvm.bareClassPath(), "-Xmx48m", Dense.class.getName()));
    }

    @Test
    void aBatchSolvesAgainWhatAFullHeapKeptFromTheInteriorStart() throws Exception {
        assertEquals(
                "interior false after 2", ChildJvm.run(ChildJvm.bareClassPath(), "-Xmx256m", Crowded.class.getName()));
    }

    private static String outcome(Solution solution) {
        return Flag.label(solution.start().orElseThrow()) + " " + solution.ranShortOfMemory();
    }

    /** A job whose first try finds the heap all but full, as if other models were in flight. */
    static final class Crowded implements Job {
        private final Model model = StructuredModels.covering(1800, 3000);
        private final List<byte[]> ballast = new ArrayList<>();
        private int tries;

        public static void main(String[] args) {
            new Batch(Options.defaults().withIterationLimit(2000), 1)
                    .solve(
                            List.of(new Crowded()),
                            (job, result) -> System.out.println(
                                    outcome(result.solution().orElseThrow()) + " after " + job.tries));
        }

        @Override
        public String name() {
            return "crowded";
        }

        @Override
        public ModelFile load() {
            ballast.clear();
            try {
                while (tries == 0) {
                    ballast.add(new byte[1 << 20]);
                }
            } catch (OutOfMemoryError full) {
                for (int k = 0; k < 14; k++) {
                    ballast.remove(ballast.size() - 1);
                }
            }
            tries++;
            return new ModelFile(model, List.of());
        }
    }

    /** Its normal equations are nearly full: millions of adjacencies from 140,000 entries. */
    static final class Dense {
        public static void main(String[] args) {
            SplittableRandom random = new SplittableRandom(1);
            ModelBuilder builder = Model.builder();
            for (int i = 0; i < 4000; i++) {
                builder.atLeast("r" + i, 1);
            }
            for (int j = 0; j < 4000; j++) {
                builder.column("x" + j, 1);
                for (int i : random.ints(0, 4000).distinct().limit(35).toArray()) {
                    builder.coefficient(i, j, 1);
                }
            }
            Solution solution = Solver.solve(builder.build(), Options.defaults().withIterationLimit(700));
            System.out.println(outcome(solution));
        }
    }
}
