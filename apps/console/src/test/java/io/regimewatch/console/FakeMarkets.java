package io.regimewatch.console;

import io.regimewatch.advice.Advice;
import io.regimewatch.console.documents.MarketView;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.Price;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;

/** Markets that a test sets, in place of the topics. */
final class FakeMarkets implements MarketSource {
    private final Map<String, MarketView> views = new ConcurrentSkipListMap<>();
    private final AtomicLong revision = new AtomicLong();
    volatile boolean connected = true;
    volatile RuntimeException failure;

    /** Sets a market to what the monitor makes of so many weekdays of synthetic prices, with a turbulent spell every other year and a joint crisis in 2022. */
    MarketView replay(String market, List<String> funds, int days) {
        return set(history(market, funds, days), new Advice(List.of(), List.of()), List.of());
    }

    /** Sets a market with standing advice, and with the notice that this is out of date if there is one. */
    MarketView set(Replay replay, Advice advice, List<String> notices) {
        MarketView view = new MarketView(
                replay.status(),
                replay.days(),
                replay.regimeChanges(),
                replay.stressChanges(),
                advice.results(),
                advice.recommendations(),
                notices,
                advice.recommendations(),
                List.of());
        views.put(replay.status().market(), view);
        revision.incrementAndGet();
        return view;
    }

    static Replay history(String market, List<String> funds, int days) {
        Random random = new Random(1);
        List<Price> prices = new ArrayList<>();
        double stock = 0;
        double bond = 0;
        for (LocalDate date : LocalDate.of(2015, 1, 1)
                .datesUntil(LocalDate.of(2025, 1, 1))
                .filter(day -> day.getDayOfWeek().getValue() < 6)
                .limit(days)
                .toList()) {
            boolean turbulent = date.getYear() % 2 == 0 && (date.getMonthValue() <= 3 || date.getYear() == 2022);
            stock += turbulent ? 0.025 * random.nextGaussian() - 0.003 : 0.007 * random.nextGaussian() + 0.0006;
            bond += (date.getYear() == 2022 ? 0.01 : 0.002) * random.nextGaussian();
            prices.add(new Price(market, "Stocks", date, Math.exp(stock), true));
            prices.add(new Price(market, "Bonds", date, Math.exp(bond), true));
            for (int i = 0; i < funds.size(); i++) {
                double share = (i + 1.0) / (funds.size() + 1);
                prices.add(new Price(market, funds.get(i), date, Math.exp(share * stock + (1 - share) * bond), true));
            }
        }
        return Replay.of(MarketDefinition.of(market, "Stocks", "Bonds", funds), prices);
    }

    @Override
    public List<MarketStatus> statuses() {
        return views.values().stream().map(MarketView::status).toList();
    }

    @Override
    public MarketStatus status(String market) {
        return view(market).status();
    }

    @Override
    public MarketView view(String market) {
        if (failure != null) {
            throw failure;
        }
        return Optional.ofNullable(views.get(market)).orElseThrow(() -> new Refusal(404, "Unknown market", market));
    }

    @Override
    public long revision(String market) {
        return revision.get();
    }

    @Override
    public boolean connected() {
        return connected;
    }
}
