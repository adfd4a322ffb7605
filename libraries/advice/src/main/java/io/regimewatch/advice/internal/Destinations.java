package io.regimewatch.advice.internal;

import io.regimewatch.model.internal.fund.PriceStop;
import io.regimewatch.model.internal.fund.WiderSwings;
import io.regimewatch.model.scenario.Ladder;
import io.regimewatch.model.scenario.SwitchStrategy;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.schemas.ScenarioSettings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Where each strategy takes a fund's savers. A rung is passed over if it is left out, if its prices have stopped, or if
 * it has lately swung clearly more than the fund being left, or would have with the shares that are stated. The ladder then closes up, for that fund.
 */
final class Destinations {

    private final List<String> rungs;
    private final ScenarioSettings settings;
    private final MarketHistory market;
    private final FundHistories histories;
    private final Map<String, double[]> daily = new HashMap<>();
    private final Map<String, Ladder> ladders = new HashMap<>();

    Destinations(ScenarioRequest request, MarketHistory market, FundHistories histories) {
        rungs = request.funds();
        settings = request.settings();
        this.market = market;
        this.histories = histories;
        Ladder ladder = histories.ladder();
        ladder.rungs()
                .forEach(fund ->
                        daily.put(fund, histories.prices(fund).fit().steps().daily(market.indices())));
        for (String fund : ladder.funds()) {
            List<String> below = below(fund);
            ladders.put(
                    fund,
                    ladder.keeping(rung ->
                            !below.contains(rung) || objection(rung, fund).isEmpty()));
        }
    }

    String crisisFund(String fund, SwitchStrategy strategy) {
        return Objects.requireNonNull(ladders.get(fund)).crisisFund(fund, strategy);
    }

    /** The most conservative fund that is fit for a fund's savers; the fund itself if there is none. */
    String safest(String fund) {
        return crisisFund(fund, furthest());
    }

    /** The strategy that moves furthest. */
    static SwitchStrategy furthest() {
        return SwitchStrategy.ALL.get(SwitchStrategy.ALL.size() - 1);
    }

    /** A sentence for each rung that a strategy would lead to if it were fit. */
    List<String> passedOver(String fund) {
        Ladder fit = Objects.requireNonNull(ladders.get(fund));
        List<String> sentences = new ArrayList<>();
        for (String rung : below(fund)) {
            Ladder with = new Ladder(rungs, List.of())
                    .keeping(other -> other.equals(rung) || fit.rungs().contains(other));
            if (SwitchStrategy.ALL.stream()
                    .anyMatch(strategy -> with.crisisFund(fund, strategy).equals(rung))) {
                objection(rung, fund).ifPresent(sentences::add);
            }
        }
        return sentences;
    }

    private List<String> below(String fund) {
        return rungs.subList(0, Math.max(0, rungs.indexOf(fund)));
    }

    private Optional<String> objection(String rung, String fund) {
        Optional<String> leftOut = histories.whyLeftOut(rung);
        if (leftOut.isPresent()) {
            return Optional.of(rung + " is left out, so no strategy moves to it. " + leftOut.get());
        }
        PriceStop stop = histories.prices(rung).stop();
        if (stop != null) {
            return Optional.of(AdviceText.stop(rung, stop, market) + ", so no strategy moves to it.");
        }
        return WiderSwings.of(Objects.requireNonNull(daily.get(rung)), Objects.requireNonNull(daily.get(fund)))
                .map(swings -> riskier(rung, fund, swings, "its volatility was"))
                .or(() -> asStated(rung, fund));
    }

    private Optional<String> asStated(String rung, String fund) {
        if (!settings.of(rung).statesShares() && !settings.of(fund).statesShares()) {
            return Optional.empty();
        }
        return WiderSwings.of(
                        histories.simulated(rung).returns(),
                        histories.simulated(fund).returns())
                .map(swings -> riskier(rung, fund, swings, "the stated shares would have made its volatility"));
    }

    private String riskier(String rung, String fund, WiderSwings swings, String subject) {
        return rung + " is now the riskier fund, so no strategy moves there from " + fund + ": over the last "
                + swings.days() + " trading days " + subject + " "
                + AdviceText.percent(market.year().volatility(swings.wider())) + " a year, against "
                + AdviceText.percent(market.year().volatility(swings.calmer())) + ".";
    }
}
