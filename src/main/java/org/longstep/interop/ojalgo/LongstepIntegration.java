package org.longstep.interop.ojalgo;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * Solves ojAlgo's linear models. Pass it to {@code model.minimise(...)} or {@code model.maximise(...)}, or
 * to {@code ExpressionsBasedModel.addIntegration} once. Quadratic models then stay with ojAlgo's solvers, and so do
 * integer ones unless {@link #withIntegers} says otherwise.
 *
 * <p>Results follow ojAlgo's conventions. The dual of an inequality is never negative, that of an equality is the gain
 * per unit added to its level, and the reduced gradient is in the model's sense. A constraint that ojAlgo's presolve
 * removes has no dual. The model's {@code time_abort} and {@code iterations_abort} are honoured.
 *
 * <p>After {@code model.prepare(...)}, bounds that are updated between solves take effect, and each solve is warm.
 */
public final class LongstepIntegration extends ExpressionsBasedModel.Integration<Optimisation.Solver> {
    // In full, since ojAlgo's Options is inherited.
    private final org.longstep.model.Options options;
    private final boolean takesIntegers;

    /** Makes an integration with the default options. */
    public LongstepIntegration() {
        this(org.longstep.model.Options.defaults());
    }

    /**
     * Makes an integration with the given options. Where the model has limits too, the smaller ones hold.
     *
     * @throws IllegalStateException if the ojAlgo on the class path is older than version 57
     */
    public LongstepIntegration(org.longstep.model.Options options) {
        this(options, false);
    }

    private LongstepIntegration(org.longstep.model.Options options, boolean takesIntegers) {
        this.options = Objects.requireNonNull(options, "options");
        this.takesIntegers = takesIntegers;
        requireVersion57();
    }

    /**
     * Returns an integration that also takes linear models with integer variables, in place of ojAlgo's whole search.
     * Their results have no duals, and the gap is that of this integration's options.
     */
    public LongstepIntegration withIntegers() {
        return new LongstepIntegration(options, true);
    }

    /** Where ojAlgo keeps the search it keeps the nodes too, since it needs cuts from their solver. */
    @Override
    public boolean isCapable(ExpressionsBasedModel model) {
        return !model.isAnyExpressionQuadratic()
                && (takesIntegers || model.getVariables().stream().noneMatch(Variable::isInteger));
    }

    /**
     * Returns a solver of the model as it stands.
     *
     * @throws IllegalArgumentException if the model has a quadratic term, or an integer variable that it does not take
     */
    @Override
    public Optimisation.Solver build(ExpressionsBasedModel model) {
        if (model.isAnyExpressionQuadratic()) {
            throw new IllegalArgumentException("Longstep solves linear models, but this one has a quadratic term");
        }
        if (model.isAnyVariableInteger() && !takesIntegers) {
            throw new IllegalArgumentException(
                    "this model has an integer variable, which takes new LongstepIntegration().withIntegers()");
        }
        return new PreparedSolver(model, options);
    }

    /** Returns null: a guess derived from the bounds would only cost the solver its presolve. */
    @Override
    public Optimisation.@Nullable Result prepareSolverCandidate(
            Optimisation.@Nullable Result candidate, ExpressionsBasedModel model) {
        return null;
    }

    /** Goes by a method that came with that version, since a repackaged jar has lost the number in its manifest. */
    private static void requireVersion57() {
        try {
            ExpressionsBasedModel.Integration.class.getMethod(
                    "prepareSolverCandidate", Optimisation.Result.class, ExpressionsBasedModel.class);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(
                    "Longstep needs org.ojalgo:ojalgo 57 or newer, but the class path has an older version", e);
        }
    }
}
