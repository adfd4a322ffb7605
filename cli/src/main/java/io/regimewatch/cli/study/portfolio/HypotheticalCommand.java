package io.regimewatch.cli.study.portfolio;

import io.regimewatch.cli.input.Typed;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.cli.terminal.ReportFile;
import io.regimewatch.presentation.Block;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Figure;
import io.regimewatch.schemas.Json;
import io.regimewatch.studies.portfolio.stress.Shock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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
    private PortfolioOptions input;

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
    private Output output;

    @Mixin
    private ReportFile report;

    @Override
    public void run() {
        int horizon = covariance.horizon();
        Sources sources = input.read(output);
        Holdings holdings = input.holdings(sources, output);
        Map<String, Double> moves = moves(sources.prices());
        ShockOptions.Models models = covariance.fit(sources, holdings, moves.keySet());
        ShockSections sections =
                new ShockSections(holdings, models, horizon, model -> Shock.of(model, moves, others, horizon));
        boolean follow = others == Shock.Others.FOLLOW;
        Shock shock = sections.shock();
        Shock otherwise =
                Shock.of(models.chosen().model(), moves, follow ? Shock.Others.STILL : Shock.Others.FOLLOW, horizon);
        String asked = moves.entrySet().stream()
                .map(move -> move.getKey() + " " + (move.getValue() > 0 ? "+" : "") + Wording.share(move.getValue()))
                .collect(Collectors.joining(", "));

        Document.Builder document = sources.document(
                "Hypothetical stress test",
                asked + (follow ? "; the other factors follow, " : "; the other factors stay still, and holdings move ")
                        + sections.source() + ".");
        HistoryNotes.warn(document, List.of(models.history()));
        List<Figure> figures =
                new ArrayList<>(holdings.figures("result", "Result", shock.result(), "expected, given the shock"));
        figures.add(Figure.percent("spread", "Spread around it", 2, shock.spread())
                .remark("one SD of what the shock leaves open in " + Wording.days(horizon)));
        figures.add(Figure.percent(
                follow ? "resultIfStill" : "resultIfFollowing",
                follow ? "If the others stay still" : "If the others follow",
                2,
                otherwise.result().value()));
        figures.add(sections.distance());
        sections.addTo(document.add(new Block.Figures(figures)));
        HistoryNotes.filled(document, models.history());
        Document result = document.build()
                .with(sources.provenance()
                        .setting("shock", asked)
                        .setting("others", Json.name(others))
                        .setting("regime", models.chosen().key())
                        .setting("horizon", horizon));
        output.print(result);
        report.write(result);
    }

    private Map<String, Double> moves(Prices prices) {
        Map<String, Double> moves = new LinkedHashMap<>();
        // A comma parts two shocks only after a whole one, so that a name may hold commas.
        for (String shock : shocks.stream()
                .flatMap(given -> Stream.of(given.split("(?<==[^=,]{1,20}),(?=.*=)", -1)))
                .toList()) {
            int sign = shock.lastIndexOf('=');
            String typed = shock.substring(sign + 1);
            double move = Typed.number(typed).orElse(Double.NaN);
            if (sign < 1 || Double.isNaN(move) || (!Typed.isPercentage(typed) && Math.abs(move) > 1)) {
                throw new IllegalArgumentException("--shock is \"" + shock
                        + "\"; write an instrument and its return, such as Stocks=-30% or Stocks=-0.3");
            }
            if (move < -1) {
                throw new IllegalArgumentException(
                        "--shock is \"" + shock + "\"; a price cannot fall by more than 100%");
            }
            String name = prices.name(shock.substring(0, sign));
            if (moves.put(name, move) != null) {
                throw new IllegalArgumentException("--shock names \"" + name + "\" twice");
            }
        }
        return moves;
    }
}
