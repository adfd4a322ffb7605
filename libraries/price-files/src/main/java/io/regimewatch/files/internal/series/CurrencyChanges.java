package io.regimewatch.files.internal.series;

import io.regimewatch.files.CurrencyChange;
import io.regimewatch.files.Remark;
import io.regimewatch.files.internal.cells.Currencies;
import io.regimewatch.files.internal.layout.ReadLog;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows the currency of one instrument's prices, oldest first, and tells where it changes. */
final class CurrencyChanges {

    /** So many usual moves make a step. */
    private static final double STEP = 4;

    private final String instrument;
    private final List<CurrencyChange> changes = new ArrayList<>();
    private String currency = "";
    private @Nullable Quotes source;

    CurrencyChanges(String instrument) {
        this.instrument = instrument;
    }

    /** Takes the price at a position, which is one of a part's quotes. */
    void follow(Quotes part, int index, double[] prices, int position) {
        String next = part.currency(index);
        if (next.isEmpty()) {
            return;
        }
        // Two files may spell one currency in two ways.
        boolean comparable = part.equals(source) || (Currencies.isCode(next) && Currencies.isCode(currency));
        if (comparable && !next.equals(currency) && (!part.sharesCurrency() || steps(prices, position))) {
            changes.add(new CurrencyChange(instrument, LocalDate.ofEpochDay(part.day(index)), currency, next));
        }
        currency = next;
        source = part;
    }

    /** One currency column for a whole table holds for its funds, and not for an index beside them. */
    private static boolean steps(double[] prices, int position) {
        return UsualMove.at(prices, position) > STEP * UsualMove.before(prices, position);
    }

    List<CurrencyChange> found(ReadLog log) {
        for (CurrencyChange change : changes) {
            log.remark(new Remark(
                    Remark.Kind.CURRENCY_CHANGE,
                    List.of(instrument),
                    change.date(),
                    change.date(),
                    instrument + ": the currency changes from " + change.from() + " to " + change.to() + " on "
                            + change.date(),
                    "the prices are not converted, and a market takes that day's step for no return",
                    "convert the earlier prices to keep that day's return"));
        }
        return changes;
    }
}
