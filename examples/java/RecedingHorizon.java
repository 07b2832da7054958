import java.util.Locale;
import org.longstep.Solver;
import org.longstep.model.Model;
import org.longstep.model.ModelBuilder;
import org.longstep.model.Options;
import org.longstep.model.Solution;

/**
 * A battery that buys and sells power. Every hour it plans the next day under a deadline, and carries out the first
 * hour of that plan. The argument is the deadline in milliseconds, 5 by default.
 */
public final class RecedingHorizon {
    private static final int HORIZON = 24;
    private static final int HOURS = 48;
    private static final double CAPACITY = 10;
    private static final double POWER = 3;
    private static final double EFFICIENCY = 0.9;

    private RecedingHorizon() {}

    public static void main(String[] arguments) {
        double deadline = arguments.length > 0 ? Double.parseDouble(arguments[0]) / 1000 : 0.005;
        Model day = day();
        // Feasible first: a solve that runs out of time can still hand back a plan that may be carried out.
        Solver solver =
                new Solver(day, Options.defaults().withFeasibleFirst(true).withTimeLimit(deadline));
        double level = 0;
        double saved = 0;
        for (int hour = 0; hour < HOURS; hour++) {
            solver.setRowBounds(day.rowIndex("balance0"), level, level);
            for (int t = 0; t < HORIZON; t++) {
                solver.setCost(day.columnIndex("buy" + t), -price(hour + t));
                solver.setCost(day.columnIndex("sell" + t), price(hour + t));
            }
            Solution plan = solver.solve();

            // Without a plan the battery idles, which is always safe.
            double bought = plan.hasPoint() ? plan.value("buy0") : 0;
            double sold = plan.hasPoint() ? plan.value("sell0") : 0;
            level += EFFICIENCY * bought - sold;
            saved += price(hour) * (sold - bought);
            System.out.printf(
                    Locale.ROOT,
                    "hour %2d  price %.2f  level %5.2f  %-10s %s%n",
                    hour,
                    price(hour),
                    Math.abs(level),
                    plan.status().label(),
                    quality(plan));
        }
        System.out.printf(Locale.ROOT, "The battery saved %.2f in %d hours.%n", saved, HOURS);
    }

    /** The level at the end of an hour is the one before it, plus what was stored, less what was sold. */
    private static Model day() {
        ModelBuilder day = Model.builder().maximize();
        for (int t = 0; t < HORIZON; t++) {
            day.column("buy" + t, 0, 0, POWER).column("sell" + t, 0, 0, POWER).column("level" + t, 0, 0, CAPACITY);
            day.equalTo("balance" + t, 0)
                    .term("level" + t, 1)
                    .term("buy" + t, -EFFICIENCY)
                    .term("sell" + t, 1);
            if (t > 0) {
                day.term("level" + (t - 1), -1);
            }
        }
        return day.build();
    }

    private static double price(int hour) {
        return 0.3 - 0.15 * Math.cos(2 * Math.PI * hour / 24) + 0.05 * Math.sin(1.3 * hour);
    }

    private static String quality(Solution plan) {
        if (!plan.hasPoint()) {
            return "no plan";
        }
        return plan.bound().isEmpty()
                ? "feasible"
                : String.format(
                        Locale.ROOT,
                        "within %.3f of the best",
                        Math.abs(plan.bound().getAsDouble() - plan.objective()));
    }
}
