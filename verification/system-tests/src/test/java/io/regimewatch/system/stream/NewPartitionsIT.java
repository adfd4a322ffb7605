package io.regimewatch.system.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.regimewatch.cli.demo.SyntheticMarket;
import io.regimewatch.kit.KafkaSettings;
import io.regimewatch.kit.TopicReader;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.Topic;
import io.regimewatch.system.Product;
import io.regimewatch.system.TestKafka;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewPartitions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewPartitionsIT {
    @TempDir
    Path folder;

    @Test
    void pricesMayGainPartitionsWhileTheMonitorRunsAndWhileItIsStopped() throws Exception {
        KafkaSettings kafka = TestKafka.fresh(2);
        SyntheticMarket source = new SyntheticMarket("synthetic", 1, LocalDate.of(2000, 1, 3), 600);
        MarketDefinition market = QuickMarket.quick(source.definition());
        List<Price> prices = new ArrayList<>(source.nextDays(600));
        TestKafka.publish(kafka, List.of(market));
        TestKafka.publish(kafka, prices);
        KafkaSettings alert = kafka.withClientProperties(Map.of("metadata.max.age.ms", "500"));
        try (Services services = new Services(alert, folder);
                Admin admin = Admin.create(kafka.adminProperties())) {
            services.start().awaitIdle();
            for (int partitions = 3; partitions <= 4; partitions++) {
                admin.createPartitions(Map.of(kafka.topic(Topic.PRICES), NewPartitions.increaseTo(partitions)))
                        .all()
                        .get();
                List<Price> day = source.nextDays(1);
                int newest = partitions - 1;
                TestKafka.scatter(alert, day, () -> newest);
                prices.addAll(day);
                services.start();
                MarketStatus expected = Replay.of(market, prices).status();
                await().atMost(Product.PATIENCE)
                        .untilAsserted(() -> assertThat(TopicReader.latest(kafka, MarketStatus.class))
                                .containsExactly(expected));
                services.close();
            }
        }
    }
}
