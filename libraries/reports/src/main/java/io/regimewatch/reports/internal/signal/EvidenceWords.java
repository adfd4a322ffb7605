package io.regimewatch.reports.internal.signal;

import io.regimewatch.presentation.Numbers;
import io.regimewatch.schemas.Evidence;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A record of switching in the few words of a card or a message. They say that switching earns more only if the market's
 * own record is ahead of the fixed mix.
 */
public final class EvidenceWords {

    private static final String NO_RECORD = "Switching has no record here yet.";

    private EvidenceWords() {}

    /** The cost, the worst fall and the verdict, as one sentence. */
    public static String brief(@Nullable Evidence evidence) {
        return tried(evidence)
                .map(record -> "In " + years(record) + ", switching has cost " + cost(record.cost()) + " (± "
                        + Numbers.percent(record.costError(), 1) + ") a year, with a worst fall of "
                        + Numbers.percent(record.worstFall(), 0) + " against "
                        + Numbers.percent(record.holdWorstFall(), 0) + " held; "
                        + switch (record.verdict()) {
                            case AHEAD -> "it has earned more than a fixed mix.";
                            case BEHIND -> "a fixed mix has earned more.";
                            default -> "within chance, a fixed mix has done as well.";
                        })
                .orElse(NO_RECORD);
    }

    /** The verdict against the fixed mix, and half out beside all out. */
    public static String verdict(@Nullable Evidence evidence) {
        return tried(evidence)
                .map(record -> againstMix(record) + otherDepths(record))
                .orElse(NO_RECORD);
    }

    /** A record, if an alarm has ever put it to the test. */
    static Optional<Evidence> tried(@Nullable Evidence evidence) {
        return Optional.ofNullable(evidence).filter(record -> record.alarms() > 0);
    }

    static String years(Evidence record) {
        return Numbers.count(Math.max(1, Math.round(record.years())), "year");
    }

    /** A cost below zero is not shown as a gain: holding is the riskier course, so only the mix can judge that. */
    static String cost(double cost) {
        return cost > 0 ? Numbers.percent(cost, 1) : "nothing";
    }

    private static String againstMix(Evidence record) {
        String mix = "a fixed mix with " + Numbers.percent(record.mixFundShare(), 0) + " in this fund";
        return switch (record.verdict()) {
            case AHEAD -> "Switching has earned more than " + mix + ".";
            case BEHIND -> "Switching has earned less than " + mix + ".";
            default -> "Within chance, " + mix + " has done as well as switching.";
        };
    }

    private static String otherDepths(Evidence record) {
        return record.byDepth().stream()
                .filter(other -> other.worstFall() != record.worstFall() || other.cost() != record.cost())
                .map(other -> (other.depth() < 1 ? " Half" : " All") + " out has cost " + cost(other.cost())
                        + (other.cost() > 0 ? " a year" : "") + ", with a worst fall of "
                        + Numbers.percent(other.worstFall(), 0) + ".")
                .collect(Collectors.joining());
    }
}
