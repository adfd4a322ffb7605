package io.regimewatch.files;

import io.regimewatch.files.internal.cells.FileLimits;
import io.regimewatch.files.internal.cells.Text;
import io.regimewatch.files.internal.formats.Grids;
import io.regimewatch.files.internal.layout.NoPricesException;
import io.regimewatch.files.internal.layout.ReadLog;
import io.regimewatch.files.internal.layout.Reading;
import io.regimewatch.files.internal.series.BookPrices;
import io.regimewatch.files.internal.series.MergedSeries;
import io.regimewatch.files.internal.series.Quotes;
import io.regimewatch.files.internal.series.SeriesMerger;
import io.regimewatch.files.internal.series.Spacing;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads prices from CSV and its kin, workbooks, JSON, XML and Parquet, in any of three layouts.
 *
 * <pre>
 * wide                      long                        one instrument a file
 * Date,Stocks,Bonds         date,instrument,price       Date,Open,High,Low,Close,Adj Close
 * 2024-01-02,101.5,99.2     2024-01-02,Stocks,101.5     2024-01-02,100,102,99,101.5,98.7
 * </pre>
 *
 * <p>A bad row is a {@link Problem} and costs no other row. What a file leaves open is an error that names the flag
 * which settles it.
 */
public final class PriceReader {
    private PriceReader() {}

    /**
     * Reads files into one set, joining the prices of instruments that have the same name.
     *
     * @throws UnreadableFileException if a file is absent, past a limit, ambiguous or without prices
     */
    public static PriceSet read(List<PriceSource> sources, ReadOptions options) {
        ReadLog log = new ReadLog();
        SeriesMerger merger = new SeriesMerger(log);
        for (PriceSource source : sources) {
            ReadLog ofFile = new ReadLog();
            enter(
                    source,
                    BookPrices.read(
                            Grids.read(source.path(), options, ofFile::note),
                            new Reading(options, sources.size() == 1, ofFile)),
                    merger);
            log.addAll(ofFile);
        }
        List<MergedSeries> series = merger.settle();
        if (series.isEmpty() && !sources.isEmpty()) {
            throw new NoPricesException(
                    Text.listed(sources.stream()
                            .map(source -> source.path().toString())
                            .toList()),
                    log.firstProblem()
                            .map(first -> "every price is left out, such as " + first)
                            .orElse("every value is 0"));
        }
        Spacing.remark(series, log);
        List<Remark> remarks = log.remarks();
        return new PriceSet(
                series.stream().map(PriceSeries::new).toList(),
                log.problems(),
                log.problemCount(),
                remarks.stream().map(Remark::sentence).toList(),
                remarks);
    }

    /** Names what the file does not name: by the user's word, else by the file, or by their titles if there are several. */
    private static void enter(PriceSource source, List<Quotes> all, SeriesMerger merger) {
        List<Quotes> unnamed =
                all.stream().filter(quotes -> quotes.name().isEmpty()).toList();
        boolean several = overlap(unnamed);
        Set<String> names = new LinkedHashSet<>();
        boolean renamed = !all.get(0).code().isEmpty()
                && all.stream().map(Quotes::code).distinct().count() == 1;
        all.forEach(quotes -> names.add(renamed ? quotes.code() : Text.key(several ? ownName(quotes) : quotes.name())));
        String given = source.name();
        if (given != null && names.size() > 1 && !names.contains("")) {
            throw new UnreadableFileException(
                    source.path().toString(),
                    Text.quoted(given) + " can name only a file of one instrument, and this has "
                            + Text.listed(all.stream()
                                    .map(PriceReader::ownName)
                                    .distinct()
                                    .toList()) + "; leave out the name, or pick one with --price-column");
        }
        if (given != null && given.length() > FileLimits.NAME_LENGTH) {
            throw FileLimits.exceeded(
                    source.path().toString(), FileLimits.NAME_LENGTH, "characters in the name " + Text.quoted(given));
        }
        for (Quotes quotes : all) {
            String own = several ? ownName(quotes) : quotes.name();
            if (given != null && (own.isEmpty() || names.size() == 1)) {
                merger.add(given, List.of(), quotes);
            } else if (own.isEmpty()) {
                merger.add(source.stem(), List.of(quotes.hint()), quotes);
            } else {
                merger.add(own, names.size() == 1 ? List.of(source.stem()) : List.of(), quotes);
            }
        }
    }

    private static String ownName(Quotes quotes) {
        return Stream.of(
                        quotes.name(),
                        quotes.origin().sheet().matches("(?i)\\p{L}+ ?\\d{1,2}|") ? quotes.hint() : "",
                        quotes.origin().sheet(),
                        quotes.hint())
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Tables over the same dates are different instruments; tables that follow each other are one. */
    private static boolean overlap(List<Quotes> tables) {
        List<IntSummaryStatistics> spans = tables.stream()
                .map(quotes -> quotes.days().summaryStatistics())
                .sorted(Comparator.comparingInt(IntSummaryStatistics::getMin))
                .toList();
        return IntStream.range(1, spans.size())
                .anyMatch(i -> spans.get(i).getMin() < spans.get(i - 1).getMax()
                        || spans.get(i).getMin() == spans.get(i - 1).getMin());
    }
}
