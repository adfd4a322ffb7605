package io.regimewatch.cli.internal.check;

import io.regimewatch.cli.input.MarketOptions;
import io.regimewatch.cli.input.ReaderOptions;
import io.regimewatch.cli.terminal.Format;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.files.PriceReader;
import io.regimewatch.files.PriceSet;
import io.regimewatch.files.PriceSource;
import io.regimewatch.model.InputException;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.reports.internal.findings.FindingTables;
import io.regimewatch.schemas.Finding;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code check} command. */
@Command(
        name = "check",
        header = "Tell what is doubtful in price files.",
        description = "Names the calendar, gaps, wrong prices, steps, frozen and cash-like stretches, payouts, short"
                + " histories and stale prices. Given a market, it also checks its indices, its ladder and the fit."
                + " With --strict, any finding ends in exit code 2.",
        footer = {"%nExample:", "  regimewatch check examples/synthetic-prices.csv --config examples/market.yaml"})
public final class CheckCommand implements Runnable {
    @Parameters(
            arity = "0..*",
            paramLabel = "FILE",
            description =
                    "Price files. NAME=FILE names the instrument of a file that holds one. Default: those that the"
                            + " market's file lists.")
    private @Nullable List<String> files;

    @Mixin
    private MarketOptions market;

    @Mixin
    private ReaderOptions reader;

    @Mixin
    private Output output;

    @Override
    public void run() {
        PriceSet prices = PriceReader.read(
                market.priceFiles(files).stream().map(PriceSource::parse).toList(),
                market.reader(reader).options());
        FileReview review = market.given() || !market.fundNames().isEmpty()
                ? FileReview.of(prices, market.definition(prices, output), output)
                : FileReview.of(prices);
        List<Finding> findings = review.findings();
        Document.Builder document = Document.titled("Check of the prices").paragraph(review.calendar());
        review.choices().forEach(document::paragraph);
        if (output.format() == Format.TABLE && !output.oneTable()) {
            document.paragraph(count(findings));
            FindingTables.addEach(findings, document);
        } else {
            document.add(FindingTables.of(findings));
        }
        output.print(document.build(), review);
        if (reader.strict() && !findings.isEmpty()) {
            throw new InputException(Numbers.count(findings.size(), "finding") + ", and --strict allows none");
        }
    }

    private static String count(List<Finding> findings) {
        long serious = findings.stream().filter(Finding::serious).count();
        return findings.isEmpty()
                ? "Nothing doubtful was found."
                : Numbers.count(findings.size(), "finding") + ", of which " + (serious == 0 ? "none" : serious)
                        + (serious > 1 ? " are" : " is") + " serious.";
    }
}
