package io.regimewatch.cli.study.portfolio;

import io.regimewatch.cli.input.Typed;
import io.regimewatch.cli.internal.study.StudyData;
import io.regimewatch.cli.internal.study.StudyOutput;
import io.regimewatch.model.InputException;
import io.regimewatch.reports.internal.portfolio.Holdings;
import io.regimewatch.reports.internal.portfolio.HypotheticalReport;
import io.regimewatch.reports.internal.study.StudyInput;
import io.regimewatch.studies.portfolio.stress.Shock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code study hypothetical} command. */
@Command(
        name = "hypothetical",
        header = "Shock some factors, and see what the portfolio loses.",
        description =
                "The other factors follow by their covariance, or stay still. Holdings move by their betas; without"
                        + " --factors or a market, each holding is a factor of its own.",
        footer = {
            "%nExample:",
            "  regimewatch study hypothetical examples/synthetic-prices.csv --holdings examples/portfolio/holdings.csv --shock Stocks=-30%%"
        })
public final class HypotheticalCommand implements Runnable {
    @Mixin
    private PortfolioOptions portfolio;

    @Option(
            names = "--shock",
            required = true,
            paramLabel = "NAME=MOVE",
            description = "An instrument and its return, such as Stocks=-30%% or Stocks=-0.3. May be repeated.")
    private List<String> shocks;

    @Option(
            names = "--others",
            paramLabel = "WHAT",
            description = "What the other factors do: follow (default) or still.")
    private Shock.Others others = Shock.Others.FOLLOW;

    @Mixin
    private ShockOptions covariance;

    @Mixin
    private StudyOutput output;

    @Override
    public void run() {
        StudyData data = portfolio.read(output);
        StudyInput input = portfolio.input(data, output);
        Holdings holdings = portfolio.holdings(data, output);
        output.show(HypotheticalReport.of(input, holdings, moves(data), others, covariance.settings(data, input)));
    }

    private Map<String, Double> moves(StudyData data) {
        Map<String, Double> moves = new LinkedHashMap<>();
        // A comma parts two shocks only after a whole one, so that a name may hold commas.
        for (String shock : shocks.stream()
                .flatMap(given -> Stream.of(given.split("(?<==[^=,]{1,20}),(?=.*=)", -1)))
                .toList()) {
            int sign = shock.lastIndexOf('=');
            String typed = shock.substring(sign + 1);
            double move = Typed.number(typed).orElse(Double.NaN);
            if (sign < 1 || Double.isNaN(move) || (!Typed.isPercentage(typed) && Math.abs(move) > 1)) {
                throw new InputException("--shock is \"" + shock
                        + "\"; write an instrument and its return, such as Stocks=-30% or Stocks=-0.3");
            }
            if (move < -1) {
                throw new InputException("--shock is \"" + shock + "\"; a price cannot fall by more than 100%");
            }
            String name = data.name(shock.substring(0, sign));
            if (moves.put(name, move) != null) {
                throw new InputException("--shock names \"" + name + "\" twice");
            }
        }
        return moves;
    }
}
