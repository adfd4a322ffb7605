package io.regimewatch.system.stream;

import static org.assertj.core.api.Assertions.assertThat;

import io.regimewatch.cli.demo.SyntheticMarket;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.Rejection;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.schemas.Topic;
import io.regimewatch.system.TestKafka;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The broker's clock, not the order of reading, decides which record is the newer. */
class BrokerOrderIT {
    private final KafkaSettings kafka = TestKafka.fresh(3);

    @Test
    void theLastCorrectionWinsAcrossPartitionsAndExpiredOffsets(@TempDir Path state) {
        SyntheticMarket market = new SyntheticMarket("synthetic", 1, LocalDate.of(2000, 1, 3), 600);
        MarketDefinition definition = QuickMarket.quick(market.definition());
        List<Price> right = market.nextDays(600);
        List<Price> stock = right.stream()
                .filter(price -> price.instrument().equals(definition.stock()))
                .toList();
        TestKafka.publish(kafka, List.of(definition));
        TestKafka.publish(kafka, right);
        TestKafka.send(kafka, Topic.PRICES, null, "junk");
        TestKafka.send(kafka, Topic.SCENARIO_REQUESTS, null, "junk");
        // Whichever partition is read first, one of the two wrong prices is read after its correction.
        TestKafka.sendTo(kafka, 0, wrong(stock.get(597)));
        TestKafka.sendTo(kafka, 2, wrong(stock.get(598)));
        TestKafka.sendTo(kafka, 2, stock.get(597));
        TestKafka.sendTo(kafka, 0, stock.get(598));
        Replay replay = Replay.of(definition, right);

        try (Services services = new Services(kafka, state).start()) {
            services.awaitIdle();
            assertThat(TopicReader.all(kafka, MarketStatus.class)).containsExactly(replay.status());
            assertThat(TopicReader.all(kafka, ScenarioRequest.class)).containsExactly(replay.request());
            TestKafka.sendTo(kafka, 1, wrong(stock.get(599)));
            TestKafka.send(kafka, Topic.SCENARIO_REQUESTS, null, "{\"market\":\"synthetic\",\"k\":2}");
            services.awaitIdle();
            TestKafka.sendTo(kafka, 0, stock.get(599));
            services.awaitIdle();
            List<TopicReader.Entry> before = everything();

            services.close();
            TestKafka.expireOffsets(kafka);
            services.start().awaitIdle();
            assertThat(everything()).containsExactlyInAnyOrderElementsOf(before);
            assertThat(TopicReader.latest(kafka, MarketStatus.class)).containsExactly(replay.status());
            assertThat(TopicReader.all(kafka, Rejection.class)).hasSize(2);
        }
    }

    private List<TopicReader.Entry> everything() {
        List<TopicReader.Entry> entries = new ArrayList<>();
        try (TopicReader reader = TopicReader.open(
                kafka, Topic.MARKET_STATUS, Topic.REGIME_CHANGES, Topic.RECOMMENDATIONS, Topic.REJECTED)) {
            reader.readToEnd(entries::add);
        }
        return entries;
    }

    private static Price wrong(Price price) {
        return new Price(price.market(), price.instrument(), price.date(), 0.9 * price.price(), true);
    }
}
