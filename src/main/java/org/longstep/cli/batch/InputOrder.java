package org.longstep.cli.batch;

import java.io.IOException;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.longstep.internal.hash.DigestCounts;

/** The places of a batch's entries in its input, by which a resumed result file is put back in order. */
final class InputOrder {
    /** Spreads the repeats of one entry over all digests. */
    private static final long ODD_STRIDE = 0x9E3779B97F4A7C15L;

    private final DigestCounts repeats = new DigestCounts();
    /** By entry and the number of its repeat: its place, from 1. */
    private final DigestCounts places = new DigestCounts();

    private int count;

    void expect(BatchInput.Entry entry) {
        places.add(nextRepeat(repeats, entry.key(), entry.scenario() == null ? 0 : entry.digest()), ++count);
    }

    /** Sorts the file's results, unless they are in order. Those that are not of this batch go last. */
    void restore(ResultFile file, ResultFormat.Resumable format) throws IOException {
        DigestCounts seen = new DigestCounts();
        LongStream.Builder placesAndLines = LongStream.builder();
        file.read((index, line) -> {
            long place = 0;
            if (index > 0 || format.header().isEmpty()) {
                place = line.isBlank() ? Integer.MAX_VALUE : placeOf(format.parse(line), seen);
            }
            placesAndLines.add(place << Integer.SIZE | index);
        });
        int[] lines =
                placesAndLines.build().sorted().mapToInt(both -> (int) both).toArray();
        if (IntStream.range(0, lines.length).anyMatch(k -> lines[k] != k)) {
            file.reorder(lines);
        }
    }

    private int placeOf(Map<String, String> fields, DigestCounts seen) {
        Stamp stamp = Stamp.of(fields);
        int place = places.get(nextRepeat(seen, stamp.key(), fields.containsKey("scenario") ? stamp.digest() : 0));
        return place == 0 ? Integer.MAX_VALUE : place;
    }

    /** Scenarios of one name differ in content. Files do not, and may be unreadable by now, so theirs is left out. */
    private static long nextRepeat(DigestCounts counts, long key, long content) {
        long identity = Resumption.identity(key, content);
        return identity + ODD_STRIDE * counts.add(identity, 1);
    }
}
