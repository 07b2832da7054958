package org.longstep.modelling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.longstep.modelling.LinearExpression.sum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.longstep.model.Model;
import org.longstep.model.Sense;
import org.longstep.model.Solution;

/** Edits a formulation at random, and keeps in plain maps what it should then hold. Freed names are used again. */
final class Twin {
    final Formulation lp = new Formulation();

    private final Random random;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();
    private final Map<Object, List<Double>> bounds = new HashMap<>();
    private final Map<Variable, Double> costs = new HashMap<>();
    private final Map<List<Object>, Double> entries = new HashMap<>();
    private final List<Runnable> readings = new ArrayList<>();
    private Sense sense = Sense.MINIMIZE;
    private double constant;

    Twin(Random random, int rows, int columns) {
        this.random = random;
        for (int j = 0; j < columns; j++) {
            addVariable();
        }
        for (int i = 0; i < rows; i++) {
            addConstraint();
        }
        replaceObjective();
    }

    void edit() {
        Variable x = variables.get(random.nextInt(variables.size()));
        Constraint row = constraints.get(random.nextInt(constraints.size()));
        double number = number();
        switch (random.nextInt(10)) {
            case 0 -> addVariable();
            case 1 -> addConstraint();
            case 2 -> replaceObjective();
            case 3 -> {
                lp.remove(x);
                variables.remove(x);
                if (variables.size() < 4) {
                    addVariable();
                }
            }
            case 4 -> {
                lp.remove(row);
                constraints.remove(row);
                if (constraints.size() < 3) {
                    addConstraint();
                }
            }
            case 5 -> {
                lp.setCost(x, number);
                costs.put(x, number);
            }
            case 6 -> {
                lp.setBounds(x, -1, number + 3);
                bounds.put(x, List.of(-1.0, number + 3));
            }
            case 7 -> {
                lp.setBounds(row, number, Model.INFINITY);
                bounds.put(row, List.of(number, Model.INFINITY));
            }
            default -> setCoefficient(row, x);
        }
    }

    void assertIsModel(Model model) {
        assertEquals(
                List.of(sense, constant, variables.size(), constraints.size()),
                List.of(model.sense(), model.objectiveConstant(), model.columnCount(), model.rowCount()));
        for (Variable x : variables) {
            int j = x.index();
            assertEquals(x.name(), model.columnName(j));
            assertEquals(bounds.get(x), List.of(model.columnLower(j), model.columnUpper(j)));
            assertEquals(costs.getOrDefault(x, 0.0), model.cost(j), 0);
            for (Constraint row : constraints) {
                assertEquals(
                        entries.getOrDefault(List.of(row, x), 0.0),
                        model.matrix().get(row.index(), j),
                        0);
            }
        }
        for (Constraint row : constraints) {
            assertEquals(bounds.get(row), List.of(model.rowLower(row.index()), model.rowUpper(row.index())));
        }
    }

    void remember(Solution solution) {
        for (Variable x : variables) {
            double value = solution.value(x.index());
            readings.add(() -> assertEquals(value, x.value(solution)));
        }
        for (Constraint row : constraints) {
            double dual = solution.dual(row.index());
            readings.add(() -> assertEquals(dual, row.dual(solution)));
        }
    }

    void assertEarlierSolutionsStillRead() {
        readings.forEach(Runnable::run);
    }

    private void addVariable() {
        double lower = random.nextInt(8) == 0 ? -Model.INFINITY : 0;
        Variable x = lp.variable(freeName(variables), lower, 4);
        variables.add(x);
        bounds.put(x, List.of(lower, 4.0));
        constraints.stream().filter(row -> random.nextBoolean()).forEach(row -> setCoefficient(row, x));
    }

    private void addConstraint() {
        Map<Variable, Double> terms = new HashMap<>();
        Constraint row = lp.constraint(freeName(constraints), expression(terms).between(-6, 5));
        constraints.add(row);
        bounds.put(row, List.of(-6.0, 5.0));
        terms.forEach((x, value) -> entries.put(List.of(row, x), value));
    }

    private void setCoefficient(Constraint row, Variable x) {
        double value = number();
        lp.setCoefficient(row, x, value);
        entries.put(List.of(row, x), value);
    }

    private void replaceObjective() {
        costs.clear();
        constant = random.nextInt(2);
        sense = random.nextBoolean() ? Sense.MINIMIZE : Sense.MAXIMIZE;
        if (sense == Sense.MINIMIZE) {
            lp.minimize(expression(costs).plus(constant));
        } else {
            lp.maximize(expression(costs).plus(constant));
        }
    }

    private LinearExpression expression(Map<Variable, Double> terms) {
        List<Variable> used =
                variables.stream().filter(x -> random.nextInt(3) > 0).toList();
        used.forEach(x -> terms.put(x, number()));
        return sum(used, x -> x.times(terms.getOrDefault(x, 0.0)));
    }

    private double number() {
        return random.nextInt(7) - 3;
    }

    private static String freeName(List<?> handles) {
        List<String> taken = handles.stream().map(Object::toString).toList();
        return Stream.iterate("n", name -> name + "n")
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }
}
