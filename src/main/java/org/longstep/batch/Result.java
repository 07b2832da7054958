package org.longstep.batch;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.longstep.model.Deadline;
import org.longstep.model.Solution;
import org.longstep.model.Status;

/** How one job or scenario ended: with a solution, whatever its status, or with an error. */
public final class Result {
    private final @Nullable Solution solution;
    private final List<String> readWarnings;
    private final String message;
    private final Hindrance hindrance;

    /** What, outside the model, may have shaped the result. */
    private enum Hindrance {
        NONE,
        DEADLINE,
        MEMORY
    }

    private Result(@Nullable Solution solution, List<String> readWarnings, String message, Hindrance hindrance) {
        this.solution = solution;
        this.readWarnings = List.copyOf(readWarnings);
        this.message = message;
        this.hindrance = hindrance;
    }

    /** Takes a solve that has just ended under this deadline. */
    static Result of(Solution solution, List<String> readWarnings, Deadline deadline) {
        Status status = solution.status();
        boolean cutShort = status == Status.CANCELLED || (!status.isVerdict() && deadline.isExpired());
        return new Result(solution, readWarnings, solution.message(), cutShort ? Hindrance.DEADLINE : Hindrance.NONE);
    }

    /** Takes a solution that lacks a part which was asked for, because the deadline had expired. */
    static Result cutShort(Solution solution, List<String> readWarnings) {
        return new Result(solution, readWarnings, solution.message(), Hindrance.DEADLINE);
    }

    static Result error(String message) {
        return new Result(null, List.of(), message, Hindrance.NONE);
    }

    static Result outOfMemory(String message) {
        return new Result(null, List.of(), message, Hindrance.MEMORY);
    }

    /** Returns whether more memory might have changed the result. {@link Workers} then solve the item again, alone. */
    boolean ranShortOfMemory() {
        return hindrance == Hindrance.MEMORY || (solution != null && solution.ranShortOfMemory());
    }

    /**
     * Returns whether a cancellation or the deadline ended the solve before a verdict, or before the duals that an
     * integer solve was to have. A caller that resumes should solve it again. The model's own time limit does not
     * count.
     */
    public boolean isCutShort() {
        return hindrance == Hindrance.DEADLINE;
    }

    /** Returns the solution, which is absent only after an error. */
    public Optional<Solution> solution() {
        return Optional.ofNullable(solution);
    }

    /** Returns the label of the solution's status, or {@code error}. */
    public String status() {
        return solution == null ? "error" : solution.status().label();
    }

    /** Returns the warnings from reading the model; the solution has its own. */
    public List<String> readWarnings() {
        return readWarnings;
    }

    /** Returns the cause of the error, or else the solution's message. */
    public String message() {
        return message;
    }

    @Override
    public String toString() {
        String objective = solution != null && solution.hasPoint() ? " " + solution.objective() : "";
        return status() + objective + (message.isEmpty() ? "" : ": " + message);
    }
}
