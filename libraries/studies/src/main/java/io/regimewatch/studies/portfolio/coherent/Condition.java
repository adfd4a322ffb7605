package io.regimewatch.studies.portfolio.coherent;

/** That some events happen and some others do not. Here and in a state, bit i stands for a network's event i. */
public record Condition(int happen, int fail) {
    /** What holds in every state. */
    public static final Condition ALWAYS = new Condition(0, 0);

    /** That one event happens. */
    public static Condition of(int event) {
        return new Condition(1 << event, 0);
    }

    public Condition and(Condition other) {
        return new Condition(happen | other.happen, fail | other.fail);
    }

    public boolean holdsIn(int state) {
        return (state & happen) == happen && (state & fail) == 0;
    }

    /** The events that it speaks of. */
    int events() {
        return happen | fail;
    }
}
