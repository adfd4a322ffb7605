package io.regimewatch.system.stream;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regimewatch.cli.Invocation;
import io.regimewatch.cli.demo.SyntheticMarket;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.schemas.Event;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.Topic;
import io.regimewatch.schemas.Withdrawal;
import io.regimewatch.system.TestKafka;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** A synthetic market that a random operator works on, and a plain record of what should be known of it. */
final class OperatedMarket implements KnownMarket {
    enum Step {
        DAY,
        CRASH,
        CATCH_UP,
        LOAD,
        CORRECTION,
        UNDO,
        WRONG_DATE,
        WITHDRAWAL,
        DEFINITION,
        WHAT_IF,
        JUNK,
        REMOVAL
    }

    private final String name;
    private final KafkaSettings kafka;
    private final Path folder;
    private final Random random;
    private final SyntheticMarket source;
    private final List<Price> truth = new ArrayList<>();
    private final Map<String, Price> known = new HashMap<>();
    private final List<String> whatIfs = new ArrayList<>();
    private final List<Step> unchecked = new ArrayList<>();
    private MarketDefinition definition;
    private boolean removed;
    private LocalDate wrongDate;
    private int junk;
    private int removals;

    OperatedMarket(String name, KafkaSettings kafka, Path folder, Random random) {
        this.name = name;
        this.kafka = kafka;
        this.folder = folder;
        this.random = random;
        source = new SyntheticMarket(name, random.nextLong(), LocalDate.of(2000, 1, 3), 700);
        definition = QuickMarket.quick(source.definition());
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Optional<Replay> replay() {
        return removed ? Optional.empty() : Optional.of(Replay.of(definition, List.copyOf(known.values())));
    }

    @Override
    public List<String> whatIfs() {
        return whatIfs;
    }

    boolean removed() {
        return removed;
    }

    int removals() {
        return removals;
    }

    @Override
    public int junk() {
        return junk;
    }

    void firstLoad() {
        List<Price> prices = next(640);
        QuickMarket.write(folder.resolve(name + "-first.csv"), prices);
        QuickMarket.write(folder.resolve(name + "-first.yaml"), definition);
        load(prices, "--config", config());
    }

    /** Starts everything with the files of the first load, as a service manager would. That must change nothing. */
    void restartFirstCommand() {
        Invocation run = Invocation.of(TestKafka.command(
                kafka,
                "run",
                folder.resolve(name + "-first.csv"),
                "--config",
                folder.resolve(name + "-first.yaml"),
                "--data-dir",
                folder.resolve("data"),
                "--exit-when-done"));
        assertThat(run.exit()).as(run.err()).isEqualTo(removed ? 2 : 0);
    }

    /** Whether the changes since the last call must be history, or news; empty if they may be either. */
    Optional<Boolean> takeExpectedHistory() {
        List<Step> steps = List.copyOf(unchecked);
        unchecked.clear();
        if (Set.of(Step.DAY, Step.CRASH, Step.CATCH_UP, Step.WHAT_IF, Step.JUNK).containsAll(steps)) {
            return Optional.of(steps.isEmpty());
        }
        return steps.equals(List.of(Step.DEFINITION)) ? Optional.of(true) : Optional.empty();
    }

    /** Takes a step, and says what it was. A removal and a wrong date are put right by the step after them. */
    String take(Step step) {
        unchecked.add(removed || wrongDate != null ? Step.UNDO : step);
        if (removed) {
            removed = false;
            load(truth, "--config", config());
            return "defined again";
        }
        if (wrongDate != null) {
            LocalDate date = wrongDate;
            wrongDate = null;
            known.values().removeIf(price -> price.date().equals(date));
            command("load", "--withdraw", date);
            return "wrong date withdrawn, " + take(step);
        }
        switch (step) {
            case DAY -> scatter(next(1));
            case CRASH ->
                scatter(next(1).stream()
                        .map(price -> price.instrument().equals(definition.stock()) ? times(price, 0.88) : price)
                        .toList());
            case CATCH_UP -> scatter(next(2 + random.nextInt(4)));
            case LOAD -> load(next(10 + random.nextInt(80)));
            case CORRECTION -> {
                Price price = recent(random.nextBoolean() ? 3 : 300);
                scatter(List.of(times(price, 0.8)));
                scatter(List.of(times(price, 1.01)));
            }
            case UNDO -> load(truth);
            case WRONG_DATE -> {
                List<Price> last =
                        truth.subList(truth.size() - definition.instruments().size(), truth.size());
                wrongDate = last.get(0).date().plusWeeks(52);
                load(last.stream()
                        .map(one -> new Price(name, one.instrument(), wrongDate, 1.001 * one.price(), true))
                        .toList());
            }
            case WITHDRAWAL -> {
                Price price = recent(random.nextBoolean() ? 1 : 100);
                known.remove(key(price));
                send(Withdrawal.of(name, price.instrument(), price.date()));
            }
            case DEFINITION -> redefine();
            case WHAT_IF -> {
                whatIfs.add(name + "-" + whatIfs.size());
                TestKafka.send(
                        kafka,
                        Topic.SCENARIO_REQUESTS,
                        null,
                        "{\"market\":\"%s\",\"id\":\"%s\",\"k\":3}".formatted(name, whatIfs.get(whatIfs.size() - 1)));
            }
            case JUNK -> {
                junk++;
                TestKafka.send(kafka, Topic.PRICES, null, "{\"market\":\"" + name + "\"}");
            }
            case REMOVAL -> remove();
        }
        return step.name();
    }

    private void redefine() {
        ObjectNode changes = JsonNodeFactory.instance.objectNode();
        if (random.nextBoolean()) {
            changes.put("stock", definition.bond()).put("bond", definition.stock());
            command("load", "--stock", definition.bond(), "--bond", definition.stock(), "--config", config());
        } else {
            int lag = random.nextInt(4);
            changes.putObject("settings").putObject("scenarios").put("lagDays", lag);
            command("load", "--set", "scenarios.lagDays=" + lag);
        }
        definition = Json.amend(definition, changes, MarketDefinition.class, true);
    }

    private void remove() {
        removed = true;
        removals++;
        if (random.nextBoolean()) {
            known.clear();
            command("load", "--remove", "--purge");
        } else {
            command("load", "--remove");
        }
    }

    private List<Price> next(int days) {
        List<Price> prices = source.nextDays(days);
        truth.addAll(prices);
        return prices;
    }

    private Price recent(int days) {
        return truth.get(truth.size()
                - 1
                - random.nextInt(days * definition.instruments().size()));
    }

    /** Sends prices in one go, each to any partition. */
    private void scatter(List<Price> prices) {
        prices.forEach(price -> known.put(key(price), price));
        TestKafka.scatter(kafka, prices, () -> random.nextInt(3));
    }

    private void send(Event event) {
        TestKafka.sendTo(kafka, random.nextInt(3), event);
    }

    private void load(List<Price> prices, Object... more) {
        prices.forEach(price -> known.put(key(price), price));
        command(Stream.concat(
                        Stream.of("load", QuickMarket.write(folder.resolve(name + ".csv"), prices)), Stream.of(more))
                .toArray());
    }

    private Path config() {
        return QuickMarket.write(folder.resolve(name + ".yaml"), definition);
    }

    private void command(Object... words) {
        Invocation.of(TestKafka.command(
                        kafka,
                        Stream.concat(Stream.of(words), Stream.of("--market=" + name))
                                .toArray()))
                .result();
    }

    private static Price times(Price price, double factor) {
        return new Price(price.market(), price.instrument(), price.date(), factor * price.price(), true);
    }

    private static String key(Price price) {
        return price.instrument() + "/" + price.date();
    }
}
