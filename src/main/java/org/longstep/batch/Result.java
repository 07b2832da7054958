package org.longstep.batch;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.longstep.model.Solution;

/** How one job or scenario ended: with a solution, whatever its status, or with an error. */
public final class Result {
    private final @Nullable Solution solution;
    private final List<String> readWarnings;
    private final String message;

    private Result(@Nullable Solution solution, List<String> readWarnings, String message) {
        this.solution = solution;
        this.readWarnings = List.copyOf(readWarnings);
        this.message = message;
    }

    static Result of(Solution solution, List<String> readWarnings) {
        return new Result(solution, readWarnings, solution.message());
    }

    static Result error(String message) {
        return new Result(null, List.of(), message);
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
