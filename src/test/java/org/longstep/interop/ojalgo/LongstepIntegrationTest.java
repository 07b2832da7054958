package org.longstep.interop.ojalgo;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.longstep.model.Refusals.assertRefused;

import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.longstep.batch.Change;
import org.longstep.batch.Scenario;
import org.longstep.embedding.Trials;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Sense;
import org.longstep.model.Status;
import org.longstep.testing.Certificates;
import org.longstep.testing.ExactSolver;
import org.longstep.testing.IntegerModels;
import org.longstep.testing.RandomModels;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.IntermediateSolver;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Optimisation.Result;
import org.ojalgo.optimisation.Optimisation.State;
import org.ojalgo.optimisation.Variable;

class LongstepIntegrationTest {
    private static final LongstepIntegration LONGSTEP = new LongstepIntegration();

    @AfterEach
    void unregister() {
        ExpressionsBasedModel.clearIntegrations();
    }

    @Test
    void pointsDualsAndGradientsAreThoseOfOjAlgosOwnSolver() {
        for (int seed = 0; seed < 60; seed++) {
            boolean maximise = seed % 2 == 0;
            Result theirs = maximise ? blend(seed).maximise() : blend(seed).minimise();
            ExpressionsBasedModel model = blend(seed);
            Result ours = maximise ? model.maximise(LONGSTEP) : model.minimise(LONGSTEP);
            assertEquals(State.OPTIMAL, ours.getState());
            assertEquals(theirs.getValue(), ours.getValue(), 1e-7);
            assertArrayEquals(theirs.toRawCopy1D(), ours.toRawCopy1D(), 1e-7);
            assertEquals(ours.doubleValue(1), model.getVariable(1).getValue().doubleValue());
            assertEquals(duals(theirs).keySet(), duals(ours).keySet());
            duals(theirs).forEach((key, dual) -> assertEquals(dual, duals(ours).get(key), 1e-7, key));
            double[] gradient = theirs.getReducedGradient().orElseThrow().get().toRawCopy1D();
            // ojAlgo's figure for a fixed variable is not the objective's slope, so that is measured instead.
            ExpressionsBasedModel moved = blend(seed);
            moved.getVariable(0).level(1.0001);
            gradient[0] = ((maximise ? moved.maximise() : moved.minimise()).getValue() - theirs.getValue()) / 0.0001;
            assertArrayEquals(
                    gradient, ours.getReducedGradient().orElseThrow().get().toRawCopy1D(), 1e-5);
        }
    }

    /** Without ojAlgo's presolve, so that each verdict is Longstep's. */
    @Test
    void everyKindOfModelGetsTheExactVerdict() {
        Optimisation.Environment environment = Optimisation.newEnvironment();
        environment.clearPresolvers();
        environment.addIntegration(LONGSTEP);
        Trials.run(10, (family, seed, random) -> {
            Model model = RandomModels.of(family, seed, 6, 9).withObjectiveConstant(0);
            ExpressionsBasedModel theirs = translate(model, environment.newModel());
            Result result = model.sense() == Sense.MAXIMIZE ? theirs.maximise() : theirs.minimise();
            ExactSolver.Result exact = ExactSolver.solve(model);
            assertEquals(exact.status().name(), result.getState().name());
            if (exact.status() == Status.OPTIMAL) {
                Certificates.assertObjective(exact.objective(), result.getValue());
            }
        });
    }

    @Test
    void onceRegisteredItTakesLinearModelsAndLeavesTheOthers() {
        double integerOptimum = integer(blend(1)).maximise().getValue();
        double quadraticOptimum = quadratic(blend(1)).minimise().getValue();
        AtomicInteger iterations = new AtomicInteger();
        ExpressionsBasedModel.addIntegration(new LongstepIntegration(
                Options.defaults().withIterationListener(step -> iterations.incrementAndGet())));
        assertEquals(integerOptimum, integer(blend(1)).maximise().getValue(), 1e-7);
        assertEquals(quadraticOptimum, quadratic(blend(1)).minimise().getValue(), 1e-7);
        assertEquals(0, iterations.get());
        assertEquals(State.OPTIMAL, blend(1).maximise().getState());
        assertTrue(iterations.get() > 0);
    }

    @Test
    void withIntegersItTakesTheWholeSearch() {
        for (int seed = 0; seed < 20; seed++) {
            Model knapsack = IntegerModels.knapsack(seed);
            Optimisation.Environment environment = Optimisation.newEnvironment();
            environment.addIntegration(LONGSTEP.withIntegers());
            ExpressionsBasedModel model = translate(knapsack, environment.newModel());
            model.getVariables().forEach(Variable::integer);
            assertTrue(LONGSTEP.withIntegers().isCapable(model));
            IntermediateSolver prepared = model.prepare(Optimisation.Sense.MAX, m -> new IntermediateSolver(m) {});
            assertEquals(IntegerModels.enumerate(knapsack), prepared.solve().getValue(), 1e-9);

            prepared.update(0, 1, 1);
            Model fixed = Scenario.of(
                            "s", new Change(Change.Kind.LOWER, "x0", 1), new Change(Change.Kind.UPPER, "x0", 1))
                    .applyTo(knapsack);
            assertEquals(IntegerModels.enumerate(fixed), prepared.solve().getValue(), 1e-9);
        }
        assertEquals(
                integer(blend(1)).maximise().getValue(),
                integer(blend(1)).maximise(LONGSTEP.withIntegers()).getValue(),
                1e-7);
        assertFalse(LONGSTEP.withIntegers().isCapable(quadratic(integer(blend(1)))));
    }

    @Test
    void withIntegersLimitsAndRelaxingHold() {
        ExpressionsBasedModel relaxed = integer(blend(1));
        relaxed.relax(true);
        assertEquals(
                blend(1).maximise().getValue(),
                relaxed.maximise(LONGSTEP.withIntegers()).getValue(),
                1e-7);
        ExpressionsBasedModel timed = integer(blend(1));
        timed.options.time_abort = 0;
        assertEquals(State.FAILED, timed.maximise(LONGSTEP.withIntegers()).getState());
    }

    @Test
    void forcedOnAnotherKindOfModelItRefuses() {
        assertRefused(() -> integer(blend(1)).maximise(LONGSTEP), "integer");
        assertRefused(() -> quadratic(blend(1)).minimise(LONGSTEP), "quadratic");
    }

    @Test
    void theModelsLimitsHold() {
        ExpressionsBasedModel timed = blend(1);
        timed.options.time_abort = 0;
        assertFalse(timed.maximise(LONGSTEP).getState().isOptimal());
        ExpressionsBasedModel counted = blend(1);
        counted.options.iterations_abort = 0;
        assertFalse(counted.maximise(LONGSTEP).getState().isOptimal());
    }

    /** Nondegenerate, with every kind of limit, rows in unlike units, a fixed variable and a weighted expression. */
    private static ExpressionsBasedModel blend(int seed) {
        Random random = new Random(seed);
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        for (int j = 0; j < 8; j++) {
            model.addVariable("x" + j)
                    .lower(j == 0 ? 1 : -2)
                    .upper(j == 0 ? 1 : 6)
                    .weight(10 * random.nextGaussian());
        }
        for (int i = 0; i < 6; i++) {
            Expression row = model.addExpression("r" + i);
            double unit = Math.pow(10, i - 2);
            double atOnes = 0;
            for (Variable variable : model.getVariables()) {
                double coefficient = unit * random.nextGaussian();
                row.set(variable, coefficient);
                atOnes += coefficient;
            }
            switch (i) {
                case 0 -> row.upper(atOnes + unit);
                case 1 -> row.lower(atOnes - unit);
                case 2 -> row.weight(0.5);
                case 3 -> row.level(atOnes);
                default -> row.lower(atOnes - unit).upper(atOnes + unit);
            }
        }
        return model;
    }

    private static ExpressionsBasedModel integer(ExpressionsBasedModel model) {
        model.getVariable(1).integer();
        model.getVariable(2).integer();
        return model;
    }

    private static ExpressionsBasedModel quadratic(ExpressionsBasedModel model) {
        Expression squares = model.addExpression("squares").weight(1);
        model.getVariables().forEach(variable -> squares.set(variable, variable, 1));
        return model;
    }

    private static Map<String, Double> duals(Result result) {
        Map<String, Double> duals = new TreeMap<>();
        for (var dual : result.getDualValues()) {
            if (dual.getKey().getKey() instanceof Expression row) {
                duals.put(row.getName() + " " + dual.getKey().getValue(), dual.doubleValue());
            }
        }
        return duals;
    }

    static ExpressionsBasedModel translate(Model model, ExpressionsBasedModel into) {
        for (int j = 0; j < model.columnCount(); j++) {
            limit(into.addVariable("same name").weight(model.cost(j)), model.columnLower(j), model.columnUpper(j));
        }
        for (int i = 0; i < model.rowCount(); i++) {
            Expression row = into.addExpression(model.rowName(i));
            for (int j = 0; j < model.columnCount(); j++) {
                row.set(j, model.matrix().get(i, j));
            }
            limit(row, model.rowLower(i), model.rowUpper(i));
        }
        return into;
    }

    private static void limit(ModelEntity<?> entity, double lower, double upper) {
        entity.lower(Double.isFinite(lower) ? lower : null);
        entity.upper(Double.isFinite(upper) ? upper : null);
    }
}
