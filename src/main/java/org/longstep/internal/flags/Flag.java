package org.longstep.internal.flags;

import java.util.List;
import java.util.Locale;

/** One row of the table from which parsing, help and shell completion all come. */
public final class Flag {
    /** The value of a flag that names a file. */
    public static final String FILE = "FILE";

    private final String name;
    private final String value;
    private final String help;

    /**
     * Declares a flag that takes a value.
     *
     * @param name with its two dashes
     * @param value a placeholder in capitals, or the choices parted by {@code |}
     */
    public Flag(String name, String value, String help) {
        this.name = name;
        this.value = value;
        this.help = help;
    }

    /** Declares a flag that takes no value. */
    public Flag(String name, String help) {
        this(name, "", help);
    }

    /** Declares a flag whose choices are the labels of these constants. */
    public Flag(String name, Enum<?>[] constants, String help) {
        this(name, choicesOf(constants), help);
    }

    public String name() {
        return name;
    }

    public String value() {
        return value;
    }

    public String help() {
        return help;
    }

    public boolean takesValue() {
        return !value.isEmpty();
    }

    /** Returns the values allowed, or none if the value is free. */
    public List<String> choices() {
        return value.contains("|") ? List.of(value.split("\\|", -1)) : List.of();
    }

    /** Returns a constant as the command line spells it, such as {@code product-form}. */
    public static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String choicesOf(Enum<?>[] constants) {
        StringBuilder choices = new StringBuilder();
        for (Enum<?> constant : constants) {
            choices.append(choices.length() == 0 ? "" : "|").append(label(constant));
        }
        return choices.toString();
    }
}
