package io.regimewatch.studies.portfolio;

import static java.util.Objects.requireNonNull;

import io.regimewatch.model.InputException;
import io.regimewatch.model.risk.Sample;
import io.regimewatch.model.scenario.FilledReturns;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * An instrument's missing days, {@linkplain FilledReturns filled} from its regression on proxies. The days of a suspension
 * add up to the move between the prices before and after it.
 */
public final class Filling {
    /** The fewest returns of its own from which an instrument's beta is estimated. */
    public static final int FEWEST_OWN_DAYS = 60;

    private static final int COMPARED_DAYS = 504;

    private final String instrument;
    private final List<String> proxies;
    private final double[] own;
    /** The days on which every proxy has a return. No other can be filled. */
    private final int[] days;

    private final FilledReturns fit;

    private Filling(ReturnTable table, String instrument, List<String> proxies, UniformRandomProvider random) {
        this.instrument = instrument;
        this.proxies = List.copyOf(proxies);
        own = table.logReturns(instrument);
        List<double[]> factors = proxies.stream().map(table::logReturns).toList();
        days = IntStream.range(0, table.size())
                .filter(day -> ReturnTable.allKnown(factors, day))
                .toArray();
        long shared = Arrays.stream(on(own)).filter(Double::isFinite).count();
        if (shared < FEWEST_OWN_DAYS) {
            throw new InputException("\"%s\" has %s daily returns in common with %s; filling its history needs %s"
                    .formatted(instrument, shared, Names.listed(proxies), FEWEST_OWN_DAYS));
        }
        fit = FilledReturns.of(on(own), factors.stream().map(this::on).toList(), random);
    }

    public static Filling of(ReturnTable table, String instrument, List<String> proxies, UniformRandomProvider random) {
        return new Filling(table, instrument, proxies, random);
    }

    /** The candidate most correlated with an instrument over their last two years in common, if any has enough days. */
    public static Optional<PriceHistory> closestProxy(PriceHistory young, List<PriceHistory> candidates) {
        PriceHistory best = null;
        double highest = -1;
        for (PriceHistory candidate : candidates) {
            double closeness = closeness(young, candidate);
            if (closeness > highest) {
                highest = closeness;
                best = candidate;
            }
        }
        return Optional.ofNullable(best);
    }

    public String instrument() {
        return instrument;
    }

    public List<String> proxies() {
        return proxies;
    }

    public FilledReturns fit() {
        return fit;
    }

    /** The table with resampled residuals on the filled days, so that they are as restless as the instrument's own. */
    public ReturnTable drawnInto(ReturnTable table) {
        return table.with(instrument, table.bridged(instrument, merged(fit.returns())));
    }

    /** The table with the fit's best guess on the filled days. */
    public ReturnTable expectedInto(ReturnTable table) {
        return table.with(instrument, table.bridged(instrument, merged(fit.expectedReturns())));
    }

    /**
     * The standard error of the best guess for the sum of m filled days: s·√(m + m²/n), for the residuals and for the
     * intercept that n own days gave. It takes the betas as known.
     */
    public double errorOver(int filledDays) {
        double sd = Sample.of(Arrays.stream(on(own)).filter(Double::isFinite).toArray())
                .sd();
        double residual = sd * Math.sqrt(1 - fit.rSquared());
        return residual * Math.sqrt(filledDays * (1 + (double) filledDays / fit.ownDays()));
    }

    private double[] merged(double[] filled) {
        double[] returns = own.clone();
        for (int i = 0; i < days.length; i++) {
            returns[days[i]] = filled[i];
        }
        return returns;
    }

    private double[] on(double[] series) {
        return Arrays.stream(days).mapToDouble(day -> series[day]).toArray();
    }

    private static double closeness(PriceHistory one, PriceHistory other) {
        List<LocalDate> dates = one.prices().descendingKeySet().stream()
                .filter(other.prices()::containsKey)
                .limit(COMPARED_DAYS)
                .toList();
        return dates.size() <= FEWEST_OWN_DAYS
                ? -1
                : Math.abs(returns(one, dates).correlation(returns(other, dates)));
    }

    private static Sample returns(PriceHistory history, List<LocalDate> dates) {
        double[] logs = dates.stream()
                .mapToDouble(date -> Math.log(requireNonNull(history.prices().get(date))))
                .toArray();
        return Sample.of(IntStream.range(1, logs.length)
                .mapToDouble(i -> logs[i] - logs[i - 1])
                .toArray());
    }
}
