package org.longstep.internal.engine;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longstep.internal.check.Savepoint;
import org.longstep.internal.engine.dual.DualFeasibility;
import org.longstep.internal.engine.dual.HybridSteps;
import org.longstep.internal.engine.dual.Perturbation;
import org.longstep.internal.engine.primal.PrimalSteps;
import org.longstep.internal.engine.refine.Correction;
import org.longstep.internal.engine.refine.IterativeRefinement;
import org.longstep.internal.engine.refine.ShiftedProblem;
import org.longstep.internal.engine.report.ClaimWriter;
import org.longstep.internal.engine.report.Listeners;
import org.longstep.internal.engine.start.EngineStart;
import org.longstep.internal.engine.start.Eviction;
import org.longstep.internal.engine.start.Reload;
import org.longstep.internal.engine.state.EngineState;
import org.longstep.internal.engine.state.LargeBounds;
import org.longstep.internal.engine.state.Pivoting;
import org.longstep.internal.engine.state.Point;
import org.longstep.internal.engine.state.RefactorizationReason;
import org.longstep.internal.engine.state.ScaledProblem;
import org.longstep.internal.engine.state.Termination;
import org.longstep.internal.engine.state.Tolerances;
import org.longstep.internal.lp.Accuracy;
import org.longstep.internal.lp.Claim;
import org.longstep.internal.lp.ClaimBuffer;
import org.longstep.internal.lp.InteriorPoint;
import org.longstep.internal.lp.LinearProgram;
import org.longstep.internal.lp.Monitor;
import org.longstep.internal.lp.ProgramChange;
import org.longstep.internal.lp.Scaling;
import org.longstep.internal.lp.Seed;
import org.longstep.internal.lp.SolveContext;
import org.longstep.internal.lp.Standing;
import org.longstep.model.Options;
import org.longstep.model.Phase;

/**
 * The production MDHPM engine for one program. A run is prepared by {@link #begin} or {@link #beginCorrection}, and
 * made by calls of {@link #advance}. However those calls are cut, it takes the same pivots. Each run starts from the
 * support, factors, weights and point that the last one left, and then allocates nothing.
 */
public final class Engine {
    final EngineState state;
    final Reload reload;
    final HybridSteps hybridSteps;
    final Driver driver;

    private final LinearProgram lp;
    private final SolveContext context;
    private final LargeBounds largeBounds;
    private final ScaledProblem problem;
    private final Point point;
    private final Pivoting pivoting;
    private final EngineStart start;
    private final Eviction eviction;
    private final ClaimWriter writer;
    private final Listeners listeners;
    private final PrimalSteps primalSteps;
    private final IterativeRefinement refinement;
    private final ClaimBuffer buffer;
    /** Made on first need. */
    private @Nullable ShiftedProblem shifted;

    private Options callersOptions;
    private Tolerances callersTolerances;
    private Tolerances tolerances = Tolerances.NORMAL;
    private Driver.Goal goal = Driver.Goal.OPTIMUM;
    private Loaded loaded = Loaded.OUTDATED;
    private Correction correction = Correction.POINT;
    private long iterationsBeforeCorrection;
    /** Whether the run follows a refused claim. */
    private boolean isRetry;
    /** Of the last run that finished; null while one is under way. */
    private @Nullable Claim claim;

    /** Which costs and bounds the scaled problem holds. */
    private enum Loaded {
        OUTDATED,
        CURRENT,
        SHIFTED
    }

    /** Prepares to solve a program whose bounds never cross. */
    public Engine(LinearProgram lp, Scaling scaling, SolveContext context) {
        this.lp = lp;
        this.context = context;
        callersOptions = context.options();
        callersTolerances = Tolerances.of(callersOptions);
        state = new EngineState(lp, scaling, context);
        largeBounds = state.largeBounds;
        problem = state.problem;
        point = state.point;
        pivoting = state.pivoting;
        Perturbation perturbation = new Perturbation(state.costs, state.targets);
        DualFeasibility dualFeasibility = new DualFeasibility(problem, state.targets, state.costs, perturbation);
        start = new EngineStart(
                problem,
                largeBounds,
                state.support,
                state.targets,
                point,
                state.direction,
                state.column,
                pivoting,
                context);
        reload = new Reload(state);
        eviction = new Eviction(state, lp, context.budget);
        refinement = new IterativeRefinement(lp, scaling, state.support, state.factor);
        writer = new ClaimWriter(state, refinement);
        buffer = writer.buffer;
        listeners = new Listeners(problem, state.pseudo, point, writer, context);
        hybridSteps = new HybridSteps(state, perturbation, dualFeasibility, listeners, context);
        primalSteps = new PrimalSteps(state, listeners, context);
        driver = new Driver(state, perturbation, dualFeasibility, hybridSteps, primalSteps, context.clock);
    }

    public SolveContext context() {
        return context;
    }

    public boolean solves(LinearProgram program) {
        return lp.equals(program);
    }

    /**
     * Starts the next run from a seed. A basis is repaired if need be. A point is clipped to its bounds, and without a
     * basis is led to a vertex near it.
     */
    public void startFrom(Seed seed) {
        outdate();
        if (seed.basis != null) {
            start.takeBasis(seed.basis, seed.weights);
            driver.assumeNearOptimum();
        }
        if (seed.point != null) {
            start.takePoint(seed.point);
        }
    }

    /**
     * Loads the seed's basis, factorises it, and saves all that follows from it.
     *
     * @return false if the budget cut the factorisation off
     */
    public boolean saveStart(Seed seed, Savepoint savepoint) {
        startFrom(seed);
        load();
        if (!pivoting.factorize()) {
            return false;
        }
        state.costs.useTrueCosts();
        state.pseudo.recompute();
        state.passThrough(savepoint.forSaving());
        return true;
    }

    /**
     * Returns to a saved start. No run since then has any effect on later pivots.
     *
     * @param changed the variables whose cost or bounds are not what they were then
     */
    public void restoreStart(Savepoint savepoint, BitSet changed) {
        goal = Driver.Goal.OPTIMUM;
        giveUpRun();
        state.passThrough(savepoint.forRestoring());
        state.factor.forgetDensities();
        hybridSteps.forget();
        driver.assumeNearOptimum();
        driver.trustUpdates(true);
        loaded = reload.take(changed) ? Loaded.CURRENT : Loaded.OUTDATED;
    }

    /** Starts the next run by a crossover from a nearly optimal point. */
    public void startFrom(InteriorPoint interior) {
        outdate();
        start.takeInteriorPoint(interior);
        driver.assumeOptimum();
    }

    /**
     * Must come before the program changes. The run under way is given up. {@link #follow} must come before the next is
     * begun.
     */
    public void giveUpRun() {
        leaveShiftedProgram();
        driver.begin(goal, tolerances);
    }

    /**
     * Follows changes of the program. At an optimum a few cost only what they touch; old lines keep their scale
     * factors.
     *
     * @return false if those no longer suit, so that a new engine should take over its {@link #seed}
     */
    public boolean follow(ProgramChange change) {
        boolean isAtOptimum = loaded == Loaded.CURRENT && goal == Driver.Goal.OPTIMUM && claim instanceof Claim.Optimum;
        if (change.isOfMatrix()) {
            problem.followMatrix(change);
            pivoting.followMatrix(change);
        }
        if (isAtOptimum && reload.take(change.newNumbers)) {
            driver.trustUpdates(true);
        } else if (change.isOfMatrix() || !change.newNumbers.isEmpty()) {
            loaded = Loaded.OUTDATED;
        }
        return !change.setsCoefficients || problem.isWellScaled();
    }

    private void outdate() {
        giveUpRun();
        loaded = Loaded.OUTDATED;
    }

    /** Prepares a run. Any accuracy but the normal one is for another try after a refused claim. */
    public void begin(Accuracy accuracy, boolean feasibleFirst) {
        Driver.Goal newGoal = feasibleFirst ? Driver.Goal.FEASIBLE_POINT_FIRST : Driver.Goal.OPTIMUM;
        if (newGoal != goal) {
            outdate();
        }
        point.setEta(context.options().eta());
        isRetry = accuracy != Accuracy.NORMAL;
        if (isRetry) {
            pivoting.requestRefactorization(RefactorizationReason.REFUSED_CLAIM);
            driver.trustUpdates(false);
        } else {
            pivoting.resetThreshold();
        }
        if (accuracy == Accuracy.TIGHTEST) {
            pivoting.raiseThreshold();
        }
        begin(newGoal, tolerancesFor(accuracy));
    }

    /** Prepares a run that solves for the error of the last claim, which was refused. */
    public void beginCorrection(Correction wanted) {
        correction = wanted;
        driver.trustUpdates(false);
        iterationsBeforeCorrection = context.budget.iterations();
        pivoting.requestRefactorization(RefactorizationReason.REFUSED_CLAIM);
        double allowed = wanted == Correction.DUALS ? 0 : callersTolerances.allowedWrongSign();
        begin(Driver.Goal.CORRECTION, Tolerances.CORRECTION.withAllowedWrongSign(allowed));
    }

    /** Goes on with the run. It pauses at the first factorisation after its budget's slice, and never fails. */
    public Standing advance(Monitor monitor) {
        context.clock.enter(Phase.START);
        Termination end = goal == Driver.Goal.CORRECTION ? correct() : solve(monitor);
        listeners.mute();
        return end == Termination.PAUSED
                ? Standing.PAUSED
                : end == Termination.STOPPED ? Standing.STOPPED : Standing.FINISHED;
    }

    /** Returns the finished run's claim, or else where the run stands. The next call overwrites it. */
    public Claim claim() {
        if (claim != null) {
            return claim;
        }
        context.clock.enter(Phase.VERIFICATION);
        if (loaded == Loaded.SHIFTED) {
            writeShiftedBack(Termination.STOPPED);
        } else if (goal != Driver.Goal.CORRECTION) {
            write(Termination.STOPPED);
        }
        return refined(buffer.partial(context.budget.stopReason(), pivoting.isNonsingular()), isRetry);
    }

    /** Returns copies of the support, its weights and x. The engine must have been advanced. */
    public Seed seed() {
        leaveShiftedProgram();
        write(Termination.STOPPED);
        return new Seed(buffer.basis.clone(), state.weights.byVariable(), buffer.iterate.values.clone());
    }

    /** Returns how many variables the steps of a paused run have yet to put right. */
    public int infeasibilities() {
        return driver.isWithinSteps() ? driver.infeasibilities() : 0;
    }

    public boolean hasFeasiblePoint() {
        return point.isFeasible();
    }

    /** Refines another method's claim in place, on its own basis and without a pivot. */
    public void refine(Claim other) {
        startFrom(new Seed(other.basis(), null, null));
        state.targets.placeAll();
        if (other.basis() != null && pivoting.factorize()) {
            refinement.refine(other, true);
        }
    }

    private void begin(Driver.Goal newGoal, Tolerances newTolerances) {
        goal = newGoal;
        tolerances = newTolerances;
        claim = null;
        driver.begin(goal, tolerances);
    }

    private Termination solve(Monitor monitor) {
        listeners.attach(monitor);
        Termination end = optimize();
        if (!end.isInterruption()) {
            context.clock.enter(Phase.START);
            boolean isUsual = end == Termination.DONE && !isRetry && pivoting.isFactorized();
            claim = isUsual ? writeOptimum() : refined(write(end), isRetry);
        }
        return end;
    }

    /** Goes on with the run, and makes no claim. */
    Termination optimize() {
        if (loaded != Loaded.CURRENT) {
            load();
        }
        Termination end = start.crossOver();
        end = end == Termination.DONE && !driver.isWithinSteps() ? eviction.run() : end;
        end = end == Termination.DONE ? takeSteps() : end;
        if (runsIntoHiddenBound(end)) {
            largeBounds.reveal();
            driver.begin(goal, tolerances);
            load();
            end = takeSteps();
        }
        return end;
    }

    private Termination correct() {
        if (loaded != Loaded.SHIFTED) {
            if (!pivoting.factorizeIfRequested()) {
                return Termination.STOPPED;
            }
            shifted = shifted == null ? new ShiftedProblem(lp) : shifted;
            shifted.shiftTo(buffer.iterate, buffer.basis, correction);
            start.loadShifted(shifted, correction, tolerances.primal());
            loaded = Loaded.SHIFTED;
        }
        Termination end = takeSteps();
        if (!end.isInterruption()) {
            Claim corrected = writeShiftedBack(end);
            returnFromShiftedProgram();
            // Without a step this was itself a refinement, and another would bring back the rounding that it left out.
            boolean stepped =
                    correction == Correction.DUALS || context.budget.iterations() > iterationsBeforeCorrection;
            if (corrected instanceof Claim.Optimum optimum) {
                context.clock.enter(Phase.VERIFICATION);
                refinement.refineCorrected(optimum, stepped);
            } else {
                refined(corrected, true);
            }
            claim = corrected;
        }
        return end;
    }

    private Termination takeSteps() {
        return driver.isWithinSteps() || pivoting.factorizeIfRequested() ? driver.run() : Termination.STOPPED;
    }

    private void leaveShiftedProgram() {
        if (loaded == Loaded.SHIFTED) {
            writeShiftedBack(Termination.STOPPED);
            returnFromShiftedProgram();
        }
    }

    private void returnFromShiftedProgram() {
        start.returnTo(buffer.iterate, buffer.basis);
        loaded = Loaded.OUTDATED;
    }

    private Claim refined(Claim written, boolean thoroughly) {
        context.clock.enter(Phase.VERIFICATION);
        if (pivoting.isFactorized()) {
            refinement.refine(written, thoroughly);
        }
        return written;
    }

    private boolean runsIntoHiddenBound(Termination end) {
        if (!problem.hasHiddenBounds()) {
            return false;
        }
        boolean passes = end == Termination.UNBOUNDED;
        for (int j = 0; j < problem.variableCount && end.claimsOptimum(); j++) {
            passes |= largeBounds.isPassedBy(j, problem.unscaleValue(j, state.pseudo.of(j)));
        }
        return passes;
    }

    private Tolerances tolerancesFor(Accuracy accuracy) {
        Options options = context.options();
        if (callersOptions.feasibilityTolerance() != options.feasibilityTolerance()
                || callersOptions.optimalityTolerance() != options.optimalityTolerance()) {
            callersOptions = options;
            callersTolerances = Tolerances.of(options);
        }
        Tolerances level = callersTolerances.at(accuracy);
        boolean rayWasRefused = isRetry && claim instanceof Claim.Infeasibility;
        return rayWasRefused && hybridSteps.lastViolation() <= Tolerances.LARGEST_NOISE
                ? level.withPrimal(2 * hybridSteps.lastViolation())
                : level;
    }

    private void load() {
        loaded = Loaded.CURRENT;
        driver.trustUpdates(false);
        start.load(tolerances.primal());
        driver.seekFeasibilityAgain();
    }

    private Claim writeShiftedBack(Termination end) {
        Claim written = write(end);
        Objects.requireNonNull(shifted).shiftBack(buffer.iterate, buffer.basis);
        return written;
    }

    private Claim writeOptimum() {
        point.reachPseudoSolution();
        listeners.afterLastStep();
        context.clock.enter(Phase.VERIFICATION);
        writer.writeOptimum();
        return buffer.optimum;
    }

    /** Writes the buffer, and returns its view for a run that ended so. */
    private Claim write(Termination end) {
        if (end.claimsOptimum()) {
            point.reachPseudoSolution();
            listeners.afterLastStep();
        }
        writer.writePointAndDuals();
        writer.writeBasis();
        if (end == Termination.INFEASIBLE) {
            writer.writeRowRay(state.direction.inverseRow, hybridSteps.raySign());
            writer.writePseudoSolution();
            return buffer.infeasibility;
        }
        if (end == Termination.UNBOUNDED) {
            primalSteps.writeRay(writer);
            return buffer.unboundedness;
        }
        return buffer.optimum;
    }
}
