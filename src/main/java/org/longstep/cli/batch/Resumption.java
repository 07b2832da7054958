package org.longstep.cli.batch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.longstep.internal.hash.DigestCounts;
import org.longstep.internal.hash.Digests;
import org.longstep.internal.text.Text;
import org.longstep.model.Status;

/**
 * Which of a batch's entries a result file already answers. An entry named k times is answered by up to k results of
 * its name and content. Its other results, of an older content or in error, are stale. A result that cannot be made
 * again is never dropped: one whose file is unavailable answers its entry unchecked, and one whose name is outside the
 * batch is left alone.
 */
final class Resumption {
    private final ResultFile file;
    private final ResultFormat.Resumable format;
    private final String options;

    /** By key: the results in the file. The other counts are only of keys that occur here. */
    private final DigestCounts recorded = new DigestCounts();
    /** By key: the entries. */
    private final DigestCounts named = new DigestCounts();
    /** By key: the entries whose file could not be read. */
    private final DigestCounts unavailable = new DigestCounts();
    /** By key: the folders that could be listed. */
    private final DigestCounts folders = new DigestCounts();
    /** By key: the results that answer an entry which is yet to be passed over. */
    private final DigestCounts answers = new DigestCounts();
    /** By key and content together: the entries. */
    private final DigestCounts entries = new DigestCounts();
    /** By key and content together: those of the answers that were checked. */
    private final DigestCounts checkedAnswers = new DigestCounts();

    private int lineCount;

    /** What becomes of a result. */
    private enum Fate {
        /** Kept, as the answer to an entry of the same content. */
        CHECKED,
        /** Kept, as the answer to an entry whose file is unavailable. */
        UNCHECKED,
        /** Kept, though its entry has enough answers without it. */
        SURPLUS,
        /** Kept, though no entry has its name. */
        OUTSIDE,
        /** Dropped, since its input was read and differs. */
        CHANGED,
        /** Dropped, since it is an error or of a pipe, and its input gets another try. */
        RETRIED
    }

    /** Checks the whole file, and changes nothing. */
    Resumption(ResultFile file, ResultFormat.Resumable format, String options) throws IOException {
        this.file = file;
        this.format = format;
        this.options = options;
        String torn = read((index, stamp, status) -> recorded.add(stamp.key(), 1));
        // A power cut can leave zeros at the end.
        String rest = torn.replace("\0", "");
        String start = format.start();
        if (lineCount == 0 && !start.startsWith(rest) && !rest.startsWith(start)) {
            throw refusal("line 1 is not a result that --output wrote in this format");
        }
    }

    /** Notes an entry of the batch. Call it for each before {@link #keepAnswers}. */
    void expect(BatchInput.Entry entry) {
        long key = entry.key();
        if (recorded.get(key) == 0) {
            return;
        }
        named.add(key, 1);
        if (entry.isUnavailable()) {
            unavailable.add(key, 1);
        } else {
            entries.add(identity(key, entry.digest()), 1);
        }
    }

    /** Notes a folder that could be listed, which outdates the error of a run in which it could not. */
    void noteFolder(String name) {
        long key = Digests.of(name);
        if (recorded.get(key) > 0) {
            folders.add(key, 1);
        }
    }

    /** Drops the stale results and a torn last line, tallies the results that answer an entry, and returns warnings. */
    List<String> keepAnswers(Tally tally) throws IOException {
        BitSet stale = new BitSet();
        Map<Fate, Long> counts = new EnumMap<>(Fate.class);
        read((index, stamp, status) -> {
            Fate fate = fateOf(stamp, status.equals("error"));
            counts.merge(fate, 1L, Long::sum);
            stale.set(index, fate == Fate.CHANGED || fate == Fate.RETRIED);
            if (fate == Fate.CHECKED) {
                checkedAnswers.add(identity(stamp.key(), stamp.digest()), 1);
            }
            if (fate == Fate.CHECKED || fate == Fate.UNCHECKED) {
                answers.add(stamp.key(), 1);
                tally.addKept(status);
            }
        });
        if (stale.isEmpty()) {
            file.dropTornLine();
        } else {
            file.drop(stale);
        }
        return warnings(counts);
    }

    /** Returns whether an entry still needs solving. Call it once for each. */
    boolean isOpen(BatchInput.Entry entry) {
        long key = entry.key();
        if (answers.get(key) == 0) {
            return true;
        }
        // A file may have gone or come back since it was expected.
        if (unavailable.get(key) == 0 && !entry.isUnavailable()) {
            long identity = identity(key, entry.digest());
            if (checkedAnswers.get(identity) == 0) {
                return true;
            }
            checkedAnswers.add(identity, -1);
        }
        answers.add(key, -1);
        return false;
    }

    private Fate fateOf(Stamp stamp, boolean isError) {
        long key = stamp.key();
        boolean hasDigest = stamp.digest() != Digests.UNKNOWN;
        if (named.get(key) == 0) {
            return isError && folders.get(key) > 0 ? Fate.RETRIED : Fate.OUTSIDE;
        }
        if (unavailable.get(key) > 0 && (hasDigest || !isError)) {
            return answers.get(key) < named.get(key) ? Fate.UNCHECKED : Fate.SURPLUS;
        }
        if (isError || !hasDigest) {
            return Fate.RETRIED;
        }
        long identity = identity(key, stamp.digest());
        if (entries.get(identity) == 0) {
            return Fate.CHANGED;
        }
        return checkedAnswers.get(identity) < entries.get(identity) ? Fate.CHECKED : Fate.SURPLUS;
    }

    private static List<String> warnings(Map<Fate, Long> counts) {
        List<String> warnings = new ArrayList<>();
        counts.forEach((fate, count) -> {
            String results = Text.counted(count, "result");
            switch (fate) {
                case UNCHECKED -> warnings.add("kept " + results + " unchecked, whose input cannot be read now");
                case OUTSIDE -> warnings.add("kept " + results + " whose input is not in this batch");
                case CHANGED -> warnings.add("dropped " + results + " whose input has changed since");
                case CHECKED, SURPLUS, RETRIED -> {}
            }
        });
        return warnings;
    }

    private interface RecordVisitor {
        void visit(int index, Stamp stamp, String status);
    }

    private String read(RecordVisitor visitor) throws IOException {
        return file.read((index, line) -> {
            lineCount = index + 1;
            if (index == 0 && !format.header().isEmpty()) {
                if (!line.strip().equals(format.header().strip())) {
                    throw refusal(
                            "line 1 has other headings than this batch's; give the same labels and flags as before,"
                                    + " such as --select");
                }
            } else if (!line.isBlank()) {
                Map<String, String> fields = format.parse(line);
                visitor.visit(index, checkedStamp(fields, index + 1), statusOf(fields));
            }
        });
    }

    /** An infeasible result whose diagnosis failed counts as an error, and so gets another try. */
    private static String statusOf(Map<String, String> fields) {
        String status = fields.getOrDefault("status", "");
        boolean isUnfinished = !fields.getOrDefault("unfinished", "").isEmpty();
        return isUnfinished && status.equals(Status.INFEASIBLE.label()) ? "error" : status;
    }

    private Stamp checkedStamp(Map<String, String> fields, int line) throws IOException {
        Stamp stamp;
        try {
            stamp = Stamp.of(fields);
        } catch (IllegalArgumentException e) {
            throw refusal("line " + line + " " + e.getMessage());
        }
        if (!comparable(stamp.options()).equals(comparable(options))) {
            throw refusal("the options have changed: its results were made with " + shown(stamp.options())
                    + ", and this run has " + shown(options));
        }
        return stamp;
    }

    /** Commit d493c46 recorded {@code feasible-first} with every gap, whether or not it was asked for. */
    private static String comparable(String options) {
        return options.replaceFirst("feasible-first (?=(relative-)?gap=)", "");
    }

    private IOException refusal(String cause) {
        return new IOException(
                file.name() + ": cannot resume: " + cause + "; to start afresh, name another file or use --overwrite");
    }

    private static String shown(String options) {
        return options.isEmpty() ? "the defaults" : "--" + options.replace(" ", " --");
    }

    static long identity(long key, long digest) {
        return key ^ Long.rotateLeft(digest, 1);
    }
}
