package org.longstep.batch;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longstep.Solver;
import org.longstep.model.Model;

/** An immutable, named set of changes to a base model. They apply in order, so of two to one number the last counts. */
public final class Scenario implements Serializable {
    private static final long serialVersionUID = 1;
    /** The serial form, which holds the edits as records. Streams of earlier releases have no labels. */
    @SuppressWarnings("UnusedVariable") // Read by serialisation.
    private static final ObjectStreamField[] serialPersistentFields = {
        new ObjectStreamField("name", String.class),
        new ObjectStreamField("changes", Edit[].class),
        new ObjectStreamField("source", String.class),
        new ObjectStreamField("lines", long[].class),
        new ObjectStreamField("fault", String.class),
        new ObjectStreamField("labels", String[].class)
    };

    private final String name;
    // The edits field by field, since Spark's Kryo serializer cannot write a record. A coefficient has no kind.
    private final Change.@Nullable Kind[] kinds;
    private final String[] targets;
    private final double[] values;
    private final @Nullable String[] columns;
    private final boolean[] percentages;
    /** Each label's heading, followed by its text. */
    private final String[] labels;
    /** The file that it was read from, or null. */
    private final @Nullable String source;
    /** The line of each change in that file. */
    private final long[] lines;
    /** Why it could not be read, which becomes its result; or null. */
    private final @Nullable String fault;
    /** While being deserialised: the instance that stands in for this one, whose final fields cannot be set. */
    private transient @Nullable Scenario restored;

    Scenario(
            String name,
            Collection<? extends Edit> edits,
            String[] labels,
            @Nullable String source,
            long[] lines,
            @Nullable String fault) {
        this.name = Objects.requireNonNull(name, "name");
        kinds = new Change.Kind[edits.size()];
        targets = new String[kinds.length];
        values = new double[kinds.length];
        columns = new String[kinds.length];
        percentages = new boolean[kinds.length];
        int k = 0;
        for (Edit edit : edits) {
            Edit target = edit instanceof PercentageChange percentage ? percentage.target() : edit;
            if (target instanceof Change change) {
                kinds[k] = change.kind();
                targets[k] = change.name();
            } else if (target instanceof CoefficientChange coefficient) {
                targets[k] = coefficient.row();
                columns[k] = coefficient.column();
            }
            percentages[k] = edit instanceof PercentageChange;
            values[k++] = edit.value();
        }
        this.labels = labels;
        this.source = source;
        this.lines = lines;
        this.fault = fault;
    }

    /** Makes a scenario. */
    public static Scenario of(String name, Collection<? extends Edit> edits) {
        return new Scenario(name, edits, new String[0], null, new long[0], null);
    }

    /** Makes a scenario. */
    public static Scenario of(String name, Edit... edits) {
        return of(name, List.of(edits));
    }

    /** Makes a scenario that only replaces costs and bounds. */
    public static Scenario of(String name, List<Change> changes) {
        return of(name, changes.toArray(new Edit[0]));
    }

    /** Makes a scenario that only replaces costs and bounds. */
    public static Scenario of(String name, Change... changes) {
        return of(name, List.of(changes));
    }

    /** Returns its name. */
    public String name() {
        return name;
    }

    /** Returns its edits. A scenario whose lines could not be read has none, and solving it gives that error. */
    public List<Edit> edits() {
        Edit[] edits = new Edit[kinds.length];
        Arrays.setAll(edits, this::edit);
        return List.of(edits);
    }

    /**
     * Returns the {@link #edits} of a scenario that only replaces costs and bounds.
     *
     * @throws IllegalStateException if it has a percentage or a coefficient, which the list would lose
     */
    public List<Change> changes() {
        Change[] changes = new Change[kinds.length];
        for (int k = 0; k < changes.length; k++) {
            if (!(edit(k) instanceof Change change)) {
                throw new IllegalStateException(placeOf(k) + ": a percentage or a coefficient is only in edits()");
            }
            changes[k] = change;
        }
        return List.of(changes);
    }

    /** Returns the texts that its file gives it besides its name and changes, by heading and in the file's order. */
    public Map<String, String> labels() {
        Map<String, String> byHeading = new LinkedHashMap<>();
        for (int k = 0; k < labels.length; k += 2) {
            byHeading.put(labels[k], labels[k + 1]);
        }
        return Collections.unmodifiableMap(byHeading);
    }

    /**
     * Returns the model that this scenario makes of a base model.
     *
     * @throws IllegalArgumentException with the error that solving the scenario would give
     */
    public Model applyTo(Model base) {
        Solver editor = new Solver(base);
        new ScenarioEditor(base).apply(this, editor);
        return editor.model();
    }

    /** Returns whether its lines could be read. */
    public boolean isReadable() {
        return fault == null;
    }

    @Override
    public String toString() {
        return name + " " + (fault == null ? edits() : fault);
    }

    @Nullable
    String fault() {
        return fault;
    }

    /** Returns where a change came from, as the start of a message. */
    String placeOf(int change) {
        return source == null ? "scenario '" + name + "'" : ScenarioText.place(source, lines[change]);
    }

    private Edit edit(int k) {
        Change.Kind kind = kinds[k];
        Edit target = kind == null
                ? new CoefficientChange(targets[k], Objects.requireNonNull(columns[k]), values[k])
                : new Change(kind, targets[k], values[k]);
        return percentages[k] ? target.asPercentage() : target;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        ObjectOutputStream.PutField fields = out.putFields();
        fields.put("name", name);
        fields.put("changes", edits().toArray(new Edit[0]));
        fields.put("source", source);
        fields.put("lines", lines);
        fields.put("fault", fault);
        fields.put("labels", labels);
        out.writeFields();
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        ObjectInputStream.GetField fields = in.readFields();
        restored = new Scenario(
                (String) fields.get("name", null),
                List.of((Edit[]) fields.get("changes", null)),
                (String[]) fields.get("labels", new String[0]),
                (String) fields.get("source", null),
                (long[]) fields.get("lines", null),
                (String) fields.get("fault", null));
    }

    private Object readResolve() {
        return Objects.requireNonNull(restored);
    }
}
