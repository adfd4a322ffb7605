package io.regimewatch.model.scenario;

import java.util.List;

/** What a saver does while the trigger is on, from holding to the furthest move. */
public enum SwitchStrategy {
    /** Stay. */
    A,
    /** Hold the next more conservative fund. */
    B,
    /** Hold the most conservative fund. */
    C;

    /** A, B and C. */
    public static final List<SwitchStrategy> ALL = List.of(values());
}
