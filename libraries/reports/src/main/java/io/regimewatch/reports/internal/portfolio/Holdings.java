package io.regimewatch.reports.internal.portfolio;

import io.regimewatch.model.risk.Estimate;
import io.regimewatch.presentation.Figure;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Table;
import io.regimewatch.reports.internal.study.StudyText;
import io.regimewatch.studies.portfolio.Holding;
import io.regimewatch.studies.portfolio.Portfolio;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * A portfolio, and what else its file said.
 *
 * @param value the net value in money; NaN if only weights are known
 * @param proxies the instrument from which to fill a holding, for those that name one
 * @param cash the holdings that have no prices and keep their value
 * @param classified whether the file has a column of classes
 */
public record Holdings(
        Portfolio portfolio, double value, Map<String, String> proxies, List<String> cash, boolean classified) {
    /** All of one's money in one instrument. */
    static Holdings only(String instrument) {
        return new Holdings(
                new Portfolio(List.of(new Holding(instrument, instrument, 1))), Double.NaN, Map.of(), List.of(), false);
    }

    public boolean hasValue() {
        return !Double.isNaN(value);
    }

    public Holdings worth(double total) {
        return new Holdings(portfolio, total, proxies, cash, classified);
    }

    /** The holdings that have prices. */
    List<String> priced() {
        return portfolio.instruments().stream()
                .filter(name -> !cash.contains(name))
                .toList();
    }

    /** Adds a column of money, which people see only if the portfolio has a value. */
    <T> Table.Builder<T> amount(Table.Builder<T> table, String key, String label, ToDoubleFunction<T> share) {
        table.decimal(key, label, StudyText.moneyDigits(value), row -> value * share.applyAsDouble(row));
        return hasValue() ? table : table.dataOnly();
    }

    /** A share of the portfolio with its error, and then, if it has a value, the same in money. */
    List<Figure> figures(String key, String label, Estimate share, String remark) {
        String error = share.error() > 0 ? "± " + Numbers.percent(share.error(), 2) + ", " : "";
        Figure percent = Figure.percent(key, label, 2, share.value()).remark(error + remark);
        return hasValue()
                ? List.of(
                        percent,
                        Figure.decimal(
                                        key + "Amount",
                                        label + " in money",
                                        StudyText.moneyDigits(value),
                                        value * share.value())
                                .remark("of " + Numbers.decimal(value, StudyText.moneyDigits(value))))
                : List.of(percent);
    }

    /** A class as some holdings spell it, whatever its case and spaces. */
    public static String spelling(String assetClass, Collection<Holding> holdings) {
        return holdings.stream()
                .map(Holding::assetClass)
                .filter(known -> key(known).equals(key(assetClass)))
                .findFirst()
                .orElse(assetClass);
    }

    private static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s\\p{Z}\\p{Cf}]", "");
    }
}
