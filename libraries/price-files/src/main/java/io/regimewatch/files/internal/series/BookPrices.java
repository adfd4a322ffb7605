package io.regimewatch.files.internal.series;

import io.regimewatch.files.UnreadableFileException;
import io.regimewatch.files.internal.cells.Grid;
import io.regimewatch.files.internal.cells.Origin;
import io.regimewatch.files.internal.cells.Text;
import io.regimewatch.files.internal.layout.NoPricesException;
import io.regimewatch.files.internal.layout.ReadLog;
import io.regimewatch.files.internal.layout.Reading;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Chooses among the sheets of a workbook: the one with the most daily prices, unless the user says otherwise. */
public final class BookPrices {
    private BookPrices() {}

    private record Attempt(Grid sheet, List<Quotes> quotes, ReadLog log, long dailySteps) {
        String name() {
            return Text.quoted(sheet.origin().sheet());
        }
    }

    public static List<Quotes> read(List<Grid> sheets, Reading reading) {
        String file = sheets.get(0).origin().file();
        if (sheets.size() == 1) {
            return TablePrices.read(sheets.get(0), reading);
        }
        boolean all = reading.options().sheet() != null;
        List<Attempt> attempts = new ArrayList<>();
        List<Grid> ofPayouts = new ArrayList<>();
        Map<Origin, UnreadableFileException> refusals = new HashMap<>();
        for (Grid sheet : sheets) {
            ReadLog log = new ReadLog();
            try {
                List<Quotes> quotes = TablePrices.read(sheet, new Reading(reading.options(), reading.alone(), log));
                attempts.add(new Attempt(
                        sheet,
                        quotes,
                        log,
                        quotes.stream()
                                .mapToLong(one -> Spacing.dailySteps(one.days()))
                                .max()
                                .orElse(0)));
            } catch (NoPricesException somethingElse) {
                if (somethingElse.holdsPayouts()) {
                    ofPayouts.add(sheet);
                }
                if (all) {
                    reading.log().note(somethingElse.getMessage() + ".");
                }
            } catch (UnreadableFileException refusal) {
                refusals.put(sheet.origin(), refusal);
            }
        }
        Optional<Attempt> best = attempts.stream().max(Comparator.comparingLong(Attempt::dailySteps));
        // A sheet that needs a flag may be the very one that was meant.
        for (Grid sheet : sheets) {
            UnreadableFileException refusal = refusals.get(sheet.origin());
            if (refusal != null
                    && (all
                            || best.isEmpty()
                            || sheet.rows().size() > best.get().sheet().rows().size())) {
                throw refusal;
            }
        }
        if (best.isEmpty()
                || (!all
                        && best.get().dailySteps() == 0
                        && best.get().quotes().get(0).size() > 1)) {
            throw new NoPricesException(
                    file,
                    "not on any of its sheets ("
                            + Text.listed(sheets.stream()
                                    .map(sheet -> sheet.origin().sheet())
                                    .toList()) + "); --sheet reads one all the same, or tells why not");
        }
        List<Quotes> quotes = choose(file, attempts, best.get(), reading);
        ofPayouts.forEach(sheet -> TablePrices.remarkPayoutsApart(sheet.place(), quotes, reading));
        return quotes;
    }

    private static List<Quotes> choose(String file, List<Attempt> attempts, Attempt best, Reading reading) {
        boolean all = reading.options().sheet() != null;
        List<Attempt> chosen = all ? attempts : List.of(best);
        List<String> others = attempts.stream()
                .filter(attempt -> !all && !attempt.name().equals(best.name()))
                .map(Attempt::name)
                .toList();
        reading.log()
                .note(file + ": read the " + (chosen.size() > 1 ? "sheets " : "sheet ")
                        + Text.listed(chosen.stream().map(Attempt::name).toList())
                        + (others.isEmpty()
                                ? "."
                                : ", which has the most daily prices, and not " + Text.listed(others)
                                        + "; --sheet picks another, or all."));
        chosen.forEach(attempt -> reading.log().addAll(attempt.log()));
        return chosen.stream().flatMap(attempt -> attempt.quotes().stream()).toList();
    }
}
