import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.longstep.Solver;
import org.longstep.model.Model;
import org.longstep.model.ModelBuilder;
import org.longstep.model.Solution;

/**
 * Cutting stock: cut the ordered pieces from as few rolls as possible. There are too many cutting patterns to list, so
 * the solver starts with a few, and a knapsack over its duals finds the next one that pays.
 */
public final class ColumnGeneration {
    private static final int ROLL = 200;
    private static final int[] WIDTHS = {93, 71, 58, 44, 37, 23};
    private static final int[] ORDERED = {40, 85, 120, 66, 150, 95};

    private ColumnGeneration() {}

    public static void main(String[] arguments) {
        ModelBuilder orders = Model.builder().minimize();
        for (int i = 0; i < WIDTHS.length; i++) {
            orders.atLeast("width " + WIDTHS[i], ORDERED[i]);
        }
        Solver solver = new Solver(orders.build());
        for (int i = 0; i < WIDTHS.length; i++) {
            double[] oneWidth = new double[WIDTHS.length];
            oneWidth[i] = Math.floorDiv(ROLL, WIDTHS[i]);
            addPattern(solver, oneWidth);
        }

        while (true) {
            // Each solve goes on from the basis of the one before.
            Solution plan = solver.solve();
            System.out.printf(Locale.ROOT, "%8.3f rolls after %d iterations%n", plan.objective(), plan.iterations());
            double[] prices = plan.duals();
            double[] pattern = mostValuablePattern(prices);
            double worth = IntStream.range(0, prices.length)
                    .mapToDouble(i -> prices[i] * pattern[i])
                    .sum();
            if (worth <= 1 + 1e-6) {
                print(plan);
                return;
            }
            addPattern(solver, pattern);
        }
    }

    private static void addPattern(Solver solver, double[] pieces) {
        int[] rows = IntStream.range(0, pieces.length).toArray();
        String name =
                Arrays.toString(Arrays.stream(pieces).mapToInt(n -> (int) n).toArray());
        solver.addColumn(name, 1, 0, Model.INFINITY, rows, pieces);
    }

    /** An unbounded knapsack: the best pattern for each length extends the best for a shorter one. */
    private static double[] mostValuablePattern(double[] prices) {
        double[] worth = new double[ROLL + 1];
        double[][] pattern = new double[ROLL + 1][WIDTHS.length];
        for (int length = 1; length <= ROLL; length++) {
            for (int i = 0; i < WIDTHS.length; i++) {
                int rest = length - WIDTHS[i];
                if (rest >= 0 && worth[rest] + prices[i] > worth[length]) {
                    worth[length] = worth[rest] + prices[i];
                    pattern[length] = pattern[rest].clone();
                    pattern[length][i]++;
                }
            }
        }
        return pattern[ROLL];
    }

    private static void print(Solution plan) {
        System.out.printf(Locale.ROOT, "No pattern pays: at least %.3f rolls are needed.%n", plan.objective());
        System.out.println("   rolls pieces of " + Arrays.toString(WIDTHS));
        for (int j = 0; j < plan.model().columnCount(); j++) {
            if (plan.value(j) > 1e-9) {
                System.out.printf(
                        Locale.ROOT, "%8.3f %s%n", plan.value(j), plan.model().columnName(j));
            }
        }
    }
}
