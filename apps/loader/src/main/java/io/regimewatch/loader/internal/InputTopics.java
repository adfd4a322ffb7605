package io.regimewatch.loader.internal;

import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.kit.internal.MarketStates;
import io.regimewatch.loader.internal.plan.MarketLog;
import io.regimewatch.loader.internal.plan.StoredMarket;
import io.regimewatch.model.InputException;
import io.regimewatch.schemas.Event;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.Topic;
import io.regimewatch.schemas.Withdrawal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.apache.kafka.common.errors.AuthorizationException;

/**
 * A process's one reader of {@code markets} and {@code prices}. It goes through them once, however many markets and
 * feeds there are, and from then on reads only what is new. It starts again after a reading has failed, and when the
 * cluster has lost records, since a price that is wrongly taken for stored would never be sent. Any thread may call.
 */
public final class InputTopics implements AutoCloseable {

    private static final List<Topic> INPUTS = List.of(Topic.MARKETS, Topic.PRICES);

    private final KafkaSettings kafka;
    private final Consumer<String> messages;
    private final List<TopicReader> readers = new CopyOnWriteArrayList<>();
    private final Map<String, MarketLog> logs = new HashMap<>();
    private Runnable onRereading = () -> {};
    private boolean failed;
    private volatile boolean closed;

    private InputTopics(KafkaSettings kafka, Consumer<String> messages) {
        this.kafka = kafka;
        this.messages = messages;
    }

    /** Reads some markets. A topic that this user may only write to counts as empty. */
    public static InputTopics open(KafkaSettings kafka, List<String> markets, Consumer<String> messages) {
        InputTopics inputs = new InputTopics(kafka, messages);
        markets.forEach(market -> inputs.logs.put(market, new MarketLog(market)));
        inputs.readFromStart();
        return inputs;
    }

    /** One of the markets, with all that has been written until now. */
    public synchronized StoredMarket read(String market) {
        try {
            catchUp();
            failed = false;
        } catch (RuntimeException e) {
            failed = true;
            throw e;
        }
        requireOpen();
        return log(market).snapshot();
    }

    /** Names what else to do whenever the topics are read from their start again. */
    synchronized void onRereading(Runnable action) {
        onRereading = action;
    }

    /** Whether this user could read both topics, and the market was on neither. */
    public synchronized boolean neverHeld(String market) {
        return readers.size() == INPUTS.size() && log(market).isEmpty();
    }

    /** The mistake of naming a market that does not exist. */
    public InputException unknown(String market, String remedy) {
        List<String> known = TopicReader.latest(kafka, MarketDefinition.class).stream()
                .map(MarketDefinition::market)
                .toList();
        return new InputException(MarketStates.unknown(market, known) + remedy);
    }

    /** Frees the memory of a market that will not be read again. */
    synchronized void forget(String market) {
        logs.remove(market);
    }

    @Override
    public void close() {
        closed = true;
        readers.forEach(TopicReader::close);
    }

    private void catchUp() {
        if (!failed) {
            if (readers.stream().noneMatch(TopicReader::hasLostRecords)) {
                readers.forEach(reader -> reader.readToEnd(this::take));
                return;
            }
            messages.accept("The cluster has lost records, as after a restore, so its prices are read again.");
        }
        readers.forEach(TopicReader::close);
        readers.clear();
        logs.replaceAll((market, old) -> new MarketLog(market));
        onRereading.run();
        readFromStart();
    }

    private void readFromStart() {
        for (Topic topic : INPUTS) {
            TopicReader reader = TopicReader.open(kafka, topic);
            readers.add(reader);
            requireOpen();
            try {
                reader.readToEnd(this::take);
            } catch (AuthorizationException e) {
                readers.remove(reader);
                reader.close();
                messages.accept(
                        "This user may not read " + kafka.topic(topic) + ", so all that goes there counts as new.");
            }
        }
    }

    /** A closed reader reads nothing, and no load may be planned on what is out of date. */
    private void requireOpen() {
        if (closed) {
            readers.forEach(TopicReader::close);
            throw new CancellationException("stopped");
        }
    }

    private MarketLog log(String market) {
        return Objects.requireNonNull(logs.get(market));
    }

    private void take(TopicReader.Entry entry) {
        Event event = entry.event();
        String market = event == null ? entry.key() : event.market();
        MarketLog log = logs.get(market);
        if (log == null) {
            return;
        }
        if (event instanceof Price price) {
            log.add(price, entry.time());
        } else if (event instanceof Withdrawal withdrawal) {
            log.withdraw(withdrawal, entry.time());
        } else if (entry.topic() == Topic.MARKETS && Objects.equals(market, entry.key())) {
            log.define((MarketDefinition) event, entry.time());
        }
    }
}
