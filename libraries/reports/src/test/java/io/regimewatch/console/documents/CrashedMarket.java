package io.regimewatch.console.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.regimewatch.advice.Advice;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.schemas.Definitions;
import io.regimewatch.schemas.Evidence;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.Strategy;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A synthetic market whose last day confirms a stock crisis, with advice whose figures are fixed. */
final class CrashedMarket {

    static final LocalDate LAST_DAY = LocalDate.of(2020, 3, 12);
    static final Replay REPLAY = replay();
    static final Advice ANSWER = Advice.of(REPLAY.requireLive(), REPLAY.days());

    private CrashedMarket() {}

    /** Advice to flee from Bold to Safe. */
    static Recommendation move() {
        return ANSWER.recommendations().get(1).toBuilder()
                .strategy(Strategy.C)
                .action(Recommendation.Action.MOVE)
                .holdFund("Safe")
                .confidence(0.83)
                .evidence(evidence(0.012, 4, Evidence.Verdict.UNPROVEN))
                .build();
    }

    static Evidence evidence(double cost, int alarms, Evidence.Verdict verdict) {
        return new Evidence(
                Strategy.C,
                "Safe",
                "Safe",
                2,
                20.4,
                0.001,
                0.01,
                10,
                0,
                0.01,
                0.62,
                cost,
                0.009,
                0.21,
                0.33,
                0.48,
                alarms,
                0,
                verdict,
                List.of(new Evidence.AtDepth(0.5, 0, 0.005, 0.8, 0.005, 0.004, 0.35, 0.4, Evidence.Verdict.UNPROVEN)));
    }

    static MarketView view(List<Recommendation> standing, List<String> notices, List<Recommendation> past) {
        return new MarketView(
                REPLAY.status(),
                REPLAY.days(),
                REPLAY.regimeChanges(),
                REPLAY.stressChanges(),
                ANSWER.results(),
                standing,
                notices,
                past,
                List.of());
    }

    private static Replay replay() {
        Random random = new Random(1);
        List<Price> prices = new ArrayList<>();
        double stock = 0;
        double bond = 0;
        for (LocalDate date : LocalDate.of(2016, 1, 1)
                .datesUntil(LAST_DAY.plusDays(1))
                .filter(day -> day.getDayOfWeek().getValue() < 6)
                .toList()) {
            boolean turbulent = date.getYear() % 2 == 1 && date.getMonthValue() <= 3;
            stock += date.isAfter(LAST_DAY.minusDays(4))
                    ? -0.07
                    : turbulent ? 0.025 * random.nextGaussian() - 0.003 : 0.007 * random.nextGaussian() + 0.0006;
            bond += 0.002 * random.nextGaussian();
            prices.add(new Price("m", "Stocks", date, Math.exp(stock), true));
            prices.add(new Price("m", "Bonds", date, Math.exp(bond), true));
            prices.add(new Price("m", "Safe", date, Math.exp(0.1 * stock + 0.9 * bond), true));
            prices.add(new Price("m", "Bold", date, Math.exp(0.9 * stock + 0.1 * bond), true));
        }
        return Replay.of(Definitions.strict(Json.object("""
                {"market": "m", "synthetic": true, "stock": "Stocks", "bond": "Bonds", "funds": ["Safe", "Bold"],
                 "settings": {"scenarios": {"levels": [], "paths": 200, "days": 250, "resamples": 10}}}
                """.getBytes(UTF_8))), prices);
    }
}
