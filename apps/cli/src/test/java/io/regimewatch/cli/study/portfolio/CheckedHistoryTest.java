package io.regimewatch.cli.study.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.regimewatch.cli.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The studies see the history that the monitor sees. */
class CheckedHistoryTest {
    private static final List<Object> MARKET = List.of("--stock", "Stocks", "--bond", "Bonds");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"risk", "tails", "dominance"})
    void weekendsThatRepeatFridayChangeNothing(String study) throws IOException {
        List<String> padded = new ArrayList<>();
        for (String line : example()) {
            padded.add(line);
            LocalDate date = padded.size() == 1 ? null : LocalDate.parse(line.substring(0, 10));
            if (date != null && date.getDayOfWeek() == DayOfWeek.FRIDAY) {
                padded.add(date.plusDays(1) + line.substring(10));
                padded.add(date.plusDays(2) + line.substring(10));
            }
        }

        assertThat(run(study, padded, List.of()).get("tables"))
                .isEqualTo(run(study, example(), List.of()).get("tables"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSpikeAndAChangeOfUnitAreNamedAndAreNoLoss(boolean withMarket) throws IOException {
        List<String> lines = example();
        for (int row = 300; row < lines.size(); row++) {
            String[] cells = lines.get(row).split(",");
            double factor = row == 300 ? 1.35 : row >= 700 ? 0.01 : 1;
            lines.set(row, cells[0] + "," + factor * Double.parseDouble(cells[1]) + "," + cells[2]);
        }

        JsonNode result = run("risk", lines, withMarket ? MARKET : List.of());

        assertThat(result.get("notices").toString())
                .contains(lines.get(300).substring(0, 10), lines.get(700).substring(0, 10));
        assertThat(Studies.figure(result, "cvar"))
                .isCloseTo(Studies.figure(run("risk", example(), List.of()), "cvar"), withinPercentage(3));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theUserMayKnowThatAStepIsReal(boolean withMarket) throws IOException {
        List<String> lines = example();
        for (int row = 700; row < lines.size(); row++) {
            String[] cells = lines.get(row).split(",");
            lines.set(row, cells[0] + "," + Double.parseDouble(cells[1]) / 4 + "," + cells[2]);
        }
        List<Object> flags = new ArrayList<>(withMarket ? MARKET : List.of());
        double usual = Studies.figure(run("risk", lines, flags), "cvar");

        flags.addAll(List.of("--real-move", "Stocks=" + lines.get(700).substring(0, 10)));

        // One loss of 75% among the worst 40 days.
        assertThat(Studies.figure(run("risk", lines, flags), "cvar") - usual).isCloseTo(0.75 / 40, within(0.002));
    }

    @Test
    void aRealCrashIsKept() {
        JsonNode result = Studies.run(
                        "historical",
                        "Stocks=" + Checkout.realData("wild/stooq-spx.csv"),
                        "--holdings",
                        holdings(),
                        "--from",
                        "1987-10-16",
                        "--to",
                        "1987-10-19")
                .json();

        assertThat(Studies.figure(result, "result")).isCloseTo(-0.2047, within(1e-3));
    }

    /** The example's first 800 days of its two indices. */
    private static List<String> example() throws IOException {
        return Files.readAllLines(Studies.PRICES).stream()
                .limit(800)
                .map(line -> line.replaceFirst("^([^,]*,[^,]*,[^,]*).*", "$1"))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private Path holdings() {
        return Studies.write(folder, "holdings.csv", "instrument,weight\nStocks,1\n");
    }

    private JsonNode run(String study, List<String> prices, List<Object> more) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of(Files.write(folder.resolve("prices.csv"), prices)));
        arguments.addAll(more);
        arguments.addAll(
                switch (study) {
                    case "risk" -> List.of("--holdings", holdings(), "--paths", 1000);
                    case "dominance" -> List.of("--resamples", 10);
                    default -> List.of("--funds", "Stocks");
                });
        return Studies.run(study, arguments.toArray()).json();
    }
}
