package io.regimewatch.cli.demo;

import io.regimewatch.model.regime.Regime;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.MarketSettings;
import io.regimewatch.schemas.Price;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/**
 * A synthetic market, generated from a seed: regimes from the chain of Kabašinskas et al. (2024), normal index returns
 * whose moments are near those fitted to US stock and bond funds over 2003 to 2026, and eight life-cycle funds that mix
 * the two. Its history ends calm, and a stock crisis starts three weeks later.
 */
public final class SyntheticMarket {
    public static final String STOCK = "Synthetic stocks";
    public static final String BOND = "Synthetic bonds";

    private static final Law CALM_STOCKS = new Law(0.00094, 0.0070);
    private static final Law CRISIS_STOCKS = new Law(-0.00133, 0.0211);
    private static final Law CALM_BONDS = new Law(0.00019, 0.0019);
    private static final Law CRISIS_BONDS = new Law(-0.00001, 0.0039);
    private static final double TRACKING_ERROR = 0.0003;
    private static final double FIRST_PRICE = 100;

    private static final List<Fund> FUNDS = List.of(
            new Fund("Income", 0.10),
            new Fund("Target 2030", 0.25),
            new Fund("Target 2035", 0.40),
            new Fund("Target 2040", 0.55),
            new Fund("Target 2045", 0.65),
            new Fund("Target 2050", 0.75),
            new Fund("Target 2055", 0.85),
            new Fund("Target 2060", 0.95));

    private record Law(double mean, double sd) {}

    private record Fund(String name, double stockShare) {}

    private final String name;

    private final RegimePath regimes;
    private final NormalizedGaussianSampler normal;
    private final double[] funds = new double[FUNDS.size()];
    private double stock = FIRST_PRICE;
    private double bond = FIRST_PRICE;
    private LocalDate date;

    /** A market whose history is so many weekdays, the first of which is given. The prices depend on the seed alone. */
    public SyntheticMarket(String name, long seed, LocalDate firstDay, int historyDays) {
        UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
        this.name = name;

        this.regimes = new RegimePath(historyDays, RandomSource.XO_RO_SHI_RO_128_PP.create(random.nextLong()));
        this.normal = ZigguratSampler.NormalizedGaussian.of(random);
        this.date = firstDay.minusDays(1);
        Arrays.fill(funds, FIRST_PRICE);
    }

    /** A market whose history ends on the last weekday before a date. */
    public static SyntheticMarket endingBefore(LocalDate date, String name, long seed, int historyDays) {
        return new SyntheticMarket(name, seed, Weekdays.plus(date, -historyDays), historyDays);
    }

    public MarketDefinition definition() {
        List<String> ladder = FUNDS.stream().map(Fund::name).toList();
        return new MarketDefinition(name, STOCK, BOND, ladder, List.of(), true, MarketSettings.defaults());
    }

    /** The prices of the next days, each day's funds before its indices, so that a day is whole when it is computed. */
    public List<Price> nextDays(int count) {
        List<Price> prices = new ArrayList<>();
        for (int day = 0; day < count; day++) {
            Regime regime = regimes.next();
            date = Weekdays.plus(date, 1);
            double stockGrowth = growth(regime.stockCrisis() ? CRISIS_STOCKS : CALM_STOCKS);
            double bondGrowth = growth(regime.bondCrisis() ? CRISIS_BONDS : CALM_BONDS);
            for (int i = 0; i < funds.length; i++) {
                Fund fund = FUNDS.get(i);
                funds[i] *= fund.stockShare * stockGrowth
                        + (1 - fund.stockShare) * bondGrowth
                        + TRACKING_ERROR * normal.sample();
                prices.add(price(fund.name, funds[i]));
            }
            stock *= stockGrowth;
            bond *= bondGrowth;
            prices.add(price(STOCK, stock));
            prices.add(price(BOND, bond));
        }
        return prices;
    }

    private double growth(Law law) {
        return StrictMath.exp(law.mean + law.sd * normal.sample());
    }

    private Price price(String instrument, double value) {
        return new Price(name, instrument, date, Math.rint(value * 1e4) / 1e4, true);
    }
}
