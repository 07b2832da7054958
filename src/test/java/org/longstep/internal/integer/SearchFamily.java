package org.longstep.internal.integer;

import java.util.BitSet;
import java.util.Random;
import org.longstep.model.Model;
import org.longstep.model.ModelBuilder;

/** Seeded integer models. */
enum SearchFamily {
    /** A few general integers, some of which only the rows bound, and continuous columns. Often infeasible. */
    GENERAL {
        @Override
        void fill(Sketch sketch, Random random) {
            int integers = 2 + random.nextInt(3);
            for (int j = 0; j < integers; j++) {
                int lower = random.nextInt(4) - 2;
                sketch.integer(random.nextInt(19) - 9, lower, lower + random.nextInt(5));
            }
            if (random.nextBoolean()) {
                int one = sketch.integer(random.nextInt(19) - 9, -INFINITY, INFINITY);
                int other = sketch.integer(random.nextInt(19) - 9, random.nextBoolean() ? 0 : -INFINITY, INFINITY);
                sketch.row(-2.5, 2.5).term(one, 1).term(other, 1);
                sketch.row(-3, 3).term(one, 1).term(other, -1);
            }
            for (int j = random.nextInt(3); j > 0; j--) {
                sketch.continuous(random.nextInt(9) - 4, -random.nextInt(3), random.nextInt(20) / 2.0);
            }
            double unit = new double[] {1, 1, 0.1, 1 / 3.0, 1000}[random.nextInt(5)];
            for (int i = 1 + random.nextInt(4); i > 0; i--) {
                double side = unit * (random.nextInt(21) - 6) / (1 + random.nextInt(2));
                int kind = random.nextInt(6);
                sketch.row(kind == 0 ? side : kind == 1 ? side - 3 * unit : -INFINITY, side);
                for (int j = 0; j < sketch.columns; j++) {
                    sketch.term(j, random.nextInt(3) == 0 ? 0 : unit * (random.nextInt(13) - 6));
                }
            }
        }
    },

    /** Plants that may produce only when open, with an M of up to 1e9 and demands far below it. */
    BIG_M {
        @Override
        void fill(Sketch sketch, Random random) {
            int plants = 3 + random.nextInt(4);
            double big = Math.pow(10, 3 + random.nextInt(7));
            for (int p = 0; p < plants; p++) {
                int open = sketch.integer(20 + random.nextInt(60), 0, 1);
                int made = sketch.continuous(1 + random.nextInt(9), 0, INFINITY);
                if (random.nextBoolean()) {
                    sketch.row(-INFINITY, 0).term(made, 1).term(open, -big);
                } else {
                    sketch.row(-INFINITY, big).term(made, 1).term(sketch.complementOf(open), big);
                }
            }
            for (int i = 0; i < 4; i++) {
                sketch.row(random.nextInt(40) / (i == 0 ? 100.0 : 1), INFINITY);
                for (int j = 0; j < sketch.columns; j++) {
                    sketch.term(j, sketch.integers.get(j) || random.nextInt(3) == 0 ? 0 : random.nextInt(6) - 1);
                }
            }
        }
    },

    /** Rows through a known point, in which a few entries are millions of times the others. */
    WIDE_ROWS {
        @Override
        void fill(Sketch sketch, Random random) {
            double[] point = new double[4 + random.nextInt(5)];
            double big = Math.pow(10, 6 + random.nextInt(3));
            for (int j = 0; j < point.length; j++) {
                point[j] = random.nextInt(3) - 1;
                if (random.nextInt(3) > 0) {
                    sketch.integer(random.nextInt(21) - 10, -1, 1 + random.nextInt(4));
                } else {
                    sketch.continuous(random.nextInt(21) - 10, -1, 2);
                    point[j] += random.nextInt(4) / 4.0;
                }
            }
            for (int i = 2 + random.nextInt(4); i > 0; i--) {
                double[] row = new double[point.length];
                double activity = 0;
                for (int j = 0; j < row.length; j++) {
                    row[j] = random.nextInt(5) < 3 ? 0 : (random.nextInt(19) - 9) * (random.nextInt(5) == 0 ? big : 1);
                    activity += row[j] * point[j];
                }
                boolean isEquation = random.nextInt(4) == 0;
                sketch.row(isEquation ? activity : -INFINITY, activity + (isEquation ? 0 : random.nextInt(12) / 2.0));
                for (int j = 0; j < row.length; j++) {
                    sketch.term(j, row[j]);
                }
            }
        }
    },

    KNAPSACKS {
        @Override
        void fill(Sketch sketch, Random random) {
            for (int j = 0; j < 14; j++) {
                sketch.integer(-10 - random.nextInt(30), 0, random.nextInt(12) == 0 ? 3 : 1);
            }
            for (int i = 0; i < 3; i++) {
                sketch.row(-INFINITY, 60 + random.nextInt(60));
                for (int j = 0; j < 14; j++) {
                    sketch.term(j, random.nextInt(4) == 0 ? 0 : random.nextInt(45) - 6);
                }
            }
        }
    },

    /** Packing, partitioning and covering rows, and implications. */
    LOGIC {
        @Override
        void fill(Sketch sketch, Random random) {
            for (int j = 0; j < 18; j++) {
                sketch.integer(random.nextInt(14) - 11, 0, 1);
            }
            for (int i = 0; i < 26; i++) {
                int kind = random.nextInt(16);
                sketch.row(kind < 3 ? 1 : -INFINITY, kind == 0 || kind > 4 ? 1 : kind < 3 ? INFINITY : 0);
                int[] members = random.ints(0, 18)
                        .distinct()
                        .limit(kind < 3 ? 5 : 2 + kind % 2)
                        .toArray();
                for (int j : members) {
                    sketch.term(j, (kind == 3 || kind == 4) && j != members[0] ? -1 : 1);
                }
            }
        }
    },

    /** A network whose arcs cost something to open. */
    FIXED_CHARGE {
        @Override
        void fill(Sketch sketch, Random random) {
            int nodes = 6;
            int[] from = new int[13];
            int[] to = new int[from.length];
            for (int arc = 0; arc < from.length; arc++) {
                to[arc] = 1 + arc % (nodes - 1);
                from[arc] =
                        arc < nodes - 1 ? random.nextInt(to[arc]) : (to[arc] + 1 + random.nextInt(nodes - 1)) % nodes;
                int flow = sketch.continuous(random.nextInt(30) / 7.0, 0, INFINITY);
                int open = sketch.integer(10 + random.nextInt(40), 0, 1);
                sketch.row(-INFINITY, 0).term(flow, 1).term(open, -(6 + random.nextInt(25)));
            }
            for (int node = 1; node < nodes; node++) {
                double demand = random.nextInt(16) / 2.0;
                sketch.row(demand, demand);
                for (int arc = 0; arc < from.length; arc++) {
                    sketch.term(2 * arc, to[arc] == node ? 1 : from[arc] == node ? -1 : 0);
                }
            }
        }
    };

    private static final double INFINITY = Model.INFINITY;

    abstract void fill(Sketch sketch, Random random);

    /** Every third is maximised, with a constant, and every fourth has rows in different units. */
    Model make(int seed) {
        Sketch sketch = new Sketch(seed % 3 == 0 ? -1 : 1, seed % 4 == 1 && this != WIDE_ROWS);
        fill(sketch, new Random(seed * 7919L));
        return sketch.builder.build().withIntegers(sketch.integers.stream().toArray());
    }

    /** Returns knapsack equations that take thousands of nodes, and whose slacks make every point feasible. */
    static Model marketSplit(int rows, int columns, int seed) {
        Random random = new Random(seed);
        Sketch sketch = new Sketch(1, false);
        for (int j = 0; j < columns; j++) {
            sketch.integer(random.nextInt(3) / 100.0, 0, 1);
        }
        for (int i = 0; i < rows; i++) {
            int over = sketch.continuous(1, 0, INFINITY);
            int under = sketch.continuous(1, 0, INFINITY);
            sketch.row(25 * columns, 25 * columns).term(over, -1).term(under, 1);
            for (int j = 0; j < columns; j++) {
                sketch.term(j, 1 + random.nextInt(99));
            }
        }
        return sketch.builder.build().withIntegers(sketch.integers.stream().toArray());
    }

    static final class Sketch {
        private static final double[] UNITS = {1, 0x1p-10, 1e4, 0.7, 37};

        final ModelBuilder builder = Model.builder();
        final BitSet integers = new BitSet();
        int columns;

        private final int sign;
        private final boolean hasUnits;
        private int rows;
        private int current;

        Sketch(int sign, boolean hasUnits) {
            this.sign = sign;
            this.hasUnits = hasUnits;
            if (sign < 0) {
                builder.maximize().objectiveConstant(2.25);
            }
        }

        int continuous(double cost, double lower, double upper) {
            builder.column("x" + columns, sign * cost, lower, upper);
            return columns++;
        }

        int integer(double cost, double lower, double upper) {
            integers.set(columns);
            return continuous(cost, lower, upper);
        }

        /** Adds a binary column that is 1 less another, and leaves the present row the one that takes terms. */
        int complementOf(int binary) {
            int present = current;
            int complement = integer(0, 0, 1);
            row(1, 1).term(binary, 1).term(complement, 1);
            current = present;
            return complement;
        }

        Sketch row(double lower, double upper) {
            current = rows++;
            builder.row("r" + current, unit() * lower, unit() * upper);
            return this;
        }

        Sketch term(int column, double value) {
            builder.coefficient(current, column, unit() * value);
            return this;
        }

        private double unit() {
            return hasUnits ? UNITS[current % UNITS.length] : 1;
        }
    }
}
