package io.regimewatch.cli.study.pension;

import io.regimewatch.files.DecimalMark;
import io.regimewatch.files.ReadOptions;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The reader's flags that bear on a table with no dates or prices. */
final class TableOptions {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of text files, such as windows-1250. Default: detected.")
    private @Nullable Charset encoding;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            description = "The decimal mark: point or comma. Default: decided from the whole column.")
    private @Nullable DecimalMark decimal;

    @Option(names = "--sheet", paramLabel = "SHEET", description = "The sheet of a workbook, by name or number.")
    private @Nullable String sheet;

    ReadOptions options() {
        return new ReadOptions(encoding, null, decimal, sheet, null, null, null);
    }
}
