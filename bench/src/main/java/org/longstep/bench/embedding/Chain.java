package org.longstep.bench.embedding;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.longstep.Solver;
import org.longstep.model.Model;
import org.longstep.model.Solution;
import org.longstep.model.Status;

/** Edits of one kind that build on each other, with the optimum after each. Times are the mean seconds of an edit. */
record Chain(String name, Edit.Kind kind, Model model, List<Edit> edits, List<Double> optima) {
    private static final int LENGTH = 40;
    private static final int PEER_PASSES = 3;

    static Chain draw(String name, Edit.Kind kind, Model model, Random random) {
        Chain chain = new Chain(name, kind, model, new ArrayList<>(), new ArrayList<>());
        Solver scout = new Solver(model);
        Solution at = scout.solve();
        for (int k = 0; k < 10 * LENGTH && chain.edits.size() < LENGTH && at.status() == Status.OPTIMAL; k++) {
            Optional<Edit> edit = Edit.draw(kind, "chain link " + k, model, at, random);
            if (edit.isEmpty()) {
                break;
            }
            edit.get().applyTo(scout);
            if (scout.run() == Status.OPTIMAL) {
                at = scout.solution();
                chain.edits.add(edit.get());
                chain.optima.add(at.objective());
            } else {
                scout = new Solver(at.model());
                at.basis().ifPresent(scout::startFrom);
            }
        }
        return chain;
    }

    Pass replay() {
        Solver solver = new Solver(model);
        solver.run();
        List<Double> found = new ArrayList<>(edits.size());
        long iterations = 0;
        long start = System.nanoTime();
        for (Edit edit : edits) {
            edit.applyTo(solver);
            found.add(solver.run() == Status.OPTIMAL ? solver.objective() : Double.NaN);
            iterations += solver.iterations();
        }
        double seconds = (double) (System.nanoTime() - start) / 1e9;
        if (!agreesWith(found)) {
            throw new IllegalStateException(name + ", " + kind + ": Longstep found " + found + " and " + optima);
        }
        return new Pass(seconds / edits.size(), (double) iterations / edits.size(), found);
    }

    /** Infinite if the peer does not run or disagrees. {@code chain_worker.py} describes the exchange. */
    double secondsOf(String peer) throws InterruptedException {
        Path script = Path.of(System.getProperty("longstep.root", "."), "bench", "chain_worker.py");
        String python = System.getenv().getOrDefault("PYTHON", "python3");
        ProcessBuilder command = new ProcessBuilder(python, "-B", script.toString(), peer, "" + PEER_PASSES)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().put("OPENBLAS_NUM_THREADS", "1");
        String fault;
        try {
            Process worker = command.start();
            try (PrintWriter out = new PrintWriter(worker.getOutputStream(), false, StandardCharsets.UTF_8)) {
                Pass.writeModel(model, out);
                edits.forEach(edit -> out.println(edit.toJson()));
            }
            String reply = new String(worker.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (worker.waitFor() != 0) {
                throw new IOException("it did not run");
            }
            List<Double> numbers = reply.lines().map(Double::valueOf).toList();
            if (agreesWith(numbers.subList(1, numbers.size()))) {
                return numbers.get(0);
            }
            fault = "its optima differ";
        } catch (IOException e) {
            fault = e.toString();
        }
        System.err.println(name + ", " + kind + ": " + peer + " is left out: " + fault);
        return Double.POSITIVE_INFINITY;
    }

    private boolean agreesWith(List<Double> found) {
        for (int k = 0; k < optima.size(); k++) {
            if (!(Math.abs(found.get(k) - optima.get(k)) <= 1e-5 * (1 + Math.abs(optima.get(k))))) {
                return false;
            }
        }
        return true;
    }
}
