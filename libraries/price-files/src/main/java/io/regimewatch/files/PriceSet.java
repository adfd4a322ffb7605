package io.regimewatch.files;

import io.regimewatch.files.internal.cells.Text;
import java.util.List;
import java.util.Optional;

/**
 * What some files held: the good prices, and what had to be left out.
 *
 * @param series the instruments, in the order in which the files name them
 * @param problems the first thousand problems
 * @param problemCount how many there were in all
 * @param notes choices that the reader made and things that it noticed, as sentences
 * @param remarks the same with their kinds, instruments and dates
 */
public record PriceSet(
        List<PriceSeries> series, List<Problem> problems, long problemCount, List<String> notes, List<Remark> remarks) {
    public PriceSet {
        series = List.copyOf(series);
        problems = List.copyOf(problems);
        notes = List.copyOf(notes);
        remarks = List.copyOf(remarks);
    }

    /** A set without remarks. */
    public PriceSet(List<PriceSeries> series, List<Problem> problems, long problemCount, List<String> notes) {
        this(series, problems, problemCount, notes, List.of());
    }

    /** The changes of currency that the files show, by instrument and then by date. */
    public List<CurrencyChange> currencyChanges() {
        return series.stream().flatMap(one -> one.currencyChanges().stream()).toList();
    }

    public List<String> names() {
        return series.stream().map(PriceSeries::name).toList();
    }

    /**
     * The instrument with a name, whatever its case and spaces. A file's only instrument answers both to the file's name
     * and to the name inside the file, unless another instrument does too.
     */
    public Optional<PriceSeries> find(String name) {
        String key = Text.key(name);
        return series.stream()
                .filter(one -> Text.key(one.name()).equals(key))
                .findFirst()
                .or(() -> {
                    List<PriceSeries> alsoKnown = series.stream()
                            .filter(one -> one.isAlsoKnownAs(key))
                            .toList();
                    return alsoKnown.size() == 1 ? Optional.of(alsoKnown.get(0)) : Optional.empty();
                });
    }

    /**
     * The instrument with a name, whatever its case and spaces.
     *
     * @throws UnreadableFileException if there is none; the message lists those that there are
     */
    public PriceSeries get(String name) {
        return find(name)
                .orElseThrow(() -> new UnreadableFileException(
                        "no prices for " + Text.quoted(name) + "; the files hold: " + Text.listed(names())));
    }
}
