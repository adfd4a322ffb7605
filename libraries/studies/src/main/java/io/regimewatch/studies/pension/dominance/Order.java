package io.regimewatch.studies.pension.dominance;

import java.util.List;

/** An order of stochastic dominance. Each implies the next. */
public enum Order {
    FIRST(1),
    SECOND(2),
    THIRD(3);

    /** The orders, strongest first. */
    public static final List<Order> ALL = List.of(values());

    private final int number;

    Order(int number) {
        this.number = number;
    }

    public int number() {
        return number;
    }

    /** Whether a relation whose lowest order is given, 0 for none, holds at this one. */
    boolean follows(int lowest) {
        return lowest > 0 && lowest <= number;
    }
}
