package io.regimewatch.benchmarks;

import io.regimewatch.cli.demo.SyntheticMarket;
import io.regimewatch.kit.InputRecords;
import io.regimewatch.kit.Ops;
import io.regimewatch.kit.Packer;
import io.regimewatch.kit.Publication;
import io.regimewatch.kit.Publications;
import io.regimewatch.kit.Service;
import io.regimewatch.kit.StreamsService;
import io.regimewatch.kit.StreamsSettings;
import io.regimewatch.kit.Unpacker;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.Rejection;
import io.regimewatch.schemas.Topic;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.kstream.Repartitioned;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.jspecify.annotations.Nullable;

/** The least that a Kafka Streams job on prices can do: parse, re-key and store, exactly once, with our settings. */
final class PeerJob {
    private PeerJob() {}

    /** Starts the job. One that tells also writes a record to the topic of rejections for each stock price. */
    static Service start(StreamsSettings settings, Ops ops, boolean tells) {
        StreamsBuilder builder = new StreamsBuilder();
        builder.addStateStore(
                Stores.keyValueStoreBuilder(Stores.persistentKeyValueStore("prices"), Serdes.String(), Serdes.Double())
                        .withCachingEnabled());
        Serde<Price> packed = Serdes.serdeFrom(
                (topic, price) -> new Packer(1)
                        .putText(price.market())
                        .putText(price.instrument())
                        .putDate(price.date())
                        .putDouble(price.price())
                        .toBytes(),
                (topic, bytes) -> {
                    Unpacker in = new Unpacker(bytes, 1);
                    return new Price(in.getText(), in.getText(), in.getDate(), in.getDouble());
                });
        Publications.sink(
                InputRecords.stream(builder, settings.kafka(), Topic.PRICES)
                        .mapValues(json -> Json.read(json, Price.class))
                        .selectKey((key, price) -> price.market())
                        .repartition(Repartitioned.with(Serdes.String(), packed))
                        .process(() -> new Keeper(tells), "prices"),
                settings.kafka().topicPrefix(),
                "tell");
        return StreamsService.start("peer", builder.build(), () -> 0, settings, ops);
    }

    private static final class Keeper extends ContextualProcessor<String, Price, String, Publication> {
        private final boolean tells;
        private @Nullable KeyValueStore<String, Double> store;

        Keeper(boolean tells) {
            this.tells = tells;
        }

        @Override
        public void process(Record<String, Price> record) {
            Price price = record.value();
            if (store == null) {
                store = context().getStateStore("prices");
            }
            store.put(price.market() + '/' + price.instrument() + '/' + price.date(), price.price());
            if (tells && price.instrument().equals(SyntheticMarket.STOCK)) {
                context()
                        .forward(Publications.record(
                                Publication.of(Rejection.of(
                                        price.market(), Rejection.Reason.OTHER, "stored", null, new byte[0])),
                                record.timestamp()));
            }
        }
    }
}
