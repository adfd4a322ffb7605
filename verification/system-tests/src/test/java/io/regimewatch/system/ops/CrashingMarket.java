package io.regimewatch.system.ops;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Synthetic prices up to yesterday: calm, but for a long joint crisis early on and a crash in the last three days. */
final class CrashingMarket {
    static final int OLD_CRISIS_FROM = 600;
    static final int OLD_CRISIS_TO = 760;
    static final int CRASH_DAYS = 3;

    private final String name;
    private final List<String> rows = new ArrayList<>();
    private final List<LocalDate> dates;

    CrashingMarket(String name, int years) {
        this.name = name;
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        dates = today.minusYears(years)
                .datesUntil(today)
                .filter(date -> date.getDayOfWeek().getValue() <= 5)
                .toList();
        Random random = new Random(1);
        double stock = 100;
        double bond = 100;
        for (int day = 0; day < days(); day++) {
            boolean crash = day >= days() - CRASH_DAYS;
            double scale = day >= OLD_CRISIS_FROM && day < OLD_CRISIS_TO ? 4 : 1;
            stock *= Math.exp(crash ? -0.09 : 0.0003 + 0.007 * scale * random.nextGaussian());
            bond *= Math.exp(crash ? -0.03 : 0.0001 + 0.002 * scale * random.nextGaussian());
            rows.add(dates.get(day) + "," + stock + "," + bond + "," + (0.1 * stock + 0.9 * bond) + ","
                    + (0.8 * stock + 0.2 * bond));
        }
    }

    int days() {
        return dates.size();
    }

    /** A day's date as the metrics give it. */
    double timestamp(int day) {
        return dates.get(day).toEpochDay() * 86_400.0;
    }

    /** The words of a command, followed by the files of the days in a range, whose end is left out. */
    Object[] command(Path folder, int from, int to, String... words) throws IOException {
        Path prices = Files.createTempFile(folder, "prices", ".csv");
        Files.writeString(
                prices, "date,Stocks,Bonds,Cautious,Bold\n" + String.join("\n", rows.subList(from, to)) + "\n");
        Path definition = Files.writeString(
                Files.createTempFile(folder, "market", ".yaml"), """
                market: %s
                synthetic: true
                stock: Stocks
                bond: Bonds
                funds: [Cautious, Bold]
                settings:
                  stress: {breaks: [%s]}
                  scenarios: {paths: 500, days: 100, resamples: 20}
                """.formatted(name, dates.get(OLD_CRISIS_FROM)));
        return Stream.<Object>concat(Stream.of(words), Stream.of(prices, "--config", definition))
                .toArray();
    }
}
