package io.regimewatch.cli.analysis;

import io.regimewatch.cli.terminal.Output;
import io.regimewatch.files.MatrixFile;
import io.regimewatch.files.ReadOptions;
import io.regimewatch.model.InputException;
import io.regimewatch.model.chain.RegimeTable;
import io.regimewatch.model.chain.TransitionCounts;
import io.regimewatch.model.chain.TransitionMatrix;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.schemas.Json;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads 4 by 4 tables of counts, probabilities or stress factors. */
final class Matrices {
    /** Probabilities printed to two decimals can miss 1 by this much. */
    private static final double ROUNDING = 0.021;

    private Matrices() {}

    /** A chain, and the counts behind it if the file holds counts. */
    record Chain(TransitionMatrix matrix, @Nullable TransitionCounts counts) {}

    static RegimeTable factors(Path file, ReadOptions options, Output output) {
        double[][] cells =
                MatrixFile.read(file, Regime.ALL.stream().map(Json::name).toList(), options, output::message);
        try {
            return RegimeTable.of((from, to) -> cells[from.index()][to.index()]);
        } catch (IllegalArgumentException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
    }

    static Chain chain(Path file, ReadOptions options, Output output) {
        RegimeTable table = factors(file, options, output);
        TransitionCounts counts = TransitionCounts.of(table);
        boolean whole = table.rows().stream().flatMap(List::stream).allMatch(cell -> cell == Math.rint(cell));
        for (double total : whole ? List.of(1.0) : List.of(1.0, 100.0)) {
            if (Regime.ALL.stream().allMatch(row -> Math.abs(table.rowSum(row) / total - 1) <= ROUNDING)) {
                if (Regime.ALL.stream().anyMatch(row -> Math.abs(table.rowSum(row) / total - 1) > 1e-9)) {
                    output.message(file + ": the probabilities are rounded, so each row was scaled to add up to 1.");
                }
                return new Chain(counts.matrix(), null);
            }
        }
        for (Regime row : Regime.ALL) {
            if (!whole
                    && Math.abs(table.rowSum(row) - 1) > ROUNDING
                    && table.rowSum(row) > 0
                    && table.rowSum(row) < 2) {
                throw new InputException(file + ": row " + row.number() + " adds up to "
                        + Numbers.brief(table.rowSum(row), 4)
                        + "; a row of probabilities must add up to 1, with the regime of today in the rows");
            }
        }
        if (Regime.ALL.stream().allMatch(row -> table.rowSum(row) == 0)) {
            throw new InputException(file + " holds only zeros");
        }
        return new Chain(counts.matrix(), counts);
    }
}
