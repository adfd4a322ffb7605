package io.regimewatch.cli.input;

import io.regimewatch.cli.terminal.Output;
import io.regimewatch.files.PriceSeries;
import io.regimewatch.files.PriceSet;
import io.regimewatch.loader.internal.plan.FilePrices;
import io.regimewatch.schemas.Finding;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Price;
import java.time.Instant;
import java.util.List;

/** Picks a market's prices from what files hold. */
public final class MarketPrices {

    private static final List<Finding.Kind> STEPS =
            List.of(Finding.Kind.STEP, Finding.Kind.UNIT_CHANGE, Finding.Kind.CRASH);

    private MarketPrices() {}

    /**
     * The prices of the market's instruments, under the definition's spelling, oldest first. Within a date the funds
     * come first, so that a day is whole when its indices complete it. Prices that the monitor would reject for their
     * date are told and left out.
     */
    public static List<Price> of(MarketDefinition definition, PriceSet found, Output output) {
        return FilePrices.of(definition, found, Instant.now(), output::message);
    }

    /** What some files hold of an instrument, under its own name first and then under its aliases. */
    public static List<PriceSeries> series(MarketDefinition definition, String instrument, PriceSet found) {
        return FilePrices.series(definition, instrument, found);
    }

    /** Fails, listing what the files hold, if they have no price of an instrument. */
    public static void require(MarketDefinition definition, String instrument, PriceSet found) {
        if (series(definition, instrument, found).isEmpty()) {
            found.get(instrument);
        }
    }

    /** A definition that also declares each change of currency that the files show in its instruments. */
    public static MarketDefinition withCurrencyChanges(MarketDefinition definition, PriceSet found) {
        return FilePrices.withCurrencyChanges(definition, found);
    }

    /** Tells the serious findings, and the lasting steps, which change every figure that spans them. */
    public static void tell(List<Finding> findings, Output output) {
        findings.stream().filter(Finding::serious).forEach(finding -> output.message("Warning: " + finding.text()));
        FilePrices.tellFirstFew(
                findings.stream()
                        .filter(finding -> !finding.serious() && STEPS.contains(finding.kind()))
                        .map(Finding::text)
                        .toList(),
                output::message);
    }

    /** Files match names loosely, so two spellings of one name would give one series two roles. */
    public static void requireDistinct(MarketDefinition definition) {
        FilePrices.requireDistinct(definition);
    }
}
