import static org.longstep.modelling.LinearExpression.constant;
import static org.longstep.modelling.LinearExpression.sum;

import java.util.Arrays;
import java.util.Locale;
import org.longstep.model.Model;
import org.longstep.model.Solution;
import org.longstep.modelling.Constraint;
import org.longstep.modelling.Formulation;
import org.longstep.modelling.LinearExpression;
import org.longstep.modelling.Variable;

/**
 * Benders decomposition: build plants before the demand is known. The master chooses the capacities, a subproblem ships
 * from them in each scenario, and its duals tell the master in a cut what more capacity would save. Both are written
 * once, changed through their handles, and solved again warm.
 */
public final class Benders {
    private static final double[] BUILDING_COST = {12, 9, 15};
    private static final double[][] SHIPPING_COST = {{4, 6, 9, 7}, {8, 5, 7, 10}, {6, 8, 3, 4}};
    private static final double SHORTAGE_COST = 40;
    /** Equally likely scenarios, each with a demand for each market. */
    private static final double[][] DEMAND = {{30, 20, 25, 15}, {45, 35, 20, 30}, {20, 50, 45, 25}, {60, 40, 50, 45}};

    private static final int PLANTS = 3;
    private static final int MARKETS = 4;

    private final Formulation shipping = new Formulation();
    private final Constraint[] supplied = new Constraint[PLANTS];
    private final Constraint[] served = new Constraint[MARKETS];

    /** Writes the subproblem. Shortages are allowed at a price, so it is feasible for any capacities. */
    private Benders() {
        Variable[][] ship = new Variable[PLANTS][MARKETS];
        for (int i = 0; i < PLANTS; i++) {
            for (int j = 0; j < MARKETS; j++) {
                ship[i][j] = shipping.variable("ship_" + i + "_" + j);
                shipping.setCost(ship[i][j], SHIPPING_COST[i][j]);
            }
            supplied[i] = shipping.constraint("supply_" + i, sum(ship[i]).atMost(0));
        }
        for (int j = 0; j < MARKETS; j++) {
            int market = j;
            Variable shortage = shipping.variable("shortage_" + j);
            shipping.setCost(shortage, SHORTAGE_COST);
            served[j] = shipping.constraint(
                    "demand_" + j,
                    sum(PLANTS, i -> ship[i][market]).plus(shortage).atLeast(0));
        }
    }

    public static void main(String[] arguments) {
        Formulation master = new Formulation();
        Variable[] capacity = new Variable[PLANTS];
        Arrays.setAll(capacity, i -> master.variable("capacity_" + i));
        Variable operating = master.variable("operating");
        LinearExpression building = sum(PLANTS, i -> capacity[i].times(BUILDING_COST[i]));
        master.minimize(building.plus(operating));

        Benders subproblem = new Benders();
        for (int round = 1; ; round++) {
            Solution plan = master.resolve();
            LinearExpression cut = subproblem.expectedCost(capacity, plan);
            double cost = building.plus(cut).value(plan);
            System.out.printf(Locale.ROOT, "round %2d: bound %8.2f, plan %8.2f%n", round, plan.objective(), cost);
            if (cost - plan.objective() <= 1e-6 * cost) {
                System.out.printf(Locale.ROOT, "The best plan costs %.2f.%n", cost);
                for (Variable plant : capacity) {
                    System.out.printf(Locale.ROOT, "%s = %.1f%n", plant, plant.value(plan));
                }
                return;
            }
            master.constraint("cut_" + round, operating.atLeast(cut));
        }
    }

    /** Returns an estimate of the mean operating cost that is exact at the plan, and nowhere too high. */
    private LinearExpression expectedCost(Variable[] capacity, Solution plan) {
        for (int i = 0; i < PLANTS; i++) {
            shipping.setBounds(supplied[i], -Model.INFINITY, capacity[i].value(plan));
        }
        LinearExpression total = constant(0);
        for (double[] demand : DEMAND) {
            for (int j = 0; j < MARKETS; j++) {
                shipping.setBounds(served[j], demand[j], Model.INFINITY);
            }
            Solution flows = shipping.resolve();
            total = total.plus(flows.objective());
            for (int i = 0; i < PLANTS; i++) {
                total = total.plus(capacity[i].minus(capacity[i].value(plan)).times(supplied[i].dual(flows)));
            }
        }
        return total.times(1.0 / DEMAND.length);
    }
}
