package io.regimewatch.cli.analysis;

import io.regimewatch.cli.input.ReaderOptions;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.console.tables.ChainTables;
import io.regimewatch.model.InputException;
import io.regimewatch.model.chain.TransitionCounts;
import io.regimewatch.model.chain.TransitionMatrix;
import io.regimewatch.model.stress.DurationScale;
import io.regimewatch.model.stress.MatrixComparison;
import io.regimewatch.model.stress.StressEstimate;
import io.regimewatch.model.stress.StressSettings;
import io.regimewatch.presentation.Block;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Figure;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.schemas.ScenarioSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code chain} command. */
@Command(
        name = "chain",
        header = "Analyse a transition matrix.",
        description = "Prints the steady state, the passage times and the stress of a chain. Rows are the regime of"
                + " today, in the order calm, stock crisis, bond crisis, joint crisis.",
        footer = {"%nExample:", "  regimewatch chain examples/published-counts.csv --k 7 --duration 198"})
public final class ChainCommand implements Runnable {
    private static final int LONGEST_DURATION = 1_000_000;

    @Parameters(paramLabel = "FILE", description = "A 4 by 4 table of transition counts or probabilities.")
    private Path file;

    @Option(names = "--k", paramLabel = "K", description = "Stress the chain at this level first (default: 1).")
    private double k = 1;

    @Option(
            names = "--stress-matrix",
            paramLabel = "FILE",
            description = "In place of --k, a 4 by 4 table of factors, one for each transition.")
    private @Nullable Path stressMatrix;

    @Option(
            names = "--duration",
            paramLabel = "DAYS",
            description = "Find the k at which a joint crisis lasts so many trading days on average.")
    private @Nullable Integer duration;

    @Option(
            names = "--after",
            paramLabel = "FILE",
            description = "Estimate k from these counts after a break, against FILE's counts before it.")
    private @Nullable Path after;

    @Mixin
    private ReaderOptions reader;

    @Mixin
    private Output output;

    private record Result(
            @Nullable Double k,
            List<List<Double>> matrix,
            List<Double> steadyState,
            List<List<@Nullable Double>> passageTimes,
            @Nullable Double largestFeasibleK,
            boolean irreducible,
            StressEstimate.@Nullable FromDuration fromDuration,
            StressEstimate.@Nullable FromMatrices fromMatrices) {}

    @Override
    public void run() {
        if (stressMatrix != null && k != 1) {
            throw new InputException("give --k or --stress-matrix, not both");
        }
        Matrices.Chain chain = Matrices.chain(file, reader.options(), output);
        TransitionMatrix plain = chain.matrix();
        TransitionMatrix matrix = stressMatrix == null
                ? plain.stressed(k)
                : plain.stressed(Matrices.factors(stressMatrix, reader.options(), output));
        double largest = plain.largestFeasibleStress();
        Result result = new Result(
                stressMatrix == null ? k : null,
                matrix.rows(),
                matrix.steadyState(),
                ChainTables.passageDays(matrix),
                Double.isFinite(largest) ? largest : null,
                matrix.isIrreducible(),
                fromDuration(plain),
                fromMatrices(chain.counts()));
        Document document = Document.titled(
                        stressMatrix == null
                                ? "The chain at k = " + Numbers.brief(k, 3)
                                : "The chain under " + stressMatrix)
                .add(new Block.Figures(figures(result)))
                .add(ChainTables.summary(matrix))
                .add(ChainTables.matrix("matrix", "Daily transition probabilities", matrix.rows()))
                .add(ChainTables.byLevel(plain, ScenarioSettings.defaults().levels()))
                .build();
        output.print(document, result);
    }

    private StressEstimate.@Nullable FromDuration fromDuration(TransitionMatrix matrix) {
        if (duration == null) {
            return null;
        }
        if (duration < 1 || duration > LONGEST_DURATION) {
            throw new InputException("--duration is " + duration + "; it must be from 1 to " + LONGEST_DURATION);
        }
        return DurationScale.of(matrix).read(duration);
    }

    private StressEstimate.@Nullable FromMatrices fromMatrices(@Nullable TransitionCounts before) {
        if (after == null) {
            return null;
        }
        TransitionCounts since = Matrices.chain(after, reader.options(), output).counts();
        if (before == null || since == null) {
            throw new InputException((before == null ? file : after)
                    + " holds probabilities; --after needs counts in both files, since they say how sure k is");
        }
        return MatrixComparison.with(before, StressSettings.defaults().priorSpread())
                .estimate(since)
                .orElseThrow(() -> new InputException(file + " has no worsening transition, so k is undefined"));
    }

    private static List<Figure> figures(Result result) {
        List<Figure> figures = new ArrayList<>();
        figures.add(Figure.decimal("largestFeasibleK", "Largest feasible k", 4, result.largestFeasibleK()));
        figures.add(Figure.flag("irreducible", "Irreducible", result.irreducible()));
        Optional.ofNullable(result.fromDuration())
                .ifPresent(level -> figures.add(Figure.decimal("kFromDuration", "k from the duration", 3, level.k())
                        .remark(level.days() + " days; rarity " + Numbers.decimal(level.rarity(), 4))));
        Optional.ofNullable(result.fromMatrices())
                .ifPresent(level -> figures.add(Figure.decimal("kFromMatrices", "k from the matrices", 2, level.k())
                        .remark("90% interval " + Numbers.decimal(level.low(), 2) + " to "
                                + Numbers.decimal(level.high(), 2))));
        return figures;
    }
}
