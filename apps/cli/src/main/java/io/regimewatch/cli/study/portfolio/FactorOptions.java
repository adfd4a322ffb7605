package io.regimewatch.cli.study.portfolio;

import io.regimewatch.cli.input.Typed;
import io.regimewatch.cli.internal.study.StudyData;
import io.regimewatch.model.InputException;
import io.regimewatch.reports.internal.portfolio.Estimation;
import io.regimewatch.reports.internal.study.StudyInput;
import io.regimewatch.studies.portfolio.FactorModel;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The factors of a study, and the history from which it estimates. */
final class FactorOptions {
    @Option(
            names = "--factors",
            paramLabel = "NAME",
            split = ",",
            description = "The instruments that are the risk factors (default: the market's indices, if one is given).")
    private @Nullable List<String> factors;

    @Option(
            names = "--from",
            paramLabel = "DATE",
            converter = Typed.Day.class,
            description = "Estimate from the prices since this date (default: all).")
    private @Nullable LocalDate from;

    /** The factors that were named, or else the market's indices; none if there is no market either. */
    Estimation estimation(StudyData data, StudyInput input) {
        if (factors != null && factors.size() > FactorModel.MOST_FACTORS) {
            throw new InputException(
                    "--factors names " + factors.size() + " instruments; the limit is " + FactorModel.MOST_FACTORS);
        }
        return new Estimation(factors == null ? input.indices() : data.names(factors), from);
    }
}
