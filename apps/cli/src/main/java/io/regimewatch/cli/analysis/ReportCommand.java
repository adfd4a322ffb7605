package io.regimewatch.cli.analysis;

import io.regimewatch.advice.AdviceOptions;
import io.regimewatch.cli.input.MarketFiles;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.cli.terminal.ReportFile;
import io.regimewatch.console.documents.MarketView;
import io.regimewatch.console.documents.ReportDocument;
import io.regimewatch.console.tables.StatusTables;
import io.regimewatch.model.InputException;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.ScenarioRequest;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The {@code report} command. */
@Command(
        name = "report",
        header = "Write one self-contained HTML report.",
        description =
                "Holds what the console shows, and the inputs, settings, seed and version needed to make it again.",
        footer = {
            "%nExample:",
            "  regimewatch report examples/synthetic-prices.csv --config examples/market.yaml --out report.html"
        })
public final class ReportCommand implements Runnable {
    @Mixin
    private ReportFile file;

    @Mixin
    private MarketFiles input;

    @Mixin
    private ScenarioOptions scenario;

    @Mixin
    private Output output;

    @Override
    public void run() {
        if (!file.wanted()) {
            throw new InputException("say where the report goes: --out FILE");
        }
        Replay replay = input.replay(output);
        ScenarioRequest request = scenario.amend(replay.requireLive());
        MarketView view = Views.of(replay, ScenarioOptions.simulate(request, replay.days(), AdviceOptions.defaults()));
        MarketDefinition used =
                view.definition().with(view.definition().settings().with(request.settings()));
        file.write(ReportDocument.of(view, input.today()).with(input.provenance(used, output)));
        output.print(StatusTables.of(List.of(view.status()), view.recommendations(), input.today()));
    }
}
