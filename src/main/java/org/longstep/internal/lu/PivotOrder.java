package org.longstep.internal.lu;

import java.util.Arrays;

/** The pivots chosen so far. A member is an index into the caller's list of basic variables. */
final class PivotOrder {

    static final int UNPIVOTED = Integer.MAX_VALUE;

    final int[] rowAt;
    final int[] memberAt;
    final double[] pivot;
    final int[] positionOfRow;
    final int[] positionOfMember;
    int count;

    PivotOrder(int size) {
        rowAt = new int[size];
        memberAt = new int[size];
        pivot = new double[size];
        positionOfRow = new int[size];
        positionOfMember = new int[size];
    }

    void clear() {
        count = 0;
        Arrays.fill(positionOfRow, UNPIVOTED);
        Arrays.fill(positionOfMember, UNPIVOTED);
    }

    boolean isActiveRow(int row) {
        return positionOfRow[row] == UNPIVOTED;
    }

    boolean isActiveMember(int member) {
        return positionOfMember[member] == UNPIVOTED;
    }

    void add(int row, int member, double value) {
        rowAt[count] = row;
        memberAt[count] = member;
        pivot[count] = value;
        positionOfRow[row] = count;
        positionOfMember[member] = count++;
    }

    /** Makes a pivot's row and member active again. The order has a gap from then on, and takes no more pivots. */
    void withdraw(int position) {
        positionOfRow[rowAt[position]] = UNPIVOTED;
        positionOfMember[memberAt[position]] = UNPIVOTED;
        count--;
    }

    void exchangeRows(int position, int other) {
        int row = rowAt[position];
        rowAt[position] = rowAt[other];
        rowAt[other] = row;
        positionOfRow[rowAt[position]] = position;
        positionOfRow[row] = other;
    }
}
