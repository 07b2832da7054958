package org.longstep.internal.cholesky;

import java.util.function.IntConsumer;

/**
 * Threads that a caller lends to the interior method. A job is cut into <i>lanes</i>, whose number follows from the
 * {@link #limit} and the job's size alone. Which thread takes a lane changes the time, and never the bits.
 */
public interface ThreadTeam {
    /** The calling thread alone. */
    ThreadTeam NONE = new ThreadTeam() {
        @Override
        public int limit() {
            return 1;
        }

        @Override
        public void run(int lanes, IntConsumer job) {
            for (int lane = 0; lane < lanes; lane++) {
                job.accept(lane);
            }
        }
    };

    /** A lane with less work, in units of about a nanosecond, does not repay the meeting of the threads. */
    long LEAST_LANE_WORK = 15_000;

    /** Returns the most threads that will ever share a job, the calling one included. It does not change. */
    int limit();

    /**
     * Calls {@code job.accept} once for each lane: lane 0 on the calling thread, and the others on any, at the same
     * time or later. Returns, or throws what one of them threw, once all that began have ended. What the caller wrote
     * before must be visible to them, and what they wrote to the caller, as with an executor's futures.
     */
    void run(int lanes, IntConsumer job);

    /** Returns the number of lanes for a job of so much work. */
    default int lanesFor(long work) {
        return (int) Math.max(1, Math.min(limit(), work / LEAST_LANE_WORK));
    }

    /** Returns where a lane's share of a range begins, and so where that of the lane before it ends. */
    static int cut(int from, int to, int lane, int lanes) {
        return from + (int) ((long) (to - from) * lane / lanes);
    }
}
