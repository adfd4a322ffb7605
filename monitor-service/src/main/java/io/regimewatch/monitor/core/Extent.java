package io.regimewatch.monitor.core;

/** The blocks from a market's first price to its last. Empty when the first lies after the last. */
record Extent(int first, int last) {
    static final Extent EMPTY = new Extent(0, -1);

    Extent including(int block) {
        return first > last ? new Extent(block, block) : new Extent(Math.min(first, block), Math.max(last, block));
    }
}
