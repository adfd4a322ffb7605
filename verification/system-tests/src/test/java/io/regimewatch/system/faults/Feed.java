package io.regimewatch.system.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.Publications;
import io.regimewatch.schemas.Event;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Topic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;

/**
 * Sends one synthetic market to each partition. The first only gets new days, in order, so each of its events is known
 * beforehand. The others also get corrections and withdrawals, each through any partition. All get what-ifs and junk.
 */
final class Feed implements AutoCloseable {
    private final KafkaSettings kafka;
    private final Random random;
    private final List<FedMarket> markets;
    private final KafkaProducer<byte[], byte[]> producer;
    private final List<Future<RecordMetadata>> receipts = new ArrayList<>();
    private int corrections;
    private int withdrawals;

    Feed(KafkaSettings kafka, long seed) {
        this.kafka = kafka;
        random = new Random(seed);
        markets = IntStream.range(0, kafka.partitions())
                .mapToObj(partition -> new FedMarket(nameIn(partition), random))
                .toList();
        Properties properties = kafka.producerProperties();
        // A record that the producer gave up on might or might not have arrived.
        properties.put(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, Integer.MAX_VALUE);
        properties.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, Integer.MAX_VALUE);
        producer = new KafkaProducer<>(properties);
    }

    List<FedMarket> markets() {
        return markets;
    }

    int corrections() {
        return corrections;
    }

    int withdrawals() {
        return withdrawals;
    }

    void sendHistory() throws ExecutionException, InterruptedException {
        for (FedMarket market : markets) {
            send(null, market.definition());
            market.nextDays(FedMarket.HISTORY_DAYS).forEach(price -> send(null, price));
        }
        awaitReceipts();
    }

    void sendRound() throws ExecutionException, InterruptedException {
        markets.forEach(market -> market.nextDays(1).forEach(price -> send(null, price)));
        send(Topic.SCENARIO_REQUESTS, anyPartition(), null, anyMarket().nextWhatIf());
        if (random.nextInt(3) == 0) {
            send(Topic.PRICES, anyPartition(), null, anyMarket().nextJunk());
        }
        awaitReceipts();
        FedMarket revised = markets.get(1 + random.nextInt(markets.size() - 1));
        for (int left = random.nextInt(3); left > 0; left--) {
            if (random.nextInt(3) == 0) {
                withdrawals++;
                send(anyPartition(), revised.nextWithdrawal());
            } else {
                corrections++;
                send(anyPartition(), revised.nextCorrection());
            }
            awaitReceipts();
        }
    }

    @Override
    public void close() {
        producer.close(Duration.ZERO);
    }

    /** What is sent after this has a later time on the broker's clock, which decides between two partitions. */
    private void awaitReceipts() throws ExecutionException, InterruptedException {
        for (Future<RecordMetadata> receipt : receipts) {
            receipt.get();
        }
        receipts.clear();
        Thread.sleep(2);
    }

    private void send(Integer partition, Event event) {
        send(Topic.carrying(event.getClass()), partition, event.market().getBytes(UTF_8), Json.text(event));
    }

    private void send(Topic topic, Integer partition, byte[] key, String value) {
        receipts.add(producer.send(new ProducerRecord<>(kafka.topic(topic), partition, key, value.getBytes(UTF_8))));
    }

    private int anyPartition() {
        return random.nextInt(kafka.partitions());
    }

    private FedMarket anyMarket() {
        return markets.get(random.nextInt(markets.size()));
    }

    private String nameIn(int partition) {
        return Stream.iterate(0, n -> n + 1)
                .map(n -> "synthetic-" + n)
                .filter(name -> Publications.partitionOf(name, kafka.partitions()) == partition)
                .findFirst()
                .orElseThrow();
    }
}
