package org.longstep.internal.cholesky;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.longstep.internal.kernel.KernelChoice;
import org.longstep.internal.kernel.ProductKernel;

/**
 * The numeric factorisation of the panels. One thread assembles a panel, applies its updates in their fixed order, and
 * eliminates it, waiting for any source that another thread has yet to finish. So the bits do not depend on the
 * threads. Only the calling thread, worker 0, touches the caller's kernel choice and expiry.
 */
final class LeftLooking implements IntConsumer {
    /** In multiply-adds of the kernel: a tenth of a millisecond, or a millisecond of the thinnest updates. */
    private static final long WORK_PER_POLL = 1_000_000;
    /** What the bookkeeping of an update is worth in them. */
    private static final int UPDATE_WORK = 30;

    private static final int SPINS_PER_YIELD = 200;

    private final Panels panels;
    private final Assembly assembly;
    private final Pivots pivots;
    private final double[] values;
    private final KernelChoice choice;
    private final BooleanSupplier expired;
    private final ThreadTeam team;
    private final Schedule schedule;
    private final Worker[] workers;
    private final boolean shared;

    private final AtomicInteger nextTask = new AtomicInteger();
    /** By panel: the last round in which it was finished. */
    private final AtomicIntegerArray finishedIn;

    /** The panels that a stop left between two updates. */
    private final Map<Integer, Suspension> suspended = new ConcurrentHashMap<>();

    private int round;
    private volatile boolean stopped;
    private volatile ProductKernel kernel;

    LeftLooking(
            Panels panels,
            Assembly assembly,
            Pivots pivots,
            double[] values,
            KernelChoice choice,
            BooleanSupplier expired,
            ThreadTeam team) {
        this.panels = panels;
        this.assembly = assembly;
        this.pivots = pivots;
        this.values = values;
        this.choice = choice;
        this.expired = expired;
        this.team = team;
        kernel = choice.forProducts(0);
        schedule = new Schedule(panels, assembly, team.limit());
        shared = schedule.from.length > 1;
        finishedIn = new AtomicIntegerArray(panels.count);
        workers = new Worker[shared ? team.limit() : 1];
        for (int w = 0; w < workers.length; w++) {
            workers[w] = new Worker(w == 0);
        }
    }

    /** Prepares a factorisation for the diagonals that the pivots now hold. */
    void begin() {
        round++;
        suspended.clear();
        for (Worker each : workers) {
            each.replaced = 0;
        }
    }

    /** Goes on with the factorisation; returns false if it was stopped by expiry. */
    boolean advance() {
        nextTask.set(0);
        stopped = expired.getAsBoolean();
        if (shared) {
            team.run(workers.length, this);
        } else {
            accept(0);
        }
        return !stopped;
    }

    int replacedPivots() {
        int sum = 0;
        for (Worker each : workers) {
            sum += each.replaced;
        }
        return sum;
    }

    @Override
    public void accept(int worker) {
        boolean finished = false;
        try {
            finished = workers[worker].takeTasks();
        } finally {
            // Also on an exception, lest the others wait for ever.
            if (!finished) {
                stopped = true;
            }
        }
    }

    /** Where a panel's updates go on, and the sizes of its pivots' terms so far. */
    private static final class Suspension {
        final int nextUpdate;
        final double[] magnitude;

        Suspension(int nextUpdate, double[] magnitude) {
            this.nextUpdate = nextUpdate;
            this.magnitude = magnitude;
        }
    }

    /** One thread's part. Its methods return false once the factorisation is stopped. */
    private final class Worker {
        private final boolean isCaller;
        private final PanelUpdate update = new PanelUpdate(panels, values, pivots, kernel);
        private final PanelElimination elimination = new PanelElimination(panels, values, pivots, update);
        private long unpolled;
        private int replaced;

        Worker(boolean isCaller) {
            this.isCaller = isCaller;
        }

        boolean takeTasks() {
            for (int t = nextTask.getAndIncrement(); t < schedule.from.length; t = nextTask.getAndIncrement()) {
                for (int p = schedule.from[t]; p < schedule.to[t]; p++) {
                    if (finishedIn.getAcquire(p) != round && (stopped || !factorizePanel(p))) {
                        return false;
                    }
                }
            }
            // The caller stays to watch for expiry.
            for (int t = 0; shared && isCaller && t < schedule.to.length; t++) {
                if (!await(schedule.to[t] - 1)) {
                    return false;
                }
            }
            return true;
        }

        private boolean factorizePanel(int panel) {
            int width = panels.width(panel);
            int end = panels.updateStart[panel + 1];
            if (width > 1 || panels.updateStart[panel] < end || assembly.hasVisits(panel)) {
                update.setTarget(panel);
            }
            Suspension earlier = suspended.isEmpty() ? null : suspended.remove(panel);
            if (earlier == null) {
                assemble(panel, width);
            } else {
                System.arraycopy(earlier.magnitude, 0, update.magnitude, 0, width);
            }
            for (int u = earlier == null ? panels.updateStart[panel] : earlier.nextUpdate; u < end; u++) {
                int source = panels.updateSource[u];
                if (shared && !await(source)) {
                    return suspend(panel, u);
                }
                int from = panels.updateFrom[u];
                int columnsEnd = panels.columnsEnd(source, from, panel);
                int rowsEnd = panels.rowsTo[source];
                int depth = panels.width(source);
                update.setSource(source, 0, depth);
                update.subtract(from, columnsEnd, from, rowsEnd);
                if (!spend((long) (columnsEnd - from) * depth * (rowsEnd - from) + UPDATE_WORK)) {
                    return suspend(panel, u + 1);
                }
            }
            replaced += elimination.eliminate(panel);
            finishedIn.setRelease(panel, round);
            return spend((long) width * width * panels.height(panel) / 2 + assembly.products(panel) + UPDATE_WORK);
        }

        private boolean suspend(int panel, int nextUpdate) {
            suspended.put(panel, new Suspension(nextUpdate, update.magnitude.clone()));
            return false;
        }

        /** A leaf's term has the sign of the pivot that it adds to, so nothing has cancelled yet. */
        private void assemble(int panel, int width) {
            assembly.fill(panel, update.rowAt, values);
            for (int j = 0, at = panels.valueStart[panel]; j < width; j++, at += width + 1) {
                values[at] += pivots.value[panels.first[panel] + j];
                update.magnitude[j] = Math.abs(values[at]);
            }
        }

        @SuppressWarnings("ThreadPriorityCheck") // Yielding only spares a core that the awaited thread may need.
        private boolean await(int panel) {
            for (int spins = 1; finishedIn.getAcquire(panel) != round; spins++) {
                Thread.onSpinWait();
                if (spins % SPINS_PER_YIELD == 0) {
                    if (!poll()) {
                        return false;
                    }
                    Thread.yield();
                }
            }
            return true;
        }

        private boolean spend(long work) {
            unpolled += work;
            return unpolled < WORK_PER_POLL || poll();
        }

        private boolean poll() {
            if (isCaller) {
                kernel = choice.forProducts(unpolled);
                if (expired.getAsBoolean()) {
                    stopped = true;
                }
            }
            unpolled = 0;
            update.useKernel(kernel);
            return !stopped;
        }
    }
}
