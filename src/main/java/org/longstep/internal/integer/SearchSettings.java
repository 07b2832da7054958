package org.longstep.internal.integer;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.check.Heap;
import org.longstep.internal.integer.state.KnownOptimum;
import org.longstep.internal.integer.state.Technique;

/**
 * What only tests and benchmarks choose about a search.
 *
 * @param bytesForNodes the memory that the nodes may take before the search goes depth first
 * @param oracle switches the test mode on; see {@link KnownOptimum}
 */
public record SearchSettings(Set<Technique> techniques, long bytesForNodes, KnownOptimum.@Nullable Oracle oracle) {
    /** A search gives up at twice its memory, and a batch may run one on each processor. */
    private static final int HEAP_PER_SEARCH = 4;

    public static SearchSettings usual() {
        int searches = Math.max(2, Runtime.getRuntime().availableProcessors());
        return new SearchSettings(EnumSet.allOf(Technique.class), Heap.size() / HEAP_PER_SEARCH / searches, null);
    }
}
