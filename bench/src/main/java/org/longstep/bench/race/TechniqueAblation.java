package org.longstep.bench.race;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.longstep.internal.integer.IntegerController;
import org.longstep.internal.integer.SearchSettings;
import org.longstep.internal.integer.state.Technique;
import org.longstep.io.ModelReader;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Progress;

/**
 * Solves integer models with each technique left out in turn, and prints the counted work as a ratio to that with all.
 * Counted work is the same on every run, so the machine need not be idle.
 */
public final class TechniqueAblation {
    /** A unit of work is about a nanosecond. */
    private static final double UNITS_PER_SECOND = 1e9;

    // Added to the seconds before their geometric mean is taken.
    private static final double SHIFT = 0.02;
    private static final double FIRST_POINT_SHIFT = 0.002;

    private TechniqueAblation() {}

    /** Takes the limit in seconds of counted work, and then the model files. */
    public static void main(String[] arguments) throws IOException {
        double limit = Double.parseDouble(arguments[0]);
        List<Model> models = new ArrayList<>();
        for (int k = 1; k < arguments.length; k++) {
            models.add(ModelReader.read(Path.of(arguments[k])).model());
        }
        Totals all = Totals.of(models, EnumSet.allOf(Technique.class), limit);
        System.out.println("without\tsolved\twork\ton the model that needs it most\twork to the first point");
        print("nothing", all, all);
        for (Technique technique : Technique.values()) {
            print(technique.name(), Totals.of(models, EnumSet.complementOf(EnumSet.of(technique)), limit), all);
        }
    }

    private static void print(String name, Totals totals, Totals all) {
        System.out.printf(
                Locale.ROOT,
                "%s\t%d\t%.2f\t%.1f\t%.2f%n",
                name.toLowerCase(Locale.ROOT).replace('_', ' '),
                totals.solved,
                totals.work / all.work,
                largestRatio(totals.byModel, all.byModel),
                totals.firstPointWork / all.firstPointWork);
    }

    private static double largestRatio(List<Double> works, List<Double> usual) {
        double largest = 0;
        for (int k = 0; k < works.size(); k++) {
            largest = Math.max(largest, works.get(k) / usual.get(k));
        }
        return largest;
    }

    /** A model that is not solved is charged twice the limit. */
    private record Totals(int solved, double work, List<Double> byModel, double firstPointWork) {
        static Totals of(List<Model> models, Set<Technique> techniques, double limit) {
            int solved = 0;
            List<Double> byModel = new ArrayList<>();
            double logs = 0;
            double firstPointLogs = 0;
            for (Model model : models) {
                Watch watch = new Watch(model, techniques, limit);
                boolean isSolved = watch.controller.solve().status().isVerdict();
                double work = isSolved ? watch.work() : 2 * limit;
                solved += isSolved ? 1 : 0;
                byModel.add(SHIFT + work);
                logs += Math.log(SHIFT + work);
                firstPointLogs += Math.log(FIRST_POINT_SHIFT + Math.min(work, watch.firstPointWork));
            }
            return new Totals(
                    solved, Math.exp(logs / models.size()), byModel, Math.exp(firstPointLogs / models.size()));
        }
    }

    private static final class Watch implements Consumer<Progress> {
        final IntegerController controller;
        double firstPointWork = Double.POSITIVE_INFINITY;

        private final double limit;

        Watch(Model model, Set<Technique> techniques, double limit) {
            this.limit = limit;
            Options options = Options.defaults().withRelativeGap(1e-4).withProgressListener(0, this);
            SearchSettings settings =
                    new SearchSettings(techniques, SearchSettings.usual().bytesForNodes(), null);
            controller = new IntegerController(model, options, settings);
        }

        double work() {
            return controller.work() / UNITS_PER_SECOND;
        }

        @Override
        public void accept(Progress progress) {
            if (progress.objective().isPresent()) {
                firstPointWork = Math.min(firstPointWork, work());
            }
            if (work() > limit) {
                controller.cancel();
            }
        }
    }
}
