package org.longstep.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;
import org.longstep.batch.Result;
import org.longstep.cli.common.Diagnosis;
import org.longstep.cli.common.Selection;
import org.longstep.internal.flags.Arguments;
import org.longstep.io.SolutionWriter;
import org.longstep.model.Model;
import org.longstep.model.Options;
import org.longstep.model.Status;

/** Turns one task's results into the lines that {@code longstep batch --json} would write. */
final class ResultLines {
    private final boolean withValues;
    private final Arguments arguments;
    private final Selection selection;
    private final Options options;

    /** The base model is null for files. The options carry the deadline that the killing of the task cancels. */
    ResultLines(Extras extras, @Nullable Model base, Options options) {
        withValues = extras.values();
        arguments = extras.arguments();
        selection = extras.selectionOf(base);
        this.options = options;
    }

    /** Stopping a task or an executor cancels solves and closes files; that must fail the task, not the model. */
    String of(String file, Result result, List<String> warnings, Map<String, ?> moreFields) {
        Diagnosis diagnosis = Diagnosis.of(result, arguments, options);
        if (result.status().equals(Status.CANCELLED.label())
                || TaskContext.get().isInterrupted()
                || Thread.currentThread().isInterrupted()
                || ShutdownHookManager.get().isShutdownInProgress()) {
            throw stopped();
        }
        Map<String, Object> fields = new LinkedHashMap<>(moreFields);
        fields.putAll(diagnosis.fields(result, selection, withValues));
        StringBuilder line = new StringBuilder();
        try {
            if (result.solution().isPresent()) {
                SolutionWriter.writeJson(result.solution().get(), file, warnings, withValues, fields, line);
            } else {
                SolutionWriter.writeJsonError(file, result.message(), fields, line);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.toString();
    }

    static IllegalStateException stopped() {
        return new IllegalStateException("the task was stopped before its model was solved");
    }
}
