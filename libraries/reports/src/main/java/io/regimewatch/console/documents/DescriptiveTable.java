package io.regimewatch.console.documents;

import io.regimewatch.console.tables.Words;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.model.risk.Drawdowns;
import io.regimewatch.model.risk.Sample;
import io.regimewatch.presentation.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The table {@code descriptive}: each instrument's daily log returns, overall and in each regime. */
final class DescriptiveTable {
    private static final double LEVEL = 0.95;

    private record Row(
            String instrument, @Nullable Regime regime, Sample own, Drawdowns falls, Sample stock, Sample bond) {}

    private DescriptiveTable() {}

    static Table of(MarketView view, List<Regime> regimes) {
        double[] stock = Index.STOCK.returns(view);
        double[] bond = Index.BOND.returns(view);
        List<Row> rows = new ArrayList<>();
        for (String name : view.definition().instruments()) {
            double[] returns = name.equals(view.definition().stock())
                    ? stock
                    : name.equals(view.definition().bond()) ? bond : view.returns(name);
            double[] stockMoves = overSameDays(returns, stock);
            double[] bondMoves = overSameDays(returns, bond);
            BiConsumer<@Nullable Regime, IntPredicate> add = (regime, within) -> {
                int[] days = IntStream.range(0, returns.length)
                        .filter(within)
                        .filter(day -> !Double.isNaN(returns[day]))
                        .toArray();
                if (days.length > 1) {
                    double[] own = on(days, returns);
                    rows.add(new Row(
                            name,
                            regime,
                            Sample.of(own),
                            Drawdowns.of(own),
                            Sample.of(on(days, stockMoves)),
                            Sample.of(on(days, bondMoves))));
                }
            };
            add.accept(null, day -> true);
            Regime.ALL.forEach(regime -> add.accept(regime, day -> regimes.get(day) == regime));
        }
        return Table.of("descriptive", "Daily log returns, overall and by likeliest regime", rows)
                .text("instrument", "Instrument", Row::instrument)
                .integer(
                        "regime",
                        "",
                        row -> row.regime() == null ? null : row.regime().number())
                .dataOnly()
                .text(
                        "within",
                        "Regime",
                        row -> row.regime() == null
                                ? "All days"
                                : Words.regime(row.regime().number()))
                .peopleOnly()
                .asRowHeadings()
                .integer("days", "Days", row -> row.own().size())
                .percent("mean", "Mean", 3, row -> row.own().mean())
                .percent("meanError", "±", 3, row -> row.own().meanEstimate().error())
                .percent("sd", "SD", 2, row -> row.own().sd())
                .percent("minimum", "Min", 1, row -> row.own().minimum())
                .percent("maximum", "Max", 1, row -> row.own().maximum())
                .decimal("skewness", "Skew", 2, row -> row.own().skewness())
                .decimal("kurtosis", "Kurtosis", 1, row -> row.own().kurtosis())
                .percent("var95", "VaR", 2, row -> row.own().valueAtRisk(LEVEL))
                .percent("cvar95", "CVaR", 2, row -> row.own().conditionalValueAtRisk(LEVEL))
                .percent("maxDrawdown", "Worst fall", 1, row -> row.falls().maximum())
                .decimal(
                        "recoveryDays",
                        "Recovery",
                        1,
                        row -> row.falls().averageRecoveryDays().orElse(Double.NaN))
                .explained("Mean trading days from a trough back to the peak.")
                .decimal("stockCorrelation", "With stocks", 2, row -> row.own().correlation(row.stock()))
                .explained("The correlation.")
                .decimal("bondCorrelation", "With bonds", 2, row -> row.own().correlation(row.bond()))
                .note(
                        "VaR and CVaR are at 95%. Within a regime, falls and recoveries are those of its days strung together.")
                .note("A fund's move across days without a price counts as one return, on the day of its next price.")
                .build();
    }

    /** On each day with a return of a fund, an index's move since the fund's last. */
    private static double[] overSameDays(double[] fund, double[] index) {
        double[] moves = index.clone();
        boolean launched = false;
        for (int day = 1; day < moves.length; day++) {
            launched |= !Double.isNaN(fund[day - 1]);
            moves[day] += launched && Double.isNaN(fund[day - 1]) ? moves[day - 1] : 0;
        }
        return moves;
    }

    private static double[] on(int[] days, double[] returns) {
        return Arrays.stream(days).mapToDouble(day -> returns[day]).toArray();
    }
}
