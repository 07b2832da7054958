package org.longstep.bench.race;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A solver in a process of its own, so that a crash or a hang costs one result. The process prints {@link #READY} and
 * its version, and then one {@link Outcome#REPLY} line for each path on its input.
 */
final class Worker implements AutoCloseable {
    static final String READY = "ready\t";

    private static final double START_SECONDS = 120;

    private final List<String> command;
    private final Path log;
    private @Nullable Process process;
    private volatile boolean timedOut;

    Worker(List<String> command, Path log) {
        this.command = command;
        this.log = log;
    }

    /** Starts the process and returns the solver's version, or null if the solver is not installed. */
    @Nullable
    String start() throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.appendTo(log.toFile()));
        builder.environment().put("OPENBLAS_NUM_THREADS", "1");
        Process started;
        try {
            started = builder.start();
        } catch (IOException noInterpreter) {
            return null;
        }
        process = started;
        String line = await(started, READY, START_SECONDS);
        return line == null ? null : line.substring(READY.length());
    }

    /** Solves a file, and gives up after this long, reading included. */
    Outcome solve(Path model, double patienceSeconds) throws IOException {
        if (process == null) {
            start();
        }
        Process running = process;
        if (running == null) {
            return Outcome.without(Outcome.FAILED);
        }
        Writer requests = running.outputWriter(StandardCharsets.UTF_8);
        requests.write(model + "\n");
        requests.flush();
        String reply = await(running, Outcome.REPLY, patienceSeconds);
        return reply == null ? Outcome.without(timedOut ? Outcome.TIME_LIMIT : Outcome.FAILED) : Outcome.parse(reply);
    }

    @Override
    public void close() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
            process = null;
        }
    }

    /** Returns the next line with this opening, or null, with the process ended, if none comes in time. */
    private @Nullable String await(Process running, String opening, double seconds) throws IOException {
        timedOut = false;
        CompletableFuture<Boolean> late = new CompletableFuture<>();
        CompletableFuture<Void> watch = late.completeOnTimeout(true, (long) (1000 * seconds), TimeUnit.MILLISECONDS)
                .thenAccept(isLate -> {
                    if (isLate) {
                        timedOut = true;
                        running.toHandle().destroyForcibly();
                    }
                });
        BufferedReader replies = running.inputReader(StandardCharsets.UTF_8);
        String line;
        do {
            line = replies.readLine();
        } while (line != null && !line.startsWith(opening));
        late.complete(false);
        watch.join();
        if (line == null || timedOut) {
            close();
            return null;
        }
        return line;
    }
}
