package org.longstep.internal.edit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The slots of a model's columns, or of its rows, in the caller's order. A removed line is first <i>retired</i>: its
 * slot is vacant but keeps its entries, so that a solve can pivot it out of the way. After that the slot is free again.
 */
public final class Slots {
    private static final int GAP = -1;

    final BitSet vacant = new BitSet();
    /** Vacant slots that are not free yet. */
    final BitSet retired = new BitSet();

    private final Set<String> addedNames = new HashSet<>();
    /** The slots in the caller's order, with a gap for each removal since {@link #closeGaps}. */
    private int[] order;
    /** A Fenwick tree that counts the gaps, so that an index is found in logarithmic time while there are any. */
    private int[] gapTree = {};
    /** By slot; null for a line of the first model. */
    private @Nullable String[] addedName = {};

    private int length;
    private int count;
    /** No slot below this one is free. */
    private int firstFree;

    /** Makes slots that are all taken, in their own order. */
    Slots(int count) {
        this.count = count;
        length = count;
        firstFree = count;
        order = new int[count];
        for (int k = 0; k < count; k++) {
            order[k] = k;
        }
    }

    /** Returns how many lines the caller has. */
    public int count() {
        return count;
    }

    public int slotOf(int index) {
        return order[placeOf(index)];
    }

    /** Returns the caller's index of a slot that is not vacant. It takes a search. */
    public int indexOf(int slot) {
        int index = 0;
        while (slotOf(index) != slot) {
            index++;
        }
        return index;
    }

    /** Writes a multiple of an array by slot to the front of one by index. */
    public void gather(double[] bySlot, double multiple, double[] into) {
        if (into.length < count) {
            throw new IllegalArgumentException("an array of " + into.length + " cannot hold " + count + " values");
        }
        closeGaps();
        for (int k = 0; k < count; k++) {
            into[k] = multiple * bySlot[order[k]] + 0.0;
        }
    }

    /** Returns such a multiple as a new array. */
    public double[] gathered(double[] bySlot, double multiple) {
        double[] byIndex = new double[count];
        gather(bySlot, multiple, byIndex);
        return byIndex;
    }

    int capacity() {
        return order.length;
    }

    boolean hasFreeSlot() {
        while (firstFree < capacity() && (!vacant.get(firstFree) || retired.get(firstFree))) {
            firstFree++;
        }
        return firstFree < capacity();
    }

    /** Adds free slots. */
    void grow(int capacity) {
        closeGaps();
        vacant.set(capacity(), capacity);
        order = Arrays.copyOf(order, capacity);
        addedName = Arrays.copyOf(addedName, capacity);
        gapTree = new int[capacity + 1];
    }

    /** Gives a free slot, which there must be, to a new last line. */
    int add(String name) {
        boolean hasRoom = hasFreeSlot();
        assert hasRoom;
        vacant.clear(firstFree);
        addedName[firstFree] = name;
        addedNames.add(name);
        order[length++] = firstFree;
        count++;
        return firstFree;
    }

    /** Retires a line, and returns its slot. Later lines move down. */
    int remove(int index) {
        int place = placeOf(index);
        int slot = order[place];
        order[place] = GAP;
        for (int node = place + 1; node < gapTree.length; node += node & -node) {
            gapTree[node]++;
        }
        count--;
        addedNames.remove(addedName[slot]);
        addedName[slot] = null;
        vacant.set(slot);
        retired.set(slot);
        return slot;
    }

    /** Frees the retired slots, and adds them to a set. */
    void freeRetired(BitSet freed) {
        if (!retired.isEmpty()) {
            closeGaps();
            firstFree = Math.min(firstFree, retired.nextSetBit(0));
            freed.or(retired);
            retired.clear();
        }
    }

    /** Returns the name of a line that was added, or null for one of the first model. */
    @Nullable
    String addedName(int slot) {
        return slot < addedName.length ? addedName[slot] : null;
    }

    /** Returns whether a name is in use, given its index in the first model, or -1. */
    boolean hasName(String name, int firstIndex) {
        return addedNames.contains(name)
                || (firstIndex >= 0 && !vacant.get(firstIndex) && addedName(firstIndex) == null);
    }

    void closeGaps() {
        if (length > count) {
            int kept = 0;
            for (int place = 0; place < length; place++) {
                if (order[place] != GAP) {
                    order[kept++] = order[place];
                }
            }
            length = kept;
            Arrays.fill(gapTree, 0);
        }
    }

    private int placeOf(int index) {
        if (length == count) {
            return index;
        }
        int place = 0;
        int toPass = index;
        for (int step = Integer.highestOneBit(capacity()); step > 0; step >>= 1) {
            if (place + step < gapTree.length && step - gapTree[place + step] <= toPass) {
                toPass -= step - gapTree[place + step];
                place += step;
            }
        }
        return place;
    }
}
