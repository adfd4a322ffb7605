package io.regimewatch.files.internal.series;

import io.regimewatch.files.Remark;
import io.regimewatch.files.internal.cells.Text;
import io.regimewatch.files.internal.layout.ReadLog;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Goes by ISIN or code where that and the name disagree. Names that follow each other under one code are one fund, which
 * takes the latest; codes that stand side by side under one name are a fund each.
 */
final class Identities {
    /** A provider may list a fund under both its names for a few days. */
    private static final int MOST_SHARED_DAYS = 5;

    private Identities() {}

    /** A table's quotes under the name that they are to have, and the other names that they answer to. */
    record Part(String name, List<String> otherNames, Quotes quotes) {
        Part renamed(String newName) {
            return new Part(
                    newName, Stream.concat(otherNames.stream(), Stream.of(name)).toList(), quotes);
        }
    }

    static List<Part> settle(List<Part> parts, ReadLog log) {
        Map<Quotes, String> names = new HashMap<>();
        groups(parts, part -> part.quotes().code()).forEach(ofCode -> join(ofCode, names, log));
        List<Part> joined = renamed(parts, names);
        names.clear();
        groups(joined, part -> Text.key(part.name())).forEach(ofName -> split(ofName, names, log));
        return renamed(joined, names);
    }

    private static List<Part> renamed(List<Part> parts, Map<Quotes, String> names) {
        return parts.stream()
                .map(part -> names.containsKey(part.quotes()) ? part.renamed(names.get(part.quotes())) : part)
                .toList();
    }

    private static void join(List<Part> ofCode, Map<Quotes, String> names, ReadLog log) {
        List<List<Part>> byName = new ArrayList<>(groups(ofCode, part -> Text.key(part.name())));
        if (byName.size() < 2 || standSideBySide(byName)) {
            return;
        }
        byName.sort(Comparator.comparingInt(group -> days(group).max().orElseThrow()));
        List<Part> latest = byName.remove(byName.size() - 1);
        String name = latest.get(0).name();
        byName.forEach(group -> group.forEach(part -> names.put(part.quotes(), name)));
        LocalDate since = LocalDate.ofEpochDay(days(latest).min().orElseThrow());
        log.remark(new Remark(
                Remark.Kind.RENAMED,
                List.of(name),
                since,
                since,
                name + ": before " + since + ", " + latest.get(0).quotes().code() + " was called "
                        + Text.listed(byName.stream()
                                .map(group -> group.get(0).name())
                                .toList()),
                "it is read as one fund, which answers to each of its names",
                "--instrument-column keeps them apart"));
    }

    private static void split(List<Part> ofName, Map<Quotes, String> names, ReadLog log) {
        Collection<List<Part>> byCode = groups(ofName, part -> part.quotes().code());
        // Two providers number one fund differently, so only one table's codes tell funds apart.
        boolean oneTable =
                ofName.stream().map(part -> part.quotes().origin()).distinct().count() == 1;
        if (byCode.size() > 1 && oneTable && standSideBySide(byCode)) {
            ofName.forEach(part ->
                    names.put(part.quotes(), part.name() + " " + part.quotes().code()));
            log.note(ofName.get(0).quotes().origin().place() + ": " + byCode.size() + " funds are called "
                    + Text.quoted(ofName.get(0).name()) + ", so each has its code after the name.");
        }
    }

    private static boolean standSideBySide(Collection<List<Part>> groups) {
        int[] counts = groups.stream()
                .mapToInt(group -> (int) days(group).distinct().count())
                .toArray();
        long shared = Arrays.stream(counts).sum()
                - groups.stream().flatMapToInt(Identities::days).distinct().count();
        return shared > MOST_SHARED_DAYS
                || shared * 2 > Arrays.stream(counts).min().orElse(0);
    }

    private static IntStream days(List<Part> parts) {
        return parts.stream().flatMapToInt(part -> part.quotes().days());
    }

    /** The parts that have a code, by a key. */
    private static Collection<List<Part>> groups(List<Part> parts, Function<Part, String> key) {
        return parts.stream()
                .filter(part -> !part.quotes().code().isEmpty())
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
