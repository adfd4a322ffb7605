package io.regimewatch.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.regimewatch.files.internal.cells.DateText;
import io.regimewatch.files.internal.cells.Field;
import io.regimewatch.files.internal.cells.NumberText;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded and bounded by a number of rounds, which {@code -Dfuzz.rounds} raises and {@code -Dfuzz.seed} varies. */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 600);
    private static final List<String> PIECES = List.of(
            "0",
            "1",
            "12",
            "31",
            "123",
            "2024",
            "99999999999",
            ".",
            ",",
            ";",
            "-",
            "/",
            ":",
            " ",
            "\t",
            "\n",
            "\r",
            "\"",
            "'",
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            "<",
            ">",
            "%",
            "$",
            "€",
            "e",
            "E",
            "T",
            "Z",
            "+",
            "#",
            "=",
            "|",
            "Jan",
            "mar",
            "PM",
            "Date",
            "Close",
            "NAV",
            "Ticker",
            "Total",
            "N/A",
            "2024-01-12",
            "16:00",
            "年",
            "٣",
            "\u00A0",
            "\uFEFF",
            "\uD83D",
            "\0");

    private final Random random = new Random(Long.getLong("fuzz.seed", 1));

    @TempDir
    Path folder;

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String noise(int most) {
        return Stream.generate(() -> any(PIECES))
                .limit(random.nextInt(most + 1))
                .collect(Collectors.joining());
    }

    @Test
    void cellParsersRefuseOrGiveSoundValues() {
        for (int round = 0; round < 20 * ROUNDS; round++) {
            String text = noise(9);
            NumberText number = NumberText.parse(text);
            DateText date = DateText.parse(text);
            assertThat(number == null || Double.isFinite(number.roughly()))
                    .as("%s", text)
                    .isTrue();
            assertThat(number != null && NumberText.isMissing(text))
                    .as("%s", text)
                    .isFalse();
            assertThat(date == null
                            || Arrays.stream(DateOrder.values())
                                    .mapToInt(date::in)
                                    .anyMatch(day -> Math.abs((long) day) < 140_000))
                    .as("%s", text)
                    .isTrue();
            assertThat(Field.compound(text)
                            .map(parts -> text.contains(parts.name()))
                            .orElse(true))
                    .as("%s", text)
                    .isTrue();
        }
    }

    @Test
    void everyNumberIsTheNearestDouble() {
        for (int round = 0; round < 20 * ROUNDS; round++) {
            String text = BigDecimal.valueOf(random.nextLong() >>> (1 + random.nextInt(63)), random.nextInt(16))
                    .toPlainString();
            assertThat(NumberText.parse(text).withPoint()).isEqualTo(Double.parseDouble(text));
            assertThat(NumberText.parse(text.replace('.', ',')).withComma()).isEqualTo(Double.parseDouble(text));
        }
    }

    @Test
    void damagedFilesAreRefusedOrGiveSoundPrices() throws IOException {
        List<String> seeds = Stream.concat(SampleFiles.cases("two-funds.txt"), SampleFiles.cases("one-fund.txt"))
                .map(Named::getPayload)
                .toList();
        int read = 0;
        for (int round = 0; round < ROUNDS; round++) {
            StringBuilder text = new StringBuilder(any(seeds)).append(random.nextInt(5) == 0 ? any(seeds) : "");
            for (int edits = 1 + random.nextInt(5); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(at, Math.min(text.length(), at + random.nextInt(any(List.of(1, 3, 30)))), noise(2));
            }
            Path file = new SampleFiles(folder).write("fuzz.csv", text.toString());
            ReadOptions options = random.nextInt(4) > 0
                    ? ReadOptions.DEFAULT
                    : SampleFiles.options(
                            any(List.of("date-column", "price-column", "instrument-column", "sheet")),
                            any(List.of("1", "2", "3", "9", "Date", "Close", "all")));
            read += survives(
                    text,
                    () -> PriceReader.read(List.of(PriceSource.of(file)), options)
                            .series()
                            .forEach(series -> {
                                assertThat(series.dates())
                                        .isNotEmpty()
                                        .isSorted()
                                        .doesNotHaveDuplicates();
                                assertThat(Arrays.stream(series.prices()))
                                        .allMatch(price -> price > 0 && Double.isFinite(price));
                            }));
            survives(
                    text,
                    () -> assertThat(MatrixFile.read(file, 2, options, note -> {}))
                            .hasDimensions(2, 2));
            survives(
                    text,
                    () -> assertThat(SmallTable.read(file, List.of("stocks"), options, note -> {})
                                    .get("stocks")
                                    .number(0))
                            .isFinite());
        }
        assertThat(read).as("most damage leaves something to read").isGreaterThan(ROUNDS / 3);
    }

    private static int survives(CharSequence text, Runnable reading) {
        try {
            reading.run();
            return 1;
        } catch (UnreadableFileException refusal) {
            assertThat(refusal).hasMessageContaining("fuzz.csv");
            return 0;
        } catch (RuntimeException crash) {
            throw new AssertionError("crashed on:\n" + text, crash);
        }
    }

    /** The JDK's locale data writes the files, so the spellings are not the reader's own. */
    @Test
    void whatAnyLocaleWritesInAnyOrderIsReadBack() {
        for (String tag :
                "en-US en-GB en-IN en-ZA de-DE de-CH de-AT fr-FR fr-CA es-ES it-IT pt-BR nl-NL sv-SE da-DK nb-NO fi-FI pl-PL cs-CZ hu-HU ro-RO tr-TR el-GR ru-RU uk-UA lt-LT ja-JP zh-CN ko-KR"
                        .split(" ")) {
            Locale locale = Locale.forLanguageTag(tag);
            for (FormatStyle style : List.of(FormatStyle.SHORT, FormatStyle.MEDIUM, FormatStyle.LONG)) {
                DateTimeFormatter dates =
                        DateTimeFormatter.ofLocalizedDate(style).withLocale(locale);
                DecimalFormat numbers = new DecimalFormat("#,##0.00", DecimalFormatSymbols.getInstance(locale));
                LocalDate start = LocalDate.of(1995 + random.nextInt(28), 1, 1);
                List<LocalDate> days = start.datesUntil(start.plusYears(1))
                        .filter(day -> day.getDayOfMonth() % 5 < 2)
                        .toList();
                double[] prices = random.ints(days.size(), 1, 200_000_000)
                        .mapToDouble(cents -> cents / 100.0)
                        .toArray();
                String separator = any(List.of(",", ";", "\t", "|"));
                List<String> lines = new ArrayList<>();
                for (int i = 0; i < prices.length; i++) {
                    lines.add(
                            '"' + dates.format(days.get(i)) + '"' + separator + '"' + numbers.format(prices[i]) + '"');
                }
                Collections.shuffle(lines, random);
                PriceSet read = new SampleFiles(folder)
                        .read("Date" + separator + "A\n" + String.join(any(List.of("\n", "\r\n", "\r")), lines));
                assertThat(read.problems()).as(tag + " " + style).isEmpty();
                assertThat(read.get("A").dates()).as(tag + " " + style).isEqualTo(days);
                assertThat(read.get("A").prices()).as(tag + " " + style).containsExactly(prices);
            }
        }
    }
}
