package org.longstep.bench.embedding;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.longstep.io.ModelReader;
import org.longstep.model.Model;

/** Races chains of small edits, each followed by a solve, against the faster of HiGHS and CLP. */
public final class ChainRace {
    /** The early passes warm the JVM. */
    private static final int PASSES = 6;

    private ChainRace() {}

    public static void main(String[] words) throws IOException, InterruptedException {
        double atMost = Double.POSITIVE_INFINITY;
        long seed = 1;
        int first = 0;
        for (; first + 1 < words.length; first += 2) {
            if (words[first].equals("--at-most")) {
                atMost = Double.parseDouble(words[first + 1]);
            } else if (words[first].equals("--seed")) {
                seed = Long.parseLong(words[first + 1]);
            } else {
                break;
            }
        }
        if (first == words.length || words[first].startsWith("--")) {
            System.err.println("usage: bench/run chains [--at-most RATIO] [--seed N] MODEL...");
            System.exit(2);
        }
        List<Chain> chains = draw(List.of(words).subList(first, words.length), new Random(seed));
        System.exit(!chains.isEmpty() && race(chains, atMost) ? 0 : 1);
    }

    private static List<Chain> draw(List<String> files, Random random) throws IOException {
        List<Chain> chains = new ArrayList<>();
        for (String file : files) {
            Model model = ModelReader.read(Path.of(file)).model();
            for (Edit.Kind kind : Edit.Kind.values()) {
                Chain chain = Chain.draw(Path.of(file).toFile().getName(), kind, model, random);
                if (chain.edits().isEmpty()) {
                    System.err.println(chain.name() + ", " + kind + ": no edit leaves an optimum");
                } else {
                    chains.add(chain);
                }
            }
        }
        return chains;
    }

    private static boolean race(List<Chain> chains, double atMost) throws InterruptedException {
        Pass[] best = new Pass[chains.size()];
        for (int k = 0; k < PASSES * best.length; k++) {
            int c = k % best.length;
            Pass pass = chains.get(c).replay();
            if (k == c || pass.seconds() < best[c].seconds()) {
                best[c] = pass;
            }
        }
        System.out.println("model\tkind\tpivots\tlongstep_us\thighs_us\tclp_us\tratio");
        Map<Edit.Kind, List<Double>> ratios = new EnumMap<>(Edit.Kind.class);
        for (int c = 0; c < best.length; c++) {
            Chain chain = chains.get(c);
            double highs = chain.secondsOf("highs");
            double clp = chain.secondsOf("clp");
            double peer = Math.min(highs, clp);
            double ratio = Double.isFinite(peer) ? best[c].seconds() / peer : Double.NaN;
            ratios.computeIfAbsent(chain.kind(), kind -> new ArrayList<>()).add(ratio);
            System.out.printf(
                    Locale.ROOT,
                    "%s\t%s\t%.1f\t%.0f\t%.0f\t%.0f\t%.2f%n",
                    chain.name(),
                    chain.kind(),
                    best[c].iterations(),
                    1e6 * best[c].seconds(),
                    1e6 * highs,
                    1e6 * clp,
                    ratio);
        }
        boolean passed = true;
        for (Map.Entry<Edit.Kind, List<Double>> kind : ratios.entrySet()) {
            double mean = Math.exp(
                    kind.getValue().stream().mapToDouble(Math::log).average().orElseThrow());
            System.out.printf(Locale.ROOT, "geometric mean, %s: %.2f of the faster peer%n", kind.getKey(), mean);
            passed &= mean <= atMost;
        }
        return passed;
    }
}
