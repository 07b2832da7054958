package org.longstep.cli.common;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.longstep.batch.Integrality;
import org.longstep.internal.flags.Flag;
import org.longstep.internal.flags.UsageException;
import org.longstep.internal.format.text.NamePatterns;
import org.longstep.model.Model;
import org.longstep.model.Solution;

/** The numbers of a solution that {@code --select} names, such as {@code value:make_*,dual:wood}. */
public final class Selection {
    public static final Flag SELECT = new Flag(
            "--select", "LIST", "for scenarios, add these: value:NAME,reduced-cost:NAME,activity:NAME,dual:NAME");
    public static final Selection NONE = new Selection(List.of());

    private final List<Item> items;

    private enum Quantity {
        VALUE,
        REDUCED_COST,
        ACTIVITY,
        DUAL
    }

    private record Item(String heading, Quantity quantity, int index) {}

    private Selection(List<Item> items) {
        this.items = items;
    }

    /** Selects every column's value if asked, and then what a list names, each number once. */
    public static Selection of(Model model, boolean allValues, @Nullable String list) {
        Map<String, Item> items = new LinkedHashMap<>();
        for (int j = 0; allValues && j < model.columnCount(); j++) {
            add(items, model, Quantity.VALUE, j);
        }
        if (list != null) {
            // An item ends only where the next begins, so that a name such as x[1,2] needs no quoting.
            String start = " *(value|reduced-cost|activity|dual):";
            for (String text : list.split(",(?=" + start + ")", -1)) {
                Matcher item = Pattern.compile(start + "(.+)").matcher(text);
                if (!item.matches()) {
                    throw new UsageException(SELECT.name()
                            + " takes value:NAME, reduced-cost:NAME, activity:NAME and dual:NAME, not '" + text + "'");
                }
                Quantity quantity =
                        Quantity.valueOf(item.group(1).toUpperCase(Locale.ROOT).replace('-', '_'));
                for (int index : find(model, quantity, item.group(2))) {
                    add(items, model, quantity, index);
                }
            }
        }
        return new Selection(List.copyOf(items.values()));
    }

    /** Returns how many numbers it names. */
    public int size() {
        return items.size();
    }

    /** Returns a number's heading, as for the relaxed plan or the scenario's own solution. */
    public String heading(int item, boolean ofPlan) {
        return (ofPlan ? "relaxed-" : "") + items.get(item).heading();
    }

    /** Refuses duals and reduced costs from a batch whose searches give none. */
    public void checkAgainst(Integrality integrality) {
        boolean needsDuals = items.stream()
                .anyMatch(item -> item.quantity() == Quantity.DUAL || item.quantity() == Quantity.REDUCED_COST);
        if (needsDuals && integrality == Integrality.ENFORCED) {
            throw new UsageException("with --integer, --select needs --duals for duals and reduced costs");
        }
    }

    /** Returns a number, or NaN if there is no solution or it lacks the number. */
    public double number(int item, @Nullable Solution solution) {
        int index = items.get(item).index();
        if (solution == null) {
            return Double.NaN;
        }
        return switch (items.get(item).quantity()) {
            case VALUE -> solution.hasPoint() ? solution.value(index) : Double.NaN;
            case ACTIVITY -> solution.hasPoint() ? solution.activity(index) : Double.NaN;
            case REDUCED_COST -> solution.hasDuals() ? solution.reducedCost(index) : Double.NaN;
            case DUAL -> solution.hasDuals() ? solution.dual(index) : Double.NaN;
        };
    }

    /** Returns the numbers by heading: those of a solution, and then those of its relaxed plan if it has one. */
    public Map<String, Double> numbers(@Nullable Solution solution, @Nullable Solution plan) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        for (int k = 0; k < size(); k++) {
            numbers.put(heading(k, false), number(k, solution));
        }
        for (int k = 0; k < size() && plan != null; k++) {
            numbers.put(heading(k, true), number(k, plan));
        }
        return numbers;
    }

    private static int[] find(Model model, Quantity quantity, String name) {
        try {
            return NamePatterns.find(model, isOfRow(quantity), name);
        } catch (IllegalArgumentException unknown) {
            String hint = name.contains(",") ? "; each item needs its own prefix, as in dual:a,dual:b" : "";
            throw new UsageException(
                    SELECT.name() + " " + Flag.label(quantity) + ":" + name + ": " + unknown.getMessage() + hint);
        }
    }

    private static void add(Map<String, Item> items, Model model, Quantity quantity, int index) {
        String heading =
                Flag.label(quantity) + ":" + (isOfRow(quantity) ? model.rowName(index) : model.columnName(index));
        items.putIfAbsent(heading, new Item(heading, quantity, index));
    }

    private static boolean isOfRow(Quantity quantity) {
        return quantity == Quantity.ACTIVITY || quantity == Quantity.DUAL;
    }
}
