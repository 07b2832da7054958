package org.longstep.cli.batch;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.longstep.batch.Batch;
import org.longstep.internal.hash.Digests;

/** What a batch is to solve: model files, or scenarios. It is streamed, as often as it is asked for. */
interface BatchInput {
    /** One model or scenario. */
    interface Entry {
        /** Returns the model's path as given. */
        String file();

        @Nullable
        String scenario();

        /** Returns the labels that its result is to carry. */
        default Map<String, String> labels() {
            return Map.of();
        }

        /** Returns the warnings that are not in its result. */
        List<String> warnings();

        /** Returns the digest of what it holds, or {@link Digests#UNKNOWN}. */
        long digest();

        /** Returns whether its file cannot be read at all, so that nothing shows whether it has changed. */
        default boolean isUnavailable() {
            return false;
        }

        /** Returns the digest of what it is called. */
        default long key() {
            return Digests.of(scenario() == null ? file() : file() + "\n" + scenario());
        }
    }

    /** Returns "model" or "scenario". */
    String noun();

    /** Visits each entry, and the name of each folder that could be listed. Returns warnings about the whole. */
    List<String> survey(Consumer<Entry> entries, Consumer<String> folders) throws IOException;

    /** Solves the entries that are wanted. */
    void solve(Batch batch, Predicate<Entry> wanted, Reporter reporter) throws IOException;

    /** Returns the wanted items of a source that is read lazily and once. */
    @SuppressWarnings("StreamToIterable") // A batch iterates once.
    static <T> Iterable<T> only(Iterator<T> items, Predicate<? super T> wanted) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(items, 0), false)
                .filter(wanted)::iterator;
    }
}
