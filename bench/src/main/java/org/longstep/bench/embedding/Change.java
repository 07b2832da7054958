package org.longstep.bench.embedding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.longstep.Solver;
import org.longstep.model.Model;
import org.longstep.model.Status;

/** A new cost, held in {@code first}, or new bounds. */
record Change(Kind kind, int index, double first, double second) {
    private static final int PAIRS = 10;
    private static final int MOST_DRAWS = 1000;

    enum Kind {
        COST,
        COLUMN,
        ROW
    }

    /**
     * Returns rounds that by turns scale 1 % of the costs or of the bounds by factors between 0.9 and 1.1, and put them
     * back. Only numbers other than zero are drawn, and a draw that leaves no optimum is made again.
     */
    static List<List<Change>> rounds(Model model, boolean ofCosts) {
        List<Change> present = ofCosts ? costs(model) : bounds(model);
        int count = (present.size() + 99) / 100;
        present.removeIf(change -> change.scaled(2).equals(change));
        Random random = new Random(1);
        Solver scout = new Solver(model);
        List<List<Change>> rounds = new ArrayList<>();
        for (int draw = 0; rounds.size() < 2 * PAIRS; draw++) {
            if (draw == MOST_DRAWS || present.isEmpty()) {
                throw new IllegalArgumentException("found no changes that leave " + model + " an optimum");
            }
            Collections.shuffle(present, random);
            List<Change> back = List.copyOf(present.subList(0, Math.min(count, present.size())));
            List<Change> forth = back.stream()
                    .map(change -> change.scaled(random.nextDouble(0.9, 1.1)))
                    .toList();
            forth.forEach(change -> change.applyTo(scout));
            if (scout.run() == Status.OPTIMAL) {
                rounds.add(forth);
                rounds.add(back);
            }
            back.forEach(change -> change.applyTo(scout));
        }
        return rounds;
    }

    void applyTo(Solver solver) {
        switch (kind) {
            case COST -> solver.setCost(index, first);
            case COLUMN -> solver.setColumnBounds(index, first, second);
            case ROW -> solver.setRowBounds(index, first, second);
        }
    }

    private Change scaled(double factor) {
        return new Change(kind, index, factor * first, factor * second);
    }

    private static List<Change> costs(Model model) {
        return new ArrayList<>(IntStream.range(0, model.columnCount())
                .mapToObj(j -> new Change(Kind.COST, j, model.cost(j), 0))
                .toList());
    }

    private static List<Change> bounds(Model model) {
        List<Change> bounds = new ArrayList<>();
        for (int j = 0; j < model.columnCount(); j++) {
            bounds.add(new Change(Kind.COLUMN, j, model.columnLower(j), model.columnUpper(j)));
        }
        for (int i = 0; i < model.rowCount(); i++) {
            bounds.add(new Change(Kind.ROW, i, model.rowLower(i), model.rowUpper(i)));
        }
        return bounds;
    }
}
