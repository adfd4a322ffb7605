package io.regimewatch.cli.internal.check;

import io.regimewatch.files.PriceSeries;
import io.regimewatch.files.PriceSet;
import io.regimewatch.files.Problem;
import io.regimewatch.files.Remark;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.schemas.Finding;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Turns what the reader doubted or left out into findings. */
final class ReaderFindings {
    private static final int PROBLEMS_SHOWN = 10;

    private ReaderFindings() {}

    /**
     * The findings on the instruments in use.
     *
     * @param known what the prices themselves have shown, so that a gap or a change of unit is not told twice
     */
    static List<Finding> of(PriceSet prices, List<PriceSeries> used, List<Finding> known) {
        List<Finding> findings = new ArrayList<>();
        for (Remark remark : prices.remarks()) {
            List<PriceSeries> about = used.stream()
                    .filter(series -> remark.instruments().isEmpty()
                            || remark.instruments().contains(series.name()))
                    .toList();
            if (remark.kind().isWorthChecking() && !about.isEmpty()) {
                Finding finding = finding(remark, about.get(0));
                if (known.stream().noneMatch(other -> other.kind() == finding.kind() && overlap(other, finding))) {
                    findings.add(finding);
                }
            }
        }
        if (prices.problemCount() > 0) {
            findings.add(problems(prices, used.get(0)));
        }
        return findings;
    }

    private static Finding finding(Remark remark, PriceSeries series) {
        Finding.Kind kind = switch (remark.kind()) {
            case GAP -> Finding.Kind.GAP;
            case NOT_DAILY -> Finding.Kind.CALENDAR;
            case DATES_EARLY, DATES_MOVED -> Finding.Kind.TIME_ZONE;
            case PAYOUTS_REINVESTED, PAYOUTS_IGNORED -> Finding.Kind.PAYOUT;
            case RENAMED -> Finding.Kind.RENAMED;
            case CURRENCY_CHANGE -> Finding.Kind.UNIT_CHANGE;
            case CHOICE, COLUMNS_LEFT_OUT -> Finding.Kind.READING;
        };
        LocalDate date =
                Objects.requireNonNullElse(remark.from(), series.dates().get(0));
        return new Finding(
                kind,
                List.of(Remark.Kind.NOT_DAILY, Remark.Kind.DATES_EARLY, Remark.Kind.PAYOUTS_IGNORED)
                        .contains(remark.kind()),
                series.name(),
                date,
                date.equals(remark.to()) ? null : remark.to(),
                remark.instruments().isEmpty(),
                remark.finding() + ".",
                sentence(remark.action(), "The rest is read as it is."),
                sentence(remark.remedy(), "Nothing needs doing."));
    }

    private static Finding problems(PriceSet prices, PriceSeries first) {
        String shown = prices.problems().stream()
                .limit(PROBLEMS_SHOWN)
                .map(Problem::toString)
                .collect(Collectors.joining("; "));
        return new Finding(
                Finding.Kind.READING,
                false,
                first.name(),
                first.dates().get(0),
                first.dates().get(first.size() - 1),
                true,
                "The files have " + Numbers.count(prices.problemCount(), "problem") + ": " + shown
                        + (prices.problemCount() > PROBLEMS_SHOWN ? "; and more." : "."),
                "Those rows or prices are left out, and the rest is read.",
                "Mend them in the files.");
    }

    private static boolean overlap(Finding one, Finding other) {
        return !one.date().isAfter(Objects.requireNonNullElse(other.lastDate(), other.date()))
                && !other.date().isAfter(Objects.requireNonNullElse(one.lastDate(), one.date()));
    }

    private static String sentence(String clause, String otherwise) {
        return clause.isEmpty() ? otherwise : Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + ".";
    }
}
