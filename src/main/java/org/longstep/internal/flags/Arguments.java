package org.longstep.internal.flags;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A parsed command line. Flags may stand anywhere, as {@code --flag value} or {@code --flag=value}, and the last of a
 * repeated flag counts. All after {@code --} is an operand, and so is {@code -}. Every mistake is a {@link
 * UsageException}.
 *
 * <p>A library for this would take longer to load than a small model takes to solve.
 */
public final class Arguments {
    private final Map<Flag, String> values = new HashMap<>();
    private final List<String> operands = new ArrayList<>();

    public Arguments(List<String> words, List<Flag> known) {
        int at = 0;
        while (at < words.size()) {
            String word = words.get(at++);
            if (word.equals("--")) {
                operands.addAll(words.subList(at, words.size()));
                return;
            }
            if (!word.startsWith("-") || word.equals("-")) {
                operands.add(word);
                continue;
            }
            int equals = word.indexOf('=');
            Flag flag = find(equals < 0 ? word : word.substring(0, equals), known);
            if (equals >= 0) {
                put(flag, word.substring(equals + 1));
            } else if (!flag.takesValue()) {
                values.put(flag, "");
            } else {
                put(flag, at < words.size() && !words.get(at).startsWith("--") ? words.get(at++) : "");
            }
        }
    }

    public List<String> operands() {
        return operands;
    }

    /** Returns the operands, which must be one for each of these names. */
    public List<String> operands(String... names) {
        if (operands.size() < names.length) {
            throw new UsageException(names[operands.size()] + " is missing");
        }
        if (operands.size() > names.length) {
            throw new UsageException("unexpected argument '" + operands.get(names.length) + "'");
        }
        return operands;
    }

    public boolean has(Flag flag) {
        return values.containsKey(flag);
    }

    public @Nullable String text(Flag flag) {
        return values.get(flag);
    }

    /** Returns the constant that a flag declared with this enum's constants names. */
    public <E extends Enum<E>> E choice(Flag flag, E[] constants, E otherwise) {
        String value = values.get(flag);
        return value == null ? otherwise : constants[flag.choices().indexOf(value)];
    }

    /** Returns a number that is zero or more; {@code inf} is one. */
    public double number(Flag flag, double otherwise) {
        String value = values.get(flag);
        if (value == null) {
            return otherwise;
        }
        double number = parse(value);
        if (!(number >= 0)) {
            String hint = value.contains(",") ? " (use a decimal point, and no separators)" : "";
            throw new UsageException(flag.name() + " takes a number, zero or more, not '" + value + "'" + hint);
        }
        return number;
    }

    /** Returns a whole number that is {@code least} or more; one too large for a long is the largest long. */
    public long count(Flag flag, long least, long otherwise) {
        String value = values.get(flag);
        if (value == null) {
            return otherwise;
        }
        double number = parse(value);
        if (!(number >= least) || number != Math.rint(number)) {
            throw new UsageException(flag.name() + " takes a whole number, " + least + " or more, not '" + value + "'");
        }
        return (long) number;
    }

    /** Refuses both flags together. */
    public void exclude(Flag one, Flag other) {
        if (has(one) && has(other)) {
            throw new UsageException(one.name() + " and " + other.name() + " do not go together");
        }
    }

    /** Refuses a flag without the one that it needs. */
    public void require(Flag flag, Flag needed) {
        if (has(flag) && !has(needed)) {
            throw new UsageException((flag.name() + " needs " + needed.name() + " " + needed.value()).strip());
        }
    }

    private void put(Flag flag, String value) {
        if (!flag.takesValue()) {
            throw new UsageException(flag.name() + " takes no value");
        }
        if (value.isEmpty()) {
            throw new UsageException(flag.name() + " needs a value: " + flag.value());
        }
        if (!flag.choices().isEmpty() && !flag.choices().contains(value)) {
            throw new UsageException(flag.name() + " takes " + flag.value() + ", not '" + value + "'");
        }
        values.put(flag, value);
    }

    private static Flag find(String name, List<Flag> known) {
        List<String> names = new ArrayList<>();
        for (Flag flag : known) {
            if (flag.name().equals(name)) {
                return flag;
            }
            names.add(flag.name());
        }
        throw new UsageException("unknown flag " + name + Spelling.hint(name, names));
    }

    /** Returns NaN for what is no number. Java would read "1d" as 1, where a user means a day. */
    private static double parse(String text) {
        if (text.equalsIgnoreCase("inf") || text.equalsIgnoreCase("infinity")) {
            return Double.POSITIVE_INFINITY;
        }
        try {
            return Character.isLetter(text.charAt(text.length() - 1)) ? Double.NaN : Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
