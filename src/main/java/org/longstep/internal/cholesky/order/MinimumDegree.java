package org.longstep.internal.cholesky.order;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The approximate minimum degree order (Amestoy, Davis and Duff, 1996), on a quotient graph. A node is first a
 * variable, whose list holds its elements and then the variables next to it. Once eliminated it is an element, whose
 * list holds the variables of its clique. Variables with equal lists merge into one of greater weight.
 *
 * <p>Dense nodes go last. The others go by ascending stage, and within a stage by degree, except that a waiting node
 * counts as far more costly until a neighbour has been eliminated.
 */
final class MinimumDegree {
    private static final int NONE = -1;
    /** A waiting node of degree d goes first only when all others have a degree over {@code 10 d + 50}. */
    private static final int WAITING_FACTOR = 10;

    private static final int WAITING_DEGREE = 50;

    private final int size;
    private final boolean[] waiting;
    private final int[] stage;
    private final double mostCost;
    private final WorkMeter meter;
    private final DegreeQueue queue;

    private int[] pool;
    private int poolUsed;
    private final int[] start;
    private final int[] length;
    private final int[] elementCount;
    /** The nodes that a variable stands for: negated while it is in the pivot's clique, and zero for all else. */
    private final int[] weight;
    /** Of a variable, a bound on the weight next to it. Of an element, the weight of its clique. */
    private final int[] degree;
    /** Zero for an absorbed element. At or above the stamp: the stamp plus its weight outside the pivot's clique. */
    private final long[] outside;

    private long stamp = 2;
    /** The nodes that a variable stands for form a ring. */
    private final int[] nextMember;

    private final int[] hash;
    private final int[] firstWithHash;
    private final int[] nextWithHash;

    private final int[] order;
    private int ordered;
    private int sparseCount;
    private int currentStage = -1;
    private double cost;
    private int cliqueWeight;
    private long visits;

    /** Stages count from zero. The order is given up once {@link CostModel#iteration} must exceed {@code mostCost}. */
    MinimumDegree(Graph graph, boolean[] waiting, int[] stage, double mostCost, WorkMeter meter) {
        meter.spend(40L * graph.size + graph.adjacencies());
        this.waiting = waiting;
        this.mostCost = mostCost;
        this.stage = stage;
        this.meter = meter;
        size = graph.size;
        queue = new DegreeQueue(size);
        poolUsed = graph.adjacencies();
        pool = Arrays.copyOf(graph.neighbour, poolUsed + poolUsed / 2 + 2 * size);
        start = Arrays.copyOf(graph.start, size);
        length = new int[size];
        elementCount = new int[size];
        weight = new int[size];
        degree = new int[size];
        outside = new long[size];
        nextMember = new int[size];
        hash = new int[size];
        firstWithHash = new int[2 * Integer.highestOneBit(size + 1)];
        nextWithHash = new int[size];
        order = new int[size];
        Arrays.fill(firstWithHash, NONE);
        Arrays.fill(outside, 1);
        setDenseAside(graph);
    }

    /** Goes on ordering; returns false if the meter paused before the order was whole or given up. */
    boolean advance() {
        while (ordered < sparseCount && !isTooCostly()) {
            if (meter.isPaused()) {
                return false;
            }
            if (queue.isEmpty()) {
                queueNextStage();
            } else {
                int before = ordered;
                eliminate(queue.takeLeast());
                cost += (ordered - before) * CostModel.column(cliqueWeight);
                meter.spend(60 + 3 * visits);
                visits = 0;
            }
        }
        return true;
    }

    /** Returns the nodes in the order of elimination, or null if it was given up. */
    int @Nullable [] order() {
        return isTooCostly() ? null : order;
    }

    private boolean isTooCostly() {
        return cost + CostModel.clique(cliqueWeight) > mostCost;
    }

    private void setDenseAside(Graph graph) {
        int dense = graph.denseDegree();
        sparseCount = size;
        for (int v = 0; v < size; v++) {
            nextMember[v] = v;
            if (graph.degree(v) > dense) {
                order[--sparseCount] = v;
            } else {
                weight[v] = 1;
                length[v] = graph.degree(v);
                degree[v] = length[v];
            }
        }
        for (int k = sparseCount; k < size; k++) {
            for (int e = graph.start[order[k]]; e < graph.start[order[k] + 1]; e++) {
                degree[graph.neighbour[e]]--;
            }
        }
    }

    private void queueNextStage() {
        currentStage++;
        for (int v = 0; v < size; v++) {
            if (weight[v] > 0 && stage[v] == currentStage) {
                boolean waits = waiting[v] && elementCount[v] == 0;
                long key = waits ? (long) WAITING_FACTOR * degree[v] + WAITING_DEGREE : degree[v];
                queue.add(v, (int) Math.min(size, key));
            }
        }
        visits = size;
    }

    private void eliminate(int pivot) {
        appendMembers(pivot);
        formClique(pivot);
        int from = start[pivot];
        int to = poolUsed;
        measureElements(from, to);
        for (int k = from; k < to; k++) {
            updateVariable(pool[k], pivot);
        }
        stamp += size + 1;
        for (int k = from; k < to; k++) {
            if (weight[pool[k]] < 0) {
                mergeEqualVariables(hash[pool[k]]);
            }
        }
        requeueClique(pivot, from, to);
        visits += 12L * (to - from);
    }

    private void appendMembers(int variable) {
        int member = variable;
        do {
            order[ordered++] = member;
            member = nextMember[member];
        } while (member != variable);
        weight[variable] = 0;
    }

    /** Gives the pivot the union of its variables and its elements' variables, and absorbs those elements. */
    private void formClique(int pivot) {
        if (poolUsed + size > pool.length) {
            compact();
        }
        int clique = poolUsed;
        int variablesFrom = start[pivot] + elementCount[pivot];
        cliqueWeight = 0;
        for (int k = start[pivot]; k < variablesFrom; k++) {
            int element = pool[k];
            addToClique(start[element], start[element] + length[element]);
            absorb(element);
        }
        addToClique(variablesFrom, start[pivot] + length[pivot]);
        start[pivot] = clique;
    }

    private void addToClique(int from, int to) {
        for (int k = from; k < to; k++) {
            int v = pool[k];
            if (weight[v] > 0) {
                cliqueWeight += weight[v];
                weight[v] = -weight[v];
                pool[poolUsed++] = v;
                queue.remove(v);
            }
        }
        visits += to - from;
    }

    private void absorb(int element) {
        outside[element] = 0;
        length[element] = 0;
    }

    private void measureElements(int from, int to) {
        for (int k = from; k < to; k++) {
            int v = pool[k];
            int negatedWeight = weight[v];
            for (int e = start[v], end = e + elementCount[v]; e < end; e++) {
                int element = pool[e];
                long known = outside[element];
                if (known != 0) {
                    outside[element] = (known >= stamp ? known : stamp + degree[element]) + negatedWeight;
                }
            }
            visits += elementCount[v];
        }
    }

    /** Prunes the list of a variable in the clique, adds the pivot to it, and bounds its degree outside the clique. */
    private void updateVariable(int v, int pivot) {
        int[] lists = pool;
        int from = start[v];
        int variablesFrom = from + elementCount[v];
        int kept = from;
        long beyond = 0;
        int sum = 0;
        for (int k = from; k < variablesFrom; k++) {
            int element = lists[k];
            long excess = outside[element] - stamp;
            if (excess > 0) {
                beyond += excess;
                sum += element;
                lists[kept++] = element;
            } else {
                absorb(element);
            }
        }
        int elementsEnd = kept;
        for (int k = variablesFrom, end = from + length[v]; k < end; k++) {
            int u = lists[k];
            int positive = Math.max(weight[u], 0);
            int alive = -positive >> 31;
            beyond += positive;
            sum += u & alive;
            lists[kept] = u;
            kept -= alive;
        }
        visits += elementCount[v] + length[v] / 2;
        if (kept == from && stage[v] <= currentStage) {
            // All its neighbours are in the clique, so eliminating it now makes no fill.
            cliqueWeight += weight[v];
            length[v] = 0;
            appendMembers(v);
            return;
        }
        // The list has lost the pivot or one of its elements, so there is room.
        lists[kept] = lists[elementsEnd];
        lists[elementsEnd] = lists[from];
        lists[from] = pivot;
        elementCount[v] = elementsEnd - from + 1;
        length[v] = kept - from + 1;
        degree[v] = (int) Math.min(degree[v], beyond);
        hash[v] = sum & (firstWithHash.length - 1);
        nextWithHash[v] = firstWithHash[hash[v]];
        firstWithHash[hash[v]] = v;
    }

    private void mergeEqualVariables(int bucket) {
        int first = firstWithHash[bucket];
        firstWithHash[bucket] = NONE;
        for (int v = first; v != NONE && nextWithHash[v] != NONE; v = nextWithHash[v]) {
            for (int k = start[v] + 1; k < start[v] + length[v]; k++) {
                outside[pool[k]] = stamp;
            }
            int before = v;
            for (int u = nextWithHash[v]; u != NONE; u = nextWithHash[u]) {
                if (length[u] == length[v] && stage[u] == stage[v] && isStamped(u)) {
                    merge(u, v);
                    nextWithHash[before] = nextWithHash[u];
                } else {
                    before = u;
                }
                visits++;
            }
            visits += length[v];
            stamp++;
        }
    }

    private boolean isStamped(int v) {
        for (int k = start[v] + 1; k < start[v] + length[v]; k++) {
            if (outside[pool[k]] != stamp) {
                return false;
            }
        }
        return true;
    }

    private void merge(int variable, int into) {
        weight[into] += weight[variable];
        weight[variable] = 0;
        length[variable] = 0;
        int held = nextMember[into];
        nextMember[into] = nextMember[variable];
        nextMember[variable] = held;
    }

    private void requeueClique(int pivot, int from, int to) {
        int kept = from;
        for (int k = from; k < to; k++) {
            int v = pool[k];
            if (weight[v] < 0) {
                weight[v] = -weight[v];
                degree[v] = Math.min(degree[v] + cliqueWeight, sparseCount - ordered) - weight[v];
                if (stage[v] <= currentStage) {
                    queue.add(v, key(degree[v], cliqueWeight - weight[v], weight[v]));
                }
                pool[kept++] = v;
            }
        }
        degree[pivot] = cliqueWeight;
        length[pivot] = kept - from;
        poolUsed = kept;
    }

    /**
     * Ranks a variable by the fill that it would make outside its newest clique, shared in part among its nodes
     * (Rothberg and Eisenstat, 1998). The root keeps that on the scale of a degree.
     */
    private static int key(double degree, double inClique, int weight) {
        double fill = Math.max(0, degree * degree - inClique * inClique);
        return (int) Math.sqrt(weight == 1 ? fill : fill / Math.sqrt(weight));
    }

    /** The live lists never need more room than the graph did. */
    private void compact() {
        int[] fresh = new int[pool.length];
        poolUsed = 0;
        for (int v = 0; v < size; v++) {
            System.arraycopy(pool, start[v], fresh, poolUsed, length[v]);
            start[v] = poolUsed;
            poolUsed += length[v];
        }
        pool = fresh;
        visits += size + poolUsed / 4;
    }
}
