package io.regimewatch.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Chooses among the sheets of a workbook: the one with the most daily prices, unless the user says otherwise. */
final class BookPrices {
    private BookPrices() {}

    private record Attempt(Grid sheet, List<Quotes> quotes, Findings findings, long dailySteps) {
        String name() {
            return Names.quoted(sheet.origin().sheet());
        }
    }

    static List<Quotes> read(List<Grid> sheets, Reading reading) {
        String file = sheets.get(0).origin().file();
        if (sheets.size() == 1) {
            return TablePrices.read(sheets.get(0), reading);
        }
        boolean all = reading.options().sheet() != null;
        List<Attempt> attempts = new ArrayList<>();
        Map<Origin, UnreadableFileException> refusals = new HashMap<>();
        for (Grid sheet : sheets) {
            Findings findings = new Findings();
            try {
                List<Quotes> quotes =
                        TablePrices.read(sheet, new Reading(reading.options(), reading.alone(), findings));
                attempts.add(new Attempt(
                        sheet,
                        quotes,
                        findings,
                        quotes.stream()
                                .mapToLong(one -> Spacing.dailySteps(one.days()))
                                .max()
                                .orElse(0)));
            } catch (NoPricesException somethingElse) {
                if (all) {
                    reading.findings().note(somethingElse.getMessage() + ".");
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
                            + Names.listed(sheets.stream()
                                    .map(sheet -> sheet.origin().sheet())
                                    .toList()) + "); --sheet reads one all the same, or tells why not");
        }
        List<Attempt> chosen = all ? attempts : List.of(best.get());
        List<String> others = attempts.stream()
                .filter(attempt -> !all && !attempt.name().equals(best.get().name()))
                .map(Attempt::name)
                .toList();
        reading.findings()
                .note(file + ": read the " + (chosen.size() > 1 ? "sheets " : "sheet ")
                        + Names.listed(chosen.stream().map(Attempt::name).toList())
                        + (others.isEmpty()
                                ? "."
                                : ", which has the most daily prices, and not " + Names.listed(others)
                                        + "; --sheet picks another, or all."));
        chosen.forEach(attempt -> reading.findings().addAll(attempt.findings()));
        return chosen.stream().flatMap(attempt -> attempt.quotes().stream()).toList();
    }
}
