package io.regimewatch.schemas;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One trading day, as it could be known at its close. Returns are log returns since the trading day before.
 *
 * @param market the market's name
 * @param date the trading day
 * @param revision 0 at first; higher each time that a late or corrected price changes the day
 * @param regime 1 calm, 2 stock crisis, 3 bond crisis, 4 joint crisis
 * @param stockCrisisProbability the chance that stocks are in crisis, given the prices up to this day
 * @param bondCrisisProbability the same for bonds
 * @param k the stress level: at 4, things get worse four times as often as before
 * @param warmUp whether the day was labelled afterwards, by the first fit
 * @param stress the stress level with the estimates behind it
 * @param stockReturn the stock index's log return
 * @param bondReturn the bond index's log return
 * @param fundReturns the funds that have a price on this day and had one before
 * @param stockSignal whether a stock crisis is confirmed, and how intense the day is; absent on a day that release 0.1.0
 *     wrote
 * @param bondSignal the same for bonds
 */
public record MarketDay(
        String market,
        LocalDate date,
        int revision,
        int regime,
        double stockCrisisProbability,
        double bondCrisisProbability,
        double k,
        boolean warmUp,
        StressLevel stress,
        double stockReturn,
        double bondReturn,
        List<FundReturn> fundReturns,
        @Nullable IndexSignal stockSignal,
        @Nullable IndexSignal bondSignal)
        implements Event {

    public MarketDay {
        fundReturns = List.copyOf(fundReturns);
    }

    /** A day without signals. */
    public MarketDay(
            String market,
            LocalDate date,
            int revision,
            int regime,
            double stockCrisisProbability,
            double bondCrisisProbability,
            double k,
            boolean warmUp,
            StressLevel stress,
            double stockReturn,
            double bondReturn,
            List<FundReturn> fundReturns) {
        this(
                market,
                date,
                revision,
                regime,
                stockCrisisProbability,
                bondCrisisProbability,
                k,
                warmUp,
                stress,
                stockReturn,
                bondReturn,
                fundReturns,
                null,
                null);
    }

    /** This day under another revision. */
    public MarketDay withRevision(int other) {
        return with(other, fundReturns);
    }

    /** This day with other funds' returns. */
    public MarketDay withFundReturns(List<FundReturn> other) {
        return with(revision, other);
    }

    private MarketDay with(int revision, List<FundReturn> fundReturns) {
        return new MarketDay(
                market,
                date,
                revision,
                regime,
                stockCrisisProbability,
                bondCrisisProbability,
                k,
                warmUp,
                stress,
                stockReturn,
                bondReturn,
                fundReturns,
                stockSignal,
                bondSignal);
    }

    @Override
    public String key() {
        return Keys.of(market, date);
    }

    /**
     * A hash of all that a simulation takes from this day. A request's {@link ScenarioRequest#daysDigest} is the
     * wrapping sum of these, so the function is part of the stored format and never changes.
     */
    public long fingerprint() {
        long hash = mix(mix(0, date.toEpochDay()), regime);
        hash = mix(mix(hash, bits(stockReturn)), bits(bondReturn));
        for (FundReturn fund : fundReturns) {
            hash = mix(mix(hash, fund.fund().hashCode()), bits(fund.logReturn()));
        }
        return hash;
    }

    // Adding zero turns −0.0 into 0.0, which some JSON writers cannot tell apart.
    private static long bits(double value) {
        return Double.doubleToLongBits(value + 0.0);
    }

    private static long mix(long hash, long value) {
        long mixed = (hash ^ value) * 0x9E3779B97F4A7C15L;
        return mixed ^ (mixed >>> 29);
    }

    /**
     * One fund's move since its last price.
     *
     * @param fund the fund's name
     * @param logReturn the natural log of the day's price over the last one
     * @param days the market days that the move spans: more than 1 after the fund's own holiday or a suspension. An
     *     event without the field means 1.
     */
    public record FundReturn(String fund, double logReturn, int days) {
        public FundReturn {
            days = Math.max(1, days);
        }

        /** A move over one day. */
        public FundReturn(String fund, double logReturn) {
            this(fund, logReturn, 1);
        }
    }
}
