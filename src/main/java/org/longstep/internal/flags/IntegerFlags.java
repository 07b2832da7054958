package org.longstep.internal.flags;

import org.longstep.model.Method;
import org.longstep.model.Options;

/** The flags of an integer solve, and their refusal of those that are for linear programs alone. */
public final class IntegerFlags {
    public static final Flag INTEGER = new Flag("--integer", "keep integer columns whole, by branch and cut");
    public static final Flag DUALS =
            new Flag("--duals", "with --integer, add the duals of the LP in which the integers are fixed");

    private IntegerFlags() {}

    /** Refuses what an integer solve cannot honour: some of the solver's options, and these flags of a command. */
    public static void check(Arguments arguments, Options options, Flag... linearOnly) {
        arguments.require(DUALS, INTEGER);
        if (!arguments.has(INTEGER)) {
            return;
        }
        if (options.exact()) {
            throw refusal("--exact");
        }
        if (options.method() != Method.MDHPM) {
            throw refusal("--method " + Flag.label(options.method()));
        }
        for (Flag flag : linearOnly) {
            if (arguments.has(flag)) {
                throw refusal(flag.name());
            }
        }
    }

    private static UsageException refusal(String flag) {
        return new UsageException(flag + " is for linear programs, and cannot be used with " + INTEGER.name()
                + "; without that flag it applies to the relaxation");
    }
}
