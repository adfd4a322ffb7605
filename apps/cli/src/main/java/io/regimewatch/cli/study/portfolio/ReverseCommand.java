package io.regimewatch.cli.study.portfolio;

import io.regimewatch.cli.input.Typed;
import io.regimewatch.cli.internal.study.StudyData;
import io.regimewatch.cli.internal.study.StudyOutput;
import io.regimewatch.model.InputException;
import io.regimewatch.reports.internal.portfolio.Holdings;
import io.regimewatch.reports.internal.portfolio.ReverseReport;
import io.regimewatch.reports.internal.study.StudyInput;
import io.regimewatch.reports.internal.study.StudyText;
import io.regimewatch.schemas.Strategy;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code study reverse} command. */
@Command(
        name = "reverse",
        header = "Find what it takes to lose a given amount.",
        description =
                "--loss finds the most plausible shock that loses so much. --cvar-limit finds the smallest stress level"
                        + " k at which each of the market's funds, and the holdings, pass a limit. Give either or both.",
        footer = {
            "%nExample:",
            "  regimewatch study reverse examples/synthetic-prices.csv --holdings examples/portfolio/holdings.csv --loss 10%%"
        })
public final class ReverseCommand implements Runnable {
    @Mixin
    private PortfolioOptions portfolio;

    @Option(
            names = "--loss",
            paramLabel = "AMOUNT",
            description = "The loss: a share such as 10%% or 0.1, or an amount of money.")
    private @Nullable String loss;

    @Mixin
    private ShockOptions covariance;

    @Option(
            names = "--cvar-limit",
            paramLabel = "SHARE",
            converter = Typed.Share.class,
            description =
                    "A limit on the CVaR that the scenarios command prints, such as 60%%. Its horizon is the market's,"
                            + " unless --horizon is given.")
    private @Nullable Double limit;

    @Option(
            names = "--strategy",
            paramLabel = "LETTER",
            description = "The letter of the strategy whose CVaR is limited (default: A, which holds).")
    private Strategy strategy = Strategy.A;

    @Mixin
    private StudyOutput output;

    @Override
    public void run() {
        if (loss == null && limit == null) {
            throw new InputException("give --loss AMOUNT, --cvar-limit SHARE, or both");
        }
        if (!Strategy.known().contains(strategy)) {
            throw new InputException("--strategy must be one of " + Strategy.known());
        }
        if (limit != null && limit <= 0) {
            throw new InputException(
                    "--cvar-limit is " + StudyText.share(limit) + "; it is a loss, and must be above zero");
        }

        StudyData data = portfolio.read(output);
        StudyInput input = portfolio.input(data, output);
        Optional<Holdings> holdings = loss != null || portfolio.hasHoldings()
                ? Optional.of(portfolio.holdings(data, output))
                : Optional.empty();
        ReverseReport reverse = new ReverseReport(input, covariance.settings(data, input));
        if (loss != null) {
            reverse.addLoss(holdings.orElseThrow(), share(loss, holdings.orElseThrow()));
        }
        if (limit != null) {
            reverse.addLimit(holdings, strategy, limit, output);
        }
        output.show(reverse.document());
    }

    private static double share(String typed, Holdings holdings) {
        double number = Typed.number(typed).orElse(Double.NaN);
        if (!(number > 0)) {
            throw new InputException("--loss is \"" + typed
                    + "\"; it must be above zero, such as 10%, 0.1 or an amount such as 25000000");
        }
        boolean money = !Typed.isPercentage(typed) && number >= 1;
        if (money && !holdings.hasValue()) {
            throw new InputException("--loss " + typed
                    + " is an amount of money, but the holdings are weights; give --value too, or a share such as 10%");
        }
        double share = money ? number / holdings.value() : number;
        if (share > 1) {
            throw new InputException("--loss " + typed + " is more than the whole portfolio");
        }
        return share;
    }
}
