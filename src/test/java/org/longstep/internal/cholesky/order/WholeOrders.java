package org.longstep.internal.cholesky.order;

import static org.junit.jupiter.api.Assertions.assertTrue;

/** Orders made in one go, for tests outside this package. */
public final class WholeOrders {
    private WholeOrders() {}

    /** Returns null if the order was given up. */
    public static int[] minimumDegree(Graph graph, boolean[] waiting, int[] stage, double mostCost) {
        MinimumDegree order = new MinimumDegree(graph, waiting, stage, mostCost, new WorkMeter());
        assertTrue(order.advance());
        return order.order();
    }

    public static int[] stages(Graph graph, int seed) {
        NestedDissection dissection = new NestedDissection(graph, seed, new WorkMeter());
        assertTrue(dissection.advance());
        return dissection.stage;
    }
}
