package io.regimewatch.model.internal.prices;

import java.nio.ByteBuffer;

/**
 * How far an instrument usually moves in a day. It is the larger of two exponentially weighted estimates, with
 * memories of about 50 and 5 days, so that it widens at once in a crash and narrows slowly after it.
 */
final class Swings {
    private static final double SLOW = 0.98;
    private static final double FAST = 0.8;
    private static final int FEWEST_MOVES = 15;

    private int moves;
    private double slow;
    private double fast;
    private double squares;

    /** Takes a move that is not zero, at the size of one day's. Repeated prices say nothing of the next move's size. */
    void add(double move) {
        double square = move * move;
        moves++;
        // Until the memory is full, the plain mean weighs the newest move more than the decay would.
        slow += Math.max(1 - SLOW, 1.0 / moves) * (square - slow);
        fast += Math.max(1 - FAST, 1.0 / moves) * (square - fast);
        squares += square;
    }

    boolean known() {
        return moves >= FEWEST_MOVES;
    }

    int moves() {
        return moves;
    }

    /** The standard deviation of the next day's move. */
    double recent() {
        return StrictMath.sqrt(Math.max(slow, fast));
    }

    /** The root mean square of all moves so far. */
    double overall() {
        return StrictMath.sqrt(squares / Math.max(1, moves));
    }

    void write(ByteBuffer out) {
        out.putInt(moves).putDouble(slow).putDouble(fast).putDouble(squares);
    }

    void read(ByteBuffer in) {
        moves = in.getInt();
        slow = in.getDouble();
        fast = in.getDouble();
        squares = in.getDouble();
    }
}
