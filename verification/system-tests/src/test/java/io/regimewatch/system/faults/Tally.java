package io.regimewatch.system.faults;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;

/** The parts of a kill run that have ended, one JSON line each, so that runs at different times add up. */
final class Tally {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Path file;
    private final List<Part> parts = new ArrayList<>();

    /** The kills of one process, by whether it had done any work yet. */
    record Kills(int starting, int working) {
        static final Kills NONE = new Kills(0, 0);

        int all() {
            return starting + working;
        }

        Kills plus(Kills more) {
            return new Kills(starting + more.starting, working + more.working);
        }
    }

    record Part(
            long seed,
            boolean passed,
            Map<Target, Kills> kills,
            int days,
            int corrections,
            int withdrawals,
            long seconds) {}

    Tally(Path file) throws IOException {
        this.file = file;
        if (Files.exists(file)) {
            for (String line : Files.readAllLines(file)) {
                parts.add(JSON.readValue(line, Part.class));
            }
        }
    }

    void add(Part part) {
        parts.add(part);
        try {
            Files.writeString(file, JSON.writeValueAsString(part) + "\n", CREATE, APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    int parts() {
        return parts.size();
    }

    /** Only the kills of parts that passed count. */
    Kills of(Target target) {
        return parts.stream()
                .filter(Part::passed)
                .map(part -> part.kills().getOrDefault(target, Kills.NONE))
                .reduce(Kills.NONE, Kills::plus);
    }

    String table() {
        StringBuilder table = new StringBuilder("| Killed | While starting | At work | In all |\n");
        Kills total = Kills.NONE;
        for (Target target : Target.values()) {
            table.append(row(target.toString(), of(target)));
            total = total.plus(of(target));
        }
        return table.append(row("all", total))
                .append(String.format(
                        Locale.ROOT,
                        "%d of %d parts passed, with %,d days, %,d corrections and %,d withdrawals.",
                        sum(part -> 1),
                        parts.size(),
                        sum(Part::days),
                        sum(Part::corrections),
                        sum(Part::withdrawals)))
                .toString();
    }

    private int sum(ToIntFunction<Part> count) {
        return parts.stream().filter(Part::passed).mapToInt(count).sum();
    }

    private static String row(String name, Kills kills) {
        return "| %s | %d | %d | %d |%n".formatted(name, kills.starting(), kills.working(), kills.all());
    }
}
