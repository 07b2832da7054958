package org.longstep.internal.lp;

import java.util.Arrays;
import java.util.List;
import org.longstep.model.Basis;
import org.longstep.model.BasisStatus;

/**
 * The codes of a basis, which has one for each column and then one for each row. A row's code speaks of its activity.
 */
public final class VariableStatus {
    public static final byte BASIC = 0;
    public static final byte AT_LOWER = 1;
    public static final byte AT_UPPER = 2;
    public static final byte FREE = 3;

    private static final BasisStatus[] STATUSES = {
        BasisStatus.BASIC, BasisStatus.AT_LOWER, BasisStatus.AT_UPPER, BasisStatus.FREE
    };

    private VariableStatus() {}

    public static BasisStatus decode(byte code) {
        return STATUSES[code];
    }

    /** Returns the public form of a basis. */
    public static Basis decode(byte[] codes, int columnCount) {
        BasisStatus[] statuses = new BasisStatus[codes.length];
        for (int k = 0; k < codes.length; k++) {
            statuses[k] = decode(codes[k]);
        }
        List<BasisStatus> all = Arrays.asList(statuses);
        return new Basis(all.subList(0, columnCount), all.subList(columnCount, codes.length));
    }

    public static byte encode(BasisStatus status) {
        return switch (status) {
            case BASIC -> BASIC;
            case AT_LOWER -> AT_LOWER;
            case AT_UPPER -> AT_UPPER;
            case FREE -> FREE;
        };
    }

    public static byte[] encode(Basis basis) {
        int n = basis.columns().size();
        byte[] codes = new byte[n + basis.rows().size()];
        for (int k = 0; k < codes.length; k++) {
            codes[k] = encode(k < n ? basis.columns().get(k) : basis.rows().get(k - n));
        }
        return codes;
    }

    public static int countBasic(byte[] codes) {
        int count = 0;
        for (byte code : codes) {
            count += code == BASIC ? 1 : 0;
        }
        return count;
    }
}
