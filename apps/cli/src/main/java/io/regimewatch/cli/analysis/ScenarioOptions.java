package io.regimewatch.cli.analysis;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regimewatch.advice.Advice;
import io.regimewatch.advice.AdviceOptions;
import io.regimewatch.cli.terminal.Progress;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.ScenarioRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The scenario settings that have flags of their own. */
final class ScenarioOptions {
    @Option(names = "--paths", paramLabel = "N", description = "Paths per stress level (default: 5000).")
    private @Nullable Integer paths;

    @Option(names = "--days", paramLabel = "N", description = "The horizon in trading days (default: 1100).")
    private @Nullable Integer days;

    @Option(names = "--seed", paramLabel = "N", description = "The seed, which fixes the result (default: 1).")
    private @Nullable Long seed;

    /** A request with these flags applied. */
    ScenarioRequest amend(ScenarioRequest request) {
        ObjectNode changes = JsonNodeFactory.instance.objectNode();
        changes.putObject("settings").put("paths", paths).put("days", days).put("seed", seed);
        return Json.amend(request, changes, ScenarioRequest.class, true);
    }

    /** Answers a request behind a progress bar. */
    static Advice simulate(ScenarioRequest request, List<MarketDay> history, AdviceOptions options) {
        try (Progress progress = Progress.start("Simulating", 100)) {
            return Advice.of(request, history, options.withProgress(share -> progress.stepTo(Math.round(100 * share))));
        }
    }
}
