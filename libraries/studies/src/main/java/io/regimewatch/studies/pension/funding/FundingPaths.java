package io.regimewatch.studies.pension.funding;

import io.regimewatch.model.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;

/** A plan's liabilities and cash flows, and the markets' returns, along simulated years. Every policy meets the same paths. */
public final class FundingPaths {
    public static final int LEAST_PATHS = 100;

    /** Bounds the memory: each year of each path keeps five numbers. */
    public static final long MOST_PATH_YEARS = 2_500_000;

    private final Valuation today;
    private final double assets;

    // Each is by year and path. The liability is at the year's end, and the cash flows at its start.
    private final double[][] liability;
    private final double[][] payroll;
    private final double[][] pensions;
    private final double[][] bonds;
    private final double[][] stocks;

    FundingPaths(Plan plan, Actuary actuary, int paths, int years, Supplier<List<Year>> economy) {
        today = actuary.along(List.of()).get(0);
        assets = plan.funded() * today.liability();
        liability = new double[years][paths];
        payroll = new double[years][paths];
        pensions = new double[years][paths];
        bonds = new double[years][paths];
        stocks = new double[years][paths];
        for (int path = 0; path < paths; path++) {
            List<Year> drawn = economy.get();
            List<Valuation> books = actuary.along(drawn);
            for (int year = 0; year < years; year++) {
                liability[year][path] = books.get(year + 1).liability();
                payroll[year][path] = books.get(year).payroll();
                pensions[year][path] = books.get(year).pensions();
                bonds[year][path] = drawn.get(year).bonds();
                stocks[year][path] = drawn.get(year).stocks();
            }
        }
    }

    /**
     * Runs a plan through a residual bootstrap of a stable model.
     *
     * @param assumedInflation what each valuation takes for the years after it
     */
    public static FundingPaths of(
            Plan plan,
            Autoregression model,
            double assumedInflation,
            int paths,
            int years,
            UniformRandomProvider random) {
        if (years < 1 || years > plan.lastPayment()) {
            throw new InputException("the plan's last pension is paid in year " + plan.lastPayment()
                    + ", so it has no funding to test in year " + years);
        }
        if (paths < LEAST_PATHS || (long) paths * years > MOST_PATH_YEARS) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%,d paths of %d years cannot be run: it takes at least %d paths, and at most %,d paths times years",
                    paths,
                    years,
                    LEAST_PATHS,
                    MOST_PATH_YEARS));
        }
        model.refuseUnstable();
        return new FundingPaths(
                plan,
                new Actuary(plan, model.history(), assumedInflation),
                paths,
                years,
                () -> model.simulate(years, random));
    }

    public Valuation today() {
        return today;
    }

    /**
     * What a function makes of the plan's position at the end of each year, from the first on. The assets are
     * rebalanced yearly to a share in stocks. Should they run out, the debt grows as they would have.
     */
    public <T> List<T> eachYear(double equityShare, Function<Position, T> summary) {
        if (!(equityShare >= 0 && equityShare <= 1)) {
            throw new InputException("the equity share must be from 0 to 1, not " + equityShare);
        }
        double[] base = new double[liability[0].length];
        double[] perRate = new double[base.length];
        Arrays.fill(base, assets);
        List<T> summaries = new ArrayList<>();
        for (int year = 0; year < liability.length; year++) {
            for (int path = 0; path < base.length; path++) {
                double growth = 1 + equityShare * stocks[year][path] + (1 - equityShare) * bonds[year][path];
                base[path] = (base[path] - pensions[year][path]) * growth;
                perRate[path] = (perRate[path] + payroll[year][path]) * growth;
            }
            summaries.add(summary.apply(new Position(year + 1, liability[year], base.clone(), perRate.clone())));
        }
        return List.copyOf(summaries);
    }
}
