package org.longstep.embedding;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;
import org.longstep.Solver;
import org.longstep.model.KernelMode;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Sense;
import org.longstep.model.Solution;
import org.longstep.sparse.SparseMatrix;
import org.longstep.testing.Family;
import org.longstep.testing.RandomModels;

/** A hash of every bit of some cold and warm solves. Needs nothing but the library. */
final class Fingerprint {
    private Fingerprint() {}

    /** Prints the hash, the number of threads that solving started, and the warnings when LAPACK is asked for. */
    public static void main(String[] arguments) {
        long threads = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
        System.out.println(of(KernelMode.AUTO));
        Solution asked = Solver.solve(dense(), Options.defaults().withNativeLapack(true));
        System.out.println(ManagementFactory.getThreadMXBean().getTotalStartedThreadCount() - threads + " threads");
        System.out.println(asked.status() + " " + asked.warnings());
    }

    static long of(KernelMode kernels) {
        long hash = of(dense(), Options.defaults().withKernels(kernels));
        for (Family family : Family.values()) {
            Model model = RandomModels.inexactlyScaled(RandomModels.of(family, 1, 30, 50), 1);
            hash = 31 * hash + of(model, Trials.options(family.ordinal()).withKernels(kernels));
        }
        return hash;
    }

    /** Dense equations, so that the dense LU and the kernels do the work. */
    static Model dense() {
        Random random = new Random(1);
        double[][] a = new double[50][];
        Arrays.setAll(a, i -> random.doubles(90, -1, 1).toArray());
        SparseMatrix matrix = SparseMatrix.ofDense(a);
        double[] b = matrix.times(random.doubles(90).toArray());
        double[] upper = random.doubles(90, 1, 2).toArray();
        return Model.of(Sense.MAXIMIZE, matrix, random.doubles(90).toArray(), new double[90], upper, b, b);
    }

    private static long of(Model model, Options options) {
        Solver solver = new Solver(model, options);
        long hash = 0;
        for (int j = 0; j < 3; j++) {
            Solution solution = solver.solve();
            hash = 31 * hash + solution.status().ordinal() + 8 * solution.iterations();
            hash = 31 * hash + Arrays.hashCode(solution.hasPoint() ? solution.values() : null);
            hash = 31 * hash + Arrays.hashCode(solution.hasDuals() ? solution.duals() : null);
            solver.setCost(j, 1 - model.cost(j));
        }
        return hash;
    }
}
