package org.longstep.internal.format.lp;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A section of an LP file, with the keywords that open it. */
enum LpSection {
    MINIMIZE("", "min", "minimize", "minimise", "minimum"),
    MAXIMIZE("", "max", "maximize", "maximise", "maximum"),
    ROWS("", "subject to", "such that", "st", "s.t.", "st.", "s.t"),
    LAZY_ROWS("", "lazy constraints", "delayed rows"),
    CUTS("", "user cuts", "model cuts"),
    BOUNDS("", "bounds", "bound"),
    GENERALS("", "general", "generals", "gen"),
    INTEGERS("", "integer", "integers", "int"),
    BINARIES("", "binary", "binaries", "bin"),
    END("", "end"),
    SEMI_CONTINUOUS(
            "a semi-continuous column",
            "semi-continuous",
            "semi continuous",
            "semi-integer",
            "semicontinuous",
            "semis",
            "semi",
            "s.c."),
    SEMI_INTEGERS("a semi-integer column", "semi integer", "semi integers", "s.i."),
    PARTIAL_INTEGERS("a partial integer column", "partial integer", "partial integers", "p.i."),
    SOS("special ordered sets (SOS)", "sos", "sos1", "sos2"),
    GENERAL_CONSTRAINTS("general constraints", "general constraints", "general constraint", "gencons", "g.c."),
    PIECEWISE("piecewise-linear functions", "pwlobj", "pwl"),
    SCENARIO("scenarios", "scenario");

    static final int LONGEST_WORD = 15;

    private static final Map<String, LpSection> BY_KEYWORD = new HashMap<>();

    static {
        for (LpSection section : values()) {
            for (String keyword : section.keywords.split(",", -1)) {
                BY_KEYWORD.put(keyword, section);
            }
        }
    }

    /** What the section holds if that is no part of a linear program, and otherwise empty. */
    final String refusedContent;

    private final String keywords;

    LpSection(String refusedContent, String... keywords) {
        this.refusedContent = refusedContent;
        this.keywords = String.join(",", keywords);
    }

    /** Returns whether the section's statements may be bare names. */
    boolean isList() {
        return this == GENERALS || this == INTEGERS || this == BINARIES || !refusedContent.isEmpty();
    }

    static boolean isObjective(@Nullable LpSection section) {
        return section == MINIMIZE || section == MAXIMIZE;
    }

    /** Returns the section that a keyword of one word, or of two with one blank between, opens. */
    static @Nullable LpSection openedBy(String keyword) {
        return BY_KEYWORD.get(keyword.toLowerCase(Locale.ROOT));
    }
}
