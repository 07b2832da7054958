package org.longstep.bench.race;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Times solvers one after the other, by the same rules for each. The best run counts. */
final class Timer {
    /** A model that has taken this long in all is not solved again. */
    private static final double ENOUGH_SECONDS = 5;

    private final Settings settings;
    private final List<Entry> entries;

    Timer(Settings settings, List<Entry> entries) {
        this.settings = settings;
        this.entries = entries;
    }

    /** Returns nothing if the solver is not installed. */
    Optional<Lane> time(Racer racer) throws IOException, InterruptedException {
        String version;
        List<Outcome> warm;
        try (Worker worker = new Worker(
                racer.workerCommand(settings.limit()), settings.output().resolve(Race.LOG))) {
            version = worker.start();
            if (version == null) {
                return Optional.empty();
            }
            warm = warmOutcomes(racer, worker);
        }
        List<Double> cold = new ArrayList<>();
        if (settings.coldRuns() > 0) {
            System.err.println(racer.title + ": cold runs");
        }
        for (int k = 0; k < entries.size(); k++) {
            cold.add(warm.get(k).isVerdict() ? coldSeconds(racer, entries.get(k)) : Double.NaN);
        }
        return Optional.of(new Lane(racer, version, warm, cold));
    }

    private List<Outcome> warmOutcomes(Racer racer, Worker worker) throws IOException {
        List<Outcome> best = new ArrayList<>(Collections.nCopies(entries.size(), Outcome.without(Outcome.FAILED)));
        double[] spent = new double[entries.size()];
        long start = System.nanoTime();
        boolean solvedAny = true;
        for (int pass = 0; solvedAny && (pass < settings.passes() || secondsSince(start) < settings.warmUp()); pass++) {
            if (pass < settings.passes()) {
                System.err.println(racer.title + ": pass " + (pass + 1));
            }
            solvedAny = false;
            for (int k = 0; k < entries.size(); k++) {
                if (pass == 0 || (best.get(k).isVerdict() && spent[k] < ENOUGH_SECONDS)) {
                    Outcome outcome =
                            entries.get(k).restate(worker.solve(entries.get(k).copy(), settings.patience()));
                    if (outcome.seconds() > settings.limit()) {
                        outcome = Outcome.without(Outcome.TIME_LIMIT);
                    }
                    spent[k] += outcome.seconds();
                    if (pass == 0
                            || (outcome.agreesWith(best.get(k))
                                    && outcome.seconds() < best.get(k).seconds())) {
                        best.set(k, outcome);
                    }
                    solvedAny = true;
                }
            }
        }
        return best;
    }

    private double coldSeconds(Racer racer, Entry entry) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(racer.coldCommand(entry.copy(), settings.limit()))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("OPENBLAS_NUM_THREADS", "1");
        double best = Double.NaN;
        double spent = 0;
        for (int run = 0; run < settings.coldRuns() && spent < ENOUGH_SECONDS; run++) {
            long start = System.nanoTime();
            Process process = builder.start();
            boolean ended = process.waitFor((long) (1000 * settings.patience()), TimeUnit.MILLISECONDS);
            double seconds = secondsSince(start);
            if (!ended || process.exitValue() != 0) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly().waitFor();
                return Double.NaN;
            }
            spent += seconds;
            best = run == 0 ? seconds : Math.min(best, seconds);
        }
        return best;
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) * 1e-9;
    }
}
