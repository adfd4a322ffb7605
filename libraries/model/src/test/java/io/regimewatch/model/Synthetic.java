package io.regimewatch.model;

import io.regimewatch.model.chain.TransitionCounts;
import io.regimewatch.model.chain.TransitionMatrix;
import io.regimewatch.model.market.DayEstimate;
import io.regimewatch.model.market.MarketModel;
import io.regimewatch.model.market.ModelSettings;
import io.regimewatch.model.regime.Regime;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Synthetic regimes and returns. */
public final class Synthetic {
    public static final TransitionMatrix PAPER = TransitionCounts.PUBLISHED.matrix();
    public static final LocalDate FIRST = LocalDate.of(2000, 1, 1);

    private Synthetic() {}

    public static List<Regime> regimes(TransitionMatrix matrix, int days, Random random) {
        List<Regime> path = new ArrayList<>(List.of(Regime.CALM));
        while (path.size() < days) {
            path.add(next(matrix, path.get(path.size() - 1), random));
        }
        return path;
    }

    public static Regime next(TransitionMatrix matrix, Regime from, Random random) {
        double left = random.nextDouble();
        for (Regime to : Regime.ALL) {
            left -= matrix.get(from, to);
            if (left < 0) {
                return to;
            }
        }
        return from;
    }

    public static double[] stocks(List<Regime> regimes, Random random) {
        return regimes.stream()
                .mapToDouble(regime -> regime.stockCrisis()
                        ? -0.001 + 0.021 * random.nextGaussian()
                        : 0.0008 + 0.007 * random.nextGaussian())
                .toArray();
    }

    public static double[] bonds(List<Regime> regimes, Random random) {
        return regimes.stream()
                .mapToDouble(regime -> (regime.bondCrisis() ? 0.004 : 0.0018) * random.nextGaussian())
                .toArray();
    }

    public static List<DayEstimate> run(ModelSettings settings, double[] stock, double[] bond) {
        MarketModel model = MarketModel.start(settings);
        List<DayEstimate> days = new ArrayList<>();
        for (int day = 0; day < stock.length; day++) {
            days.addAll(model.advance(FIRST.plusDays(day), stock[day], bond[day]));
        }
        return days;
    }
}
