package io.regimewatch.cli.study.pension;

import io.regimewatch.model.InputException;
import io.regimewatch.presentation.Provenance;
import io.regimewatch.reports.internal.study.StudyText;
import io.regimewatch.studies.pension.selection.AnnualLaw;
import io.regimewatch.studies.pension.selection.Saver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The saver of {@code study selection}, and what the funds charge. */
final class CareerOptions {
    private static final double MOST_MONEY = 1e15;

    @Option(
            names = "--career",
            paramLabel = "YEARS",
            defaultValue = "40",
            description = "The years until retirement. Default: ${DEFAULT-VALUE}.")
    private int years;

    @Option(
            names = "--salary",
            paramLabel = "AMOUNT",
            defaultValue = "30000",
            description = "Today's salary, a year. Default: ${DEFAULT-VALUE}.")
    private double salary;

    @Option(
            names = "--contribution",
            paramLabel = "RATE",
            defaultValue = "6%",
            converter = RateConverter.class,
            description = "The share of the salary that is saved. Default: ${DEFAULT-VALUE}.")
    private double contribution;

    @Option(
            names = "--savings",
            paramLabel = "AMOUNT",
            description = "The savings at the start. Default: one year's contribution.")
    private @Nullable Double savings;

    @Option(
            names = "--salary-growth",
            paramLabel = "RATE",
            defaultValue = "0.507%",
            converter = RateConverter.Rate.class,
            description = "The salary's mean yearly growth above inflation. Default: ${DEFAULT-VALUE}.")
    private double growth;

    @Option(
            names = "--salary-sd",
            paramLabel = "RATE",
            defaultValue = "6.42%",
            converter = RateConverter.class,
            description = "The SD of that growth. Default: ${DEFAULT-VALUE}.")
    private double sd;

    @Option(
            names = "--salary-skewness",
            paramLabel = "X",
            defaultValue = "-1.79",
            description = "Its skewness. Default: ${DEFAULT-VALUE}.")
    private double skewness;

    @Option(
            names = "--fees",
            paramLabel = "RATE",
            split = ",",
            defaultValue = "0%",
            converter = RateConverter.class,
            description =
                    "A yearly fee on assets, beyond what prices already hold: one for all funds, or one each. Default: ${DEFAULT-VALUE}.")
    private List<Double> fees = new ArrayList<>();

    @Option(
            names = "--switch-cost",
            paramLabel = "RATE",
            defaultValue = "0.1%",
            converter = RateConverter.class,
            description = "The share of the savings that a switch costs. Default: ${DEFAULT-VALUE}.")
    private double switchCost;

    Saver saver() {
        double start = savings == null ? contribution * salary : savings;
        if (!(salary <= MOST_MONEY && start <= MOST_MONEY)) {
            throw new InputException("--salary and --savings must be numbers up to 1e15");
        }
        return new Saver(years, salary, contribution, start, AnnualLaw.withMoments(growth, sd, skewness));
    }

    /** One fee for each fund. */
    List<Double> fees(List<String> funds) {
        if (fees.size() != 1 && fees.size() != funds.size()) {
            throw new InputException(
                    "--fees has " + fees.size() + " rates; give one, or one for each of " + String.join(", ", funds));
        }
        return fees.size() == 1 ? Collections.nCopies(funds.size(), fees.get(0)) : fees;
    }

    double switchCost() {
        return switchCost;
    }

    Provenance describe(Provenance provenance, Saver saver) {
        return provenance
                .setting("career", years)
                .setting("salary", salary)
                .setting("contribution", contribution)
                .setting("savings", saver.savings())
                .setting("salaryGrowth", growth)
                .setting("salarySd", sd)
                .setting("salarySkewness", skewness)
                .setting("fees", StudyText.shares(fees))
                .setting("switchCost", switchCost);
    }
}
