package io.regimewatch.files.internal.series;

import io.regimewatch.files.Problem;
import io.regimewatch.files.internal.cells.FileLimits;
import io.regimewatch.files.internal.cells.NumberText;
import io.regimewatch.files.internal.cells.Text;
import io.regimewatch.files.internal.layout.ReadLog;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gathers every file's quotes by instrument, and settles repeated dates and zeros. */
public final class SeriesMerger {
    private static final double SAME = 1e-9;
    private static final int MOST_CLASHES_GROUPED = 2_000;

    private final ReadLog log;
    private final List<Identities.Part> parts = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    /** Two rows that disagree usually do so for every instrument, which is one problem. */
    private final Map<String, Clash> clashes = new LinkedHashMap<>();

    private final List<Problem> zeros = new ArrayList<>();
    private long size;

    private record Account(String name, Set<String> otherNames, List<Quotes> parts) {}

    private record Clash(Problem first, List<String> others) {}

    /** One of the quotes of a part. */
    private record Entry(Quotes part, int index) {
        int day() {
            return part.day(index);
        }

        double value() {
            return part.value(index);
        }
    }

    public SeriesMerger(ReadLog log) {
        this.log = log;
    }

    public void add(String name, List<String> otherNames, Quotes quotes) {
        parts.add(new Identities.Part(name, otherNames, quotes));
        names.add(Text.key(name));
        size += quotes.size();
        if (size > FileLimits.PRICES) {
            throw FileLimits.exceeded(quotes.origin().file(), FileLimits.PRICES, "prices in all files together");
        }
        if (names.size() > FileLimits.INSTRUMENTS) {
            throw FileLimits.exceeded(
                    quotes.origin().file(), FileLimits.INSTRUMENTS, "instruments in all files together");
        }
    }

    public List<MergedSeries> settle() {
        Map<String, Account> accounts = new LinkedHashMap<>();
        for (Identities.Part part : Identities.settle(parts, log)) {
            Account account = accounts.computeIfAbsent(
                    Text.key(part.name()), key -> new Account(part.name(), new HashSet<>(), new ArrayList<>()));
            account.parts().add(part.quotes());
            Stream.concat(part.otherNames().stream(), Stream.of(part.quotes().code()))
                    .map(Text::key)
                    .filter(key -> !key.isEmpty())
                    .forEach(account.otherNames()::add);
        }
        List<MergedSeries> series = accounts.values().stream()
                .map(this::settle)
                .filter(one -> one.size() > 0)
                .toList();
        for (Clash clash : clashes.values()) {
            log.problem(
                    clash.first().place(),
                    clash.first().cause()
                            + (clash.others().isEmpty()
                                    ? ""
                                    : ", and likewise for "
                                            + Text.count(clash.others().size(), "other instrument")));
        }
        zeros.forEach(log::problem);
        return series;
    }

    private MergedSeries settle(Account account) {
        List<Entry> entries = account.parts().stream()
                .flatMap(part -> IntStream.range(0, part.size()).mapToObj(index -> new Entry(part, index)))
                .sorted(Comparator.comparingInt(Entry::day))
                .toList();
        int[] days = new int[entries.size()];
        double[] prices = new double[entries.size()];
        int kept = 0;
        List<Entry> lateZeros = new ArrayList<>();
        CurrencyChanges currencies = new CurrencyChanges(account.name());
        for (int from = 0; from < entries.size(); ) {
            Entry first = entries.get(from++);
            Entry differing = null;
            for (; from < entries.size() && entries.get(from).day() == first.day(); from++) {
                if (differing == null && Math.abs(entries.get(from).value() - first.value()) > SAME * first.value()) {
                    differing = entries.get(from);
                }
            }
            if (differing != null) {
                clash(account.name(), first, differing);
            } else if (first.value() > 0) {
                days[kept] = first.day();
                prices[kept] = first.value();
                currencies.follow(first.part(), first.index(), prices, kept++);
            } else if (kept > 0) {
                // Zeros before the first price only say that the fund did not exist yet.
                lateZeros.add(first);
            }
        }
        if (!lateZeros.isEmpty()) {
            Entry first = lateZeros.get(0);
            zeros.add(new Problem(
                    first.part().place(first.index()),
                    "0 is not a price (" + account.name() + ")"
                            + (lateZeros.size() == 1
                                    ? ""
                                    : "; it stands on " + Text.count(lateZeros.size(), "date") + " up to "
                                            + LocalDate.ofEpochDay(lateZeros
                                                    .get(lateZeros.size() - 1)
                                                    .day()))));
        }
        days = Arrays.copyOf(days, kept);
        prices = Arrays.copyOf(prices, kept);
        Payouts payouts = new Payouts();
        account.parts().forEach(part -> payouts.addAll(part.payouts()));
        return new MergedSeries(
                account.name(),
                account.otherNames(),
                days,
                payouts.isEmpty() ? prices : new Reinvestment(account.name(), days, prices).of(payouts, log),
                currencies.found(log));
    }

    private void clash(String name, Entry one, Entry other) {
        String place = one.part().place(one.index());
        String otherPlace = other.part().placeAfter(one.part(), other.index());
        String key = one.day() + place + otherPlace;
        Clash known = clashes.get(key);
        if (known != null) {
            known.others().add(name);
            return;
        }
        Problem problem = new Problem(
                place,
                LocalDate.ofEpochDay(one.day()) + " stands twice with different prices of " + name + ", "
                        + NumberText.written(one.value()) + " here and " + NumberText.written(other.value()) + " in "
                        + otherPlace + "; the date is left out");
        if (clashes.size() < MOST_CLASHES_GROUPED) {
            clashes.put(key, new Clash(problem, new ArrayList<>()));
        } else {
            log.problem(problem);
        }
    }
}
