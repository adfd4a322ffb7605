package io.regimewatch.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.regimewatch.console.documents.MarketView;
import io.regimewatch.presentation.Document;
import io.regimewatch.reports.internal.MarketStudy;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class StudyResultsTest {
    private final FakeMarkets markets = new FakeMarkets();

    @AutoClose
    private final StudyResults results = new StudyResults();

    @Test
    void newStudiesKeepTheirResultsHoweverOftenOldOnesWereRead() throws InterruptedException {
        List<MarketView> old = IntStream.range(0, StudyResults.REMEMBERED)
                .mapToObj(i -> market("old-" + i))
                .toList();
        for (int look = 0; look < 5; look++) {
            for (MarketView view : old) {
                study(view);
            }
        }
        List<MarketView> fresh = List.of(market("a"), market("b"), market("c"));
        List<Document> first = List.of(study(fresh.get(0)), study(fresh.get(1)), study(fresh.get(2)));
        for (int i = 0; i < fresh.size(); i++) {
            assertThat(study(fresh.get(i))).isSameAs(first.get(i));
        }
    }

    private MarketView market(String name) {
        return markets.replay(name, List.of("Fund"), 600);
    }

    private Document study(MarketView view) throws InterruptedException {
        Document document = null;
        while (document == null) {
            document = results.of(MarketStudy.EPISODES, view).document();
        }
        return document;
    }
}
