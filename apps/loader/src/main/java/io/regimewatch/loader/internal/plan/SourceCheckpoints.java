package io.regimewatch.loader.internal.plan;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regimewatch.kit.Packer;
import io.regimewatch.kit.Unpacker;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Price;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What each file said when a long-running command last loaded it, so that a restart sends only what has changed in the
 * file, and undoes no correction that came by another way.
 *
 * <p>It is kept on a compacted topic. A key is the market, a source, an instrument and a decade, with NULs between; the
 * market alone is the key of its definition. A source is the names of the files that were read together, with slashes
 * between, so that moving a folder changes nothing.
 */
public final class SourceCheckpoints {

    private static final int FORMAT = 1;
    private static final String NUL = "\0";

    private final String market;

    /** In the order of writing. */
    private final Map<Part, Map<LocalDate, Double>> parts = new LinkedHashMap<>();

    private final Map<String, Optional<byte[]>> changes = new LinkedHashMap<>();
    private @Nullable Instant since;
    private @Nullable ObjectNode written;

    private record Part(String source, String instrument, int decade) {}

    private SourceCheckpoints(String market) {
        this.market = market;
    }

    /** A market's checkpoints, from the newest value of each of its keys, in the order of writing. */
    public static SourceCheckpoints of(String market, Map<String, byte[]> records) {
        SourceCheckpoints checkpoints = new SourceCheckpoints(market);
        records.forEach(checkpoints::take);
        return checkpoints;
    }

    /** The market that a record's key belongs to. */
    public static String marketOf(String key) {
        return key.split(NUL, 2)[0];
    }

    /** The same checkpoints, to note things in. */
    SourceCheckpoints copy() {
        SourceCheckpoints copy = new SourceCheckpoints(market);
        copy.parts.putAll(parts);
        copy.since = since;
        copy.written = written;
        return copy;
    }

    /**
     * Whether a file of this age may have been loaded before checkpoints were kept, as by release 0.1.0.
     *
     * @param modified when the file was last changed
     */
    boolean predates(Instant modified) {
        return since == null || modified.isBefore(since);
    }

    /** The definition as the user last wrote it. */
    Optional<ObjectNode> written() {
        return Optional.ofNullable(written);
    }

    /** Whether a price is what one of these files said last; empty if none of them is known. */
    Optional<Predicate<Price>> said(List<String> names) {
        Map<String, Map<LocalDate, Double>> prices = new HashMap<>();
        parts.forEach((part, days) -> {
            if (!Collections.disjoint(names, List.of(part.source.split("/", -1)))) {
                prices.computeIfAbsent(part.instrument, name -> new HashMap<>()).putAll(days);
            }
        });
        return prices.isEmpty()
                ? Optional.empty()
                : Optional.of(price -> Objects.equals(
                        prices.getOrDefault(price.instrument(), Map.of()).get(price.date()), price.price()));
    }

    /** What a source said when it was last noted. */
    List<Price> pricesOf(String source) {
        return parts.entrySet().stream()
                .filter(part -> part.getKey().source.equals(source))
                .flatMap(part -> part.getValue().entrySet().stream()
                        .map(day -> new Price(market, part.getKey().instrument, day.getKey(), day.getValue())))
                .toList();
    }

    /** Adds to what a source has said. A feed may serve a window of days, so what it once said stays noted. */
    void extend(String source, List<String> instruments, List<Price> prices) {
        Map<Map.Entry<String, LocalDate>, Price> all = new LinkedHashMap<>();
        Stream.concat(pricesOf(source).stream(), prices.stream())
                .forEach(price -> all.put(Map.entry(price.instrument(), price.date()), price));
        note(List.of(source), instruments, List.copyOf(all.values()));
    }

    /** Notes what some files say now of these instruments. */
    void note(List<String> names, List<String> instruments, List<Price> prices) {
        String source = names.stream().sorted().collect(Collectors.joining("/"));
        Predicate<Price> known = said(names).orElse(price -> false);
        Map<Part, List<Price>> now = prices.stream()
                .collect(Collectors.groupingBy(price ->
                        new Part(source, price.instrument(), price.date().getYear() / 10)));
        for (Part part : List.copyOf(parts.keySet())) {
            if (part.source.equals(source) && instruments.contains(part.instrument) && !now.containsKey(part)) {
                put(key(part), null);
            }
        }
        now.forEach((part, days) -> {
            if (parts.getOrDefault(part, Map.of()).size() != days.size()
                    || !days.stream().allMatch(known)) {
                Packer out = new Packer(FORMAT);
                put(
                        key(part),
                        out.putAll(days, price -> out.putDate(price.date()).putDouble(price.price()))
                                .toBytes());
            }
        });
    }

    /**
     * Notes the start of a command.
     *
     * @param definition as it is written now; null to leave the note as it is
     * @param loadedBefore whether the market had prices already
     */
    void noteStart(@Nullable ObjectNode definition, boolean loadedBefore, Instant time) {
        ObjectNode now = definition == null ? written : definition;
        if (since == null || !Objects.equals(now, written)) {
            Instant start = Objects.requireNonNullElse(since, loadedBefore ? time : Instant.EPOCH);
            Packer out = new Packer(FORMAT).putLong(start.toEpochMilli());
            put(
                    market,
                    out.putOptional(now, tree -> out.putBytes(Json.write(tree))).toBytes());
        }
    }

    /** The records that hold what has been noted since the copy was made. An empty value is a tombstone. */
    Map<String, Optional<byte[]>> changes() {
        return Collections.unmodifiableMap(changes);
    }

    private void put(String key, byte @Nullable [] value) {
        changes.put(key, Optional.ofNullable(value));
        take(key, value);
    }

    private void take(String key, byte @Nullable [] value) {
        if (key.equals(market) && value != null) {
            Unpacker in = new Unpacker(value, FORMAT);
            since = Instant.ofEpochMilli(in.getLong());
            written = in.getOptional(() -> Json.object(in.getBytes()));
        } else if (key.startsWith(market + NUL)) {
            String[] fields = key.split(NUL, -1);
            Part part = new Part(fields[1], fields[2], Integer.parseInt(fields[3]));
            parts.remove(part);
            if (value != null) {
                Unpacker in = new Unpacker(value, FORMAT);
                parts.put(
                        part,
                        in.getAll(() -> Map.entry(in.getDate(), in.getDouble())).stream()
                                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
            }
        }
    }

    private String key(Part part) {
        return String.join(NUL, market, part.source, part.instrument, Integer.toString(part.decade));
    }
}
