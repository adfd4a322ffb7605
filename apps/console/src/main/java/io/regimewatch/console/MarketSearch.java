package io.regimewatch.console;

import io.regimewatch.console.tables.StatusWords;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.RegimeName;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Finds markets by their names, their instruments and their state. */
final class MarketSearch {
    private MarketSearch() {}

    /** The markets that have every word of a text, those with a confirmed crisis first and then the turbulent ones. */
    static List<MarketStatus> of(String text, List<MarketStatus> statuses) {
        List<String> words = List.of(text.toLowerCase(Locale.ROOT).strip().split("\\s+", 20));
        return statuses.stream()
                .filter(status -> words.stream().allMatch(description(status)::contains))
                .sorted(Comparator.comparingInt(status -> isConfirmed(status)
                        ? 0
                        : status.regime() != null && status.regimeName() != RegimeName.CALM ? 1 : 2))
                .toList();
    }

    private static String description(MarketStatus status) {
        return String.join(
                        "\n",
                        status.market(),
                        StatusWords.state(status),
                        isConfirmed(status) ? "confirmed" : "",
                        String.join("\n", status.definition().instruments()))
                .toLowerCase(Locale.ROOT);
    }

    private static boolean isConfirmed(MarketStatus status) {
        return Stream.of(status.stockSignal(), status.bondSignal())
                .anyMatch(signal -> signal != null && signal.confirmed());
    }
}
