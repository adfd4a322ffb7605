package io.regimewatch.studies.pension.selection;

import io.regimewatch.model.InputException;
import java.util.Locale;

/** How many children a node has at each stage: the first year, the years to the late choice, and the years after it. */
public record TreeShape(int first, int middle, int last) {
    public static final int MOST_CHILDREN = 2000;

    /** Bounds the memory: a leaf keeps two numbers for each fund. */
    public static final long MOST_LEAF_FUNDS = 4_000_000;

    public TreeShape {
        if (Math.min(first, Math.min(middle, last)) < 1 || Math.max(first, Math.max(middle, last)) > MOST_CHILDREN) {
            throw new InputException(
                    "a node has 1 to " + MOST_CHILDREN + " children, not " + first + ", " + middle + " and " + last);
        }
    }

    public long leaves() {
        return (long) first * middle * last;
    }

    /** Refuses a tree that is too large for so many funds. */
    public void refuseFor(int funds) {
        if (leaves() * funds > MOST_LEAF_FUNDS) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "the tree is too large: %,d leaves times %d funds is %,d, and the limit is %,d",
                    leaves(),
                    funds,
                    leaves() * funds,
                    MOST_LEAF_FUNDS));
        }
    }
}
