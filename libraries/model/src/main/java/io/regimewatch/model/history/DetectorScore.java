package io.regimewatch.model.history;

import io.regimewatch.model.risk.Estimate;
import io.regimewatch.model.risk.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * One index's live labels, judged against the crises seen in hindsight.
 *
 * @param falseAlarms live crises that share no day with one seen in hindsight
 * @param crises those seen in hindsight that began after the warm-up
 */
public record DetectorScore(double switchesPerYear, int alarms, int falseAlarms, List<Crisis> crises) {
    /**
     * A crisis seen in hindsight, by the places of its days.
     *
     * @param delay the days from its first until the live label showed it; empty if that never did
     */
    public record Crisis(int first, int last, OptionalInt delay) {}

    /** Compares two labellings of the same days, from the first after the warm-up, which is at least 1. */
    public static DetectorScore of(boolean[] live, boolean[] hindsight, int firstDay) {
        return of(live, hindsight, firstDay, Performance.YEAR);
    }

    /** The same, in a market that has so many trading days a year. */
    public static DetectorScore of(boolean[] live, boolean[] hindsight, int firstDay, double daysAYear) {
        int switches = 0;
        int alarms = 0;
        int falseAlarms = 0;
        List<Crisis> crises = new ArrayList<>();
        for (int day = firstDay; day < live.length; day++) {
            switches += live[day] == live[day - 1] ? 0 : 1;
            if (live[day] && !live[day - 1]) {
                alarms++;
                falseAlarms += firstAgreement(live, hindsight, day).isEmpty() ? 1 : 0;
            }
            if (hindsight[day] && !hindsight[day - 1]) {
                crises.add(new Crisis(day, end(hindsight, day) - 1, firstAgreement(hindsight, live, day)));
            }
        }
        double years = Math.max(1, live.length - firstDay) / daysAYear;
        return new DetectorScore(switches / years, alarms, falseAlarms, List.copyOf(crises));
    }

    public int missed() {
        return (int) crises.stream().filter(crisis -> crisis.delay().isEmpty()).count();
    }

    /** The mean delay of the crises that were caught; empty if none was. */
    public Optional<Estimate> meanDelay() {
        double[] delays = crises.stream()
                .flatMapToInt(crisis -> crisis.delay().stream())
                .asDoubleStream()
                .toArray();
        if (delays.length == 0) {
            return Optional.empty();
        }
        return Optional.of(Sample.of(delays).meanEstimate());
    }

    private static OptionalInt firstAgreement(boolean[] episode, boolean[] other, int start) {
        return IntStream.range(0, end(episode, start) - start)
                .filter(day -> other[start + day])
                .findFirst();
    }

    private static int end(boolean[] labels, int start) {
        int end = start;
        while (end < labels.length && labels[end]) {
            end++;
        }
        return end;
    }
}
