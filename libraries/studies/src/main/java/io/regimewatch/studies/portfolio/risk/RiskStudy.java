package io.regimewatch.studies.portfolio.risk;

import static java.util.Objects.requireNonNull;

import io.regimewatch.model.risk.Sample;
import io.regimewatch.studies.portfolio.DayWeights;
import io.regimewatch.studies.portfolio.FactorModel;
import io.regimewatch.studies.portfolio.Portfolio;
import io.regimewatch.studies.portfolio.ReturnMoments;
import io.regimewatch.studies.portfolio.ReturnTable;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** A portfolio's risk by every method, over all of a history or given today's regime. */
public final class RiskStudy {
    private final Portfolio portfolio;
    private final ReturnTable history;
    private final List<String> factors;
    private final RiskSettings settings;

    private RiskStudy(Portfolio portfolio, ReturnTable history, List<String> factors, RiskSettings settings) {
        this.portfolio = portfolio;
        this.history = history;
        this.factors = List.copyOf(factors);
        this.settings = settings;
    }

    /**
     * The study of a history in which every holding and factor has a return on every day.
     *
     * @param factors may be empty, for no factor model
     */
    public static RiskStudy of(Portfolio portfolio, ReturnTable history, List<String> factors, RiskSettings settings) {
        settings.requireAffordable(portfolio.holdings().size());
        return new RiskStudy(portfolio, history, factors, settings);
    }

    /**
     * The risk by each method.
     *
     * @param byMethod it lacks the {@linkplain #filtered filtered} method, and the historical one where history holds no loss as rare as the level
     * @param returns the returns over the horizon behind the historical method, or else the Student-t draws
     * @param days the effective number of days behind the figures
     */
    public record Result(
            Map<RiskMethod, TailRisk> byMethod,
            Contributions contributions,
            @Nullable FactorModel model,
            Sample returns,
            double days) {}

    /** The risk with every day counting alike. The historical method takes overlapping runs of days. */
    public Result overall(UniformRandomProvider random) {
        double[] runs = portfolio.returnsOver(settings.horizon(), history);
        Result fitted = fitted(DayWeights.equal(history.size()), random);
        if (!reachesTail(runs.length)) {
            return fitted;
        }
        Sample sample = Sample.of(runs);
        // Runs of h days overlap, and tell about as much as one in h of them would.
        return with(fitted, sample, TailRisk.of(sample, settings.level()).errorsTimes(Math.sqrt(settings.horizon())));
    }

    /** The risk with each day counting by its chance under an outlook. The historical method resamples along its chain. */
    public Result given(RegimeOutlook outlook, UniformRandomProvider random) {
        Result fitted = fitted(outlook.weights(settings.horizon()), random);
        if (!reachesTail(fitted.days())) {
            return fitted;
        }
        Sample sample = outlook.resample(portfolio, history, settings, random);
        // However many paths there are, one day's tail is known only from history's days; a long sum's is near normal.
        double shortness = Math.sqrt(1 + settings.paths() / (fitted.days() * settings.horizon()));
        TailRisk normal = requireNonNull(fitted.byMethod().get(RiskMethod.DELTA_NORMAL));
        return with(
                fitted,
                sample,
                TailRisk.of(sample, settings.level()).errorsTimes(shortness).errorsWith(normal, Math::max));
    }

    /** The risk by the {@linkplain RiskMethod#FILTERED filtered method}; empty if history is under two years, or too short for the level. */
    public Optional<TailRisk> filtered(UniformRandomProvider random) {
        return FilteredSimulation.of(portfolio.returnsOver(1, history), settings, random);
    }

    private boolean reachesTail(double observations) {
        return observations * (1 - settings.level()) >= 1 - 1e-9;
    }

    private Result fitted(DayWeights weights, UniformRandomProvider random) {
        List<String> held = portfolio.instruments();
        ReturnMoments moments = ReturnMoments.of(
                Stream.concat(held.stream(), factors.stream()).toList(), history::simpleReturns, weights);
        NormalTail tail = NormalTail.of(settings.level(), settings.horizon());
        double[] daily = portfolio.returnsOver(1, history);
        double variance = weights.centralMoment(daily, 2);
        double kurtosis = variance * variance > 0 ? weights.centralMoment(daily, 4) / (variance * variance) : 3;
        Function<Contributions, TailRisk> estimate = split -> tail.estimated(
                weights.mean(daily), split.total().sd() / Math.sqrt(settings.horizon()), kurtosis, moments.days());

        Map<RiskMethod, TailRisk> risks = new EnumMap<>(RiskMethod.class);
        Contributions contributions = Contributions.of(portfolio, moments, tail);
        TailRisk normal = estimate.apply(contributions);
        risks.put(RiskMethod.DELTA_NORMAL, normal);
        FactorModel model = null;
        if (!factors.isEmpty()) {
            model = FactorModel.of(portfolio, factors, moments);
            contributions = Contributions.of(model, tail);
            risks.put(RiskMethod.FACTOR_MODEL, estimate.apply(contributions));
        }
        // The draws rest on the same estimated moments, and so carry that error beside their own.
        MonteCarlo draws =
                MonteCarlo.of(portfolio, ReturnMoments.of(held, history::logReturns, weights), settings, random);
        risks.put(
                RiskMethod.MONTE_CARLO_NORMAL,
                TailRisk.of(draws.normal(), settings.level()).errorsWith(normal, Math::hypot));
        risks.put(
                RiskMethod.MONTE_CARLO_STUDENT,
                TailRisk.of(draws.student(), settings.level()).errorsWith(normal, Math::hypot));
        return new Result(Collections.unmodifiableMap(risks), contributions, model, draws.student(), moments.days());
    }

    private static Result with(Result fitted, Sample returns, TailRisk historical) {
        Map<RiskMethod, TailRisk> risks = new EnumMap<>(fitted.byMethod());
        risks.put(RiskMethod.HISTORICAL, historical);
        return new Result(
                Collections.unmodifiableMap(risks), fitted.contributions(), fitted.model(), returns, fitted.days());
    }
}
