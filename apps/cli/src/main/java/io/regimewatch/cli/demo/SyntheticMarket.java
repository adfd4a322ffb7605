package io.regimewatch.cli.demo;

import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.MarketSettings;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Price;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/** A synthetic market, generated from a seed: two indices, and eight life-cycle funds that mix them. */
public final class SyntheticMarket {
    public static final String STOCK = "Synthetic stocks";
    public static final String BOND = "Synthetic bonds";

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

    private record Fund(String name, double stockShare) {}

    private final String name;

    private final Supplier<IndexMoves> indices;
    private final NormalizedGaussianSampler normal;
    private final double[] funds = new double[FUNDS.size()];
    private double stock = FIRST_PRICE;
    private double bond = FIRST_PRICE;
    private LocalDate date;

    /**
     * A market whose regimes follow the chain of Kabašinskas et al. (2024). Its history is so many weekdays, the first of
     * which is given; it ends calm, and a stock crisis starts three weeks later. The prices depend on the seed alone.
     */
    public SyntheticMarket(String name, long seed, LocalDate firstDay, int historyDays) {
        this(name, seed, firstDay, historyDays, false);
    }

    private SyntheticMarket(String name, long seed, LocalDate firstDay, int historyDays, boolean planned) {
        UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
        UniformRandomProvider own = RandomSource.XO_RO_SHI_RO_128_PP.create(random.nextLong());
        NormalizedGaussianSampler noise = ZigguratSampler.NormalizedGaussian.of(random);
        this.name = name;
        this.normal = noise;
        if (planned) {
            indices = new CrisisCourse(historyDays, own)::next;
        } else {
            RegimePath regimes = new RegimePath(historyDays, own);
            indices = () -> IndexMoves.draw(regimes.next(), noise);
        }
        this.date = firstDay.minusDays(1);
        Arrays.fill(funds, FIRST_PRICE);
    }

    /**
     * A market whose history ends calm on the last weekday before a date. Its next 130 days are a whole crisis:
     * a false alarm, turbulence, a fall that spreads to bonds, and the recovery.
     */
    public static SyntheticMarket endingBefore(LocalDate date, String name, long seed, int historyDays) {
        return new SyntheticMarket(name, seed, Weekdays.plus(date, -historyDays), historyDays, true);
    }

    /** From its first day again, the market whose prices led to a status. One that began on the chain stays on it. */
    public static SyntheticMarket behind(MarketStatus status, long seed, int historyDays) {
        LocalDate firstDay = Weekdays.plus(Objects.requireNonNull(status.date()), -status.tradingDays());
        boolean onChain = new SyntheticMarket(status.market(), seed, firstDay, historyDays)
                .nextDays(status.tradingDays() + 2).stream()
                        .filter(price -> price.instrument().equals(STOCK))
                        .anyMatch(price -> status.lastPrices()
                                .contains(new MarketStatus.LastPrice(STOCK, price.date(), price.price(), false)));
        return new SyntheticMarket(status.market(), seed, firstDay, historyDays, !onChain);
    }

    public MarketDefinition definition() {
        List<String> ladder = FUNDS.stream().map(Fund::name).toList();
        return new MarketDefinition(name, STOCK, BOND, ladder, List.of(), true, MarketSettings.defaults());
    }

    /** The prices of the next days, each day's funds before its indices, so that a day is whole when it is computed. */
    public List<Price> nextDays(int count) {
        List<Price> prices = new ArrayList<>();
        for (int day = 0; day < count; day++) {
            IndexMoves moves = indices.get();
            date = Weekdays.plus(date, 1);
            double stockGrowth = StrictMath.exp(moves.stock());
            double bondGrowth = StrictMath.exp(moves.bond());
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

    private Price price(String instrument, double value) {
        return new Price(name, instrument, date, Math.rint(value * 1e4) / 1e4, true);
    }
}
