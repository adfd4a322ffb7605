package io.regimewatch.model.regime;

import java.nio.ByteBuffer;
import java.util.function.IntFunction;

/** Gives one index's P(crisis | returns so far), day after day. Not thread-safe. */
public interface Detector {

    /** A detector that has seen nothing. */
    static Detector start(DetectorSettings settings) {
        return switch (settings.type()) {
            case HMM -> HmmDetector.start(settings);
        };
    }

    /**
     * A detector that goes on, bit for bit, as the one that {@linkplain #save saved} these bytes would have.
     *
     * @param past gives the last n returns before the save, oldest first; asked at most once
     */
    static Detector resume(DetectorSettings settings, ByteBuffer saved, IntFunction<double[]> past) {
        return switch (settings.type()) {
            case HMM -> HmmDetector.resume(settings, saved, past);
        };
    }

    /**
     * Takes the next day's log return.
     *
     * @return the probabilities of the days that can now be judged, oldest first: none during the warm-up, all of its
     *     days at its end, and one a day from then on
     */
    double[] observe(double logReturn);

    /** What {@link #resume} needs besides past returns. Its size does not grow with history. Only after warm-up. */
    byte[] save();
}
