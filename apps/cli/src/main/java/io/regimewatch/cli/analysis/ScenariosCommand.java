package io.regimewatch.cli.analysis;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regimewatch.advice.Advice;
import io.regimewatch.advice.AdviceOptions;
import io.regimewatch.cli.input.MarketFiles;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.console.tables.ScenarioTables;
import io.regimewatch.console.tables.Words;
import io.regimewatch.model.InputException;
import io.regimewatch.model.internal.calendar.YearLength;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.presentation.Document;
import io.regimewatch.reports.internal.fund.FundTables;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.ScenarioRequest;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code scenarios} command. */
@Command(
        name = "scenarios",
        header = "Simulate strategies A, B and C.",
        description = "Prints the scenario table and a recommendation per fund. In a stock crisis, A holds the"
                + " fund, B steps down one fund, and C goes to the safest.",
        footer = {
            "%nExample:",
            "  regimewatch scenarios examples/synthetic-prices.csv --config examples/market.yaml --k 7"
        })
public final class ScenariosCommand implements Runnable {
    @Mixin
    private MarketFiles input;

    @Option(
            names = "--k",
            paramLabel = "K",
            split = ",",
            description = "The stress levels to run. A single one also takes the place of today's k in the"
                    + " recommendations (default: 1,2,3,4,10,20,50 and today's).")
    private @Nullable List<Double> levels;

    @Option(
            names = "--stress-matrix",
            paramLabel = "FILE",
            description = "In place of today's k, a 4 by 4 table of factors, one for each transition.")
    private @Nullable Path stressMatrix;

    @Mixin
    private ScenarioOptions scenario;

    @Mixin
    private Output output;

    @Override
    public void run() {
        Replay replay = input.replay(output);
        MarketDefinition definition = replay.status().definition();
        if (definition.allFunds().isEmpty()) {
            throw new InputException("the market has no funds to simulate: give --funds");
        }
        ScenarioRequest request = atLevels(scenario.amend(replay.requireLive()));
        AdviceOptions options = stressMatrix == null
                ? AdviceOptions.defaults()
                : AdviceOptions.defaults().withStressMatrix(Matrices.factors(stressMatrix, input.options(), output));
        Advice advice = ScenarioOptions.simulate(request, replay.days(), options);
        Document.Builder document = Document.titled("Scenarios for " + Words.market(definition))
                .subtitle("As of " + request.date() + ": " + Words.regime(request.regime()) + ".");
        if (definition.synthetic()) {
            document.notice(Words.SYNTHETIC);
        }
        request.findings().forEach(finding -> document.notice(finding.text()));
        document.add(ScenarioTables.statistics(
                        advice.results(),
                        YearLength.of(replay.days().stream()
                                        .map(MarketDay::date)
                                        .toList())
                                .days()))
                .add(ScenarioTables.tradeOffs(advice.results()))
                .add(FundTables.profiles(advice.results()))
                .section("Recommendations")
                .add(ScenarioTables.recommendations(advice.recommendations()));
        if (advice.recommendations().stream().anyMatch(one -> one.evidence() != null)) {
            document.add(FundTables.evidence(advice.recommendations()));
        }
        for (Recommendation one : advice.recommendations()) {
            document.paragraph(one.fund() + ": " + one.summary()).items(one.reasons());
        }
        output.print(document.build(), advice);
    }

    private ScenarioRequest atLevels(ScenarioRequest request) {
        if (levels == null) {
            return request;
        }
        ObjectNode changes = JsonNodeFactory.instance.objectNode();
        levels.forEach(changes.putObject("settings").putArray("levels")::add);
        if (levels.size() == 1) {
            changes.put("k", levels.get(0));
        }
        return Json.amend(request, changes, ScenarioRequest.class, true);
    }
}
