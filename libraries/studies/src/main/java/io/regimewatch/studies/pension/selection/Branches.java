package io.regimewatch.studies.pension.selection;

import java.util.ArrayList;
import java.util.List;

/**
 * The equally likely children of one node of a scenario tree. Over a stage the savings are linear in what they were:
 * a saver who takes z into a fund reaches a child with growth·z + added.
 */
final class Branches {
    /** By fund and child. */
    final double[][] growth;

    /** By fund and child: the stage's contributions, and what they earned. */
    final double[][] added;

    /** Each child's own branches; empty at retirement. */
    final List<Branches> next = new ArrayList<>();

    Branches(int funds, int children) {
        growth = new double[funds][children];
        added = new double[funds][children];
    }

    int funds() {
        return growth.length;
    }

    int children() {
        return growth[0].length;
    }
}
