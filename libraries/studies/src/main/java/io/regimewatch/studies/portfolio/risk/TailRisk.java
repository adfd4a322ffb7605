package io.regimewatch.studies.portfolio.risk;

import static java.util.Objects.requireNonNull;

import io.regimewatch.model.risk.Estimate;
import io.regimewatch.model.risk.Sample;
import io.regimewatch.model.risk.SampleStatistics;
import io.regimewatch.model.risk.Statistic;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;

/** VaR and CVaR as shares of the portfolio's value, with standard errors. A loss is positive. */
public record TailRisk(Estimate valueAtRisk, Estimate conditional) {
    /** The figures of a sample of returns, with the errors of independent draws. */
    static TailRisk of(Sample returns, double level) {
        Map<Statistic, Estimate> estimates = SampleStatistics.of(returns, level).estimates();
        return new TailRisk(
                requireNonNull(estimates.get(Statistic.VALUE_AT_RISK)),
                requireNonNull(estimates.get(Statistic.CONDITIONAL_VALUE_AT_RISK)));
    }

    TailRisk errorsTimes(double factor) {
        return errorsWith(this, (own, same) -> factor * own);
    }

    /** These figures, each with a function of its own error and the other's. */
    TailRisk errorsWith(TailRisk other, DoubleBinaryOperator error) {
        return new TailRisk(
                new Estimate(valueAtRisk.value(), error.applyAsDouble(valueAtRisk.error(), other.valueAtRisk.error())),
                new Estimate(conditional.value(), error.applyAsDouble(conditional.error(), other.conditional.error())));
    }
}
