package io.regimewatch.advice.internal;

import io.regimewatch.model.internal.fund.FundFit;
import io.regimewatch.model.internal.fund.PriceStop;
import io.regimewatch.model.internal.fund.RestatedFund;
import io.regimewatch.model.risk.Sample;
import io.regimewatch.schemas.FundProfile;
import io.regimewatch.schemas.ScenarioResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a reader must know of how one fund was simulated, as sentences. */
final class FundCaveats {

    private static final double LITTLE_EXPLAINED = 0.5;
    private static final double MOSTLY_FILLED = 0.5;

    /** A fund that swings less a year is all but cash: it has no crises, and its smooth prices hide nothing. */
    private static final double CASH_VOLATILITY = 0.01;

    private static final String REMEDY = " The setting scenarios.fundModel: current allows for that.";

    private final ScenarioInputs inputs;
    private final String fund;
    private final FundPrices prices;
    private final FundFit fit;
    private final SimulatedFund simulated;
    private final List<String> sentences = new ArrayList<>();

    private FundCaveats(ScenarioInputs inputs, String fund) {
        this.inputs = inputs;
        this.fund = fund;
        prices = inputs.histories().prices(fund);
        fit = prices.fit();
        simulated = inputs.histories().simulated(fund);
    }

    static List<String> of(ScenarioInputs inputs, String fund) {
        FundCaveats caveats = new FundCaveats(inputs, fund);
        boolean swings = inputs.market()
                        .year()
                        .volatility(Sample.of(caveats.simulated.returns()).sd())
                >= CASH_VOLATILITY;
        caveats.lastPrice();
        caveats.mix();
        caveats.delay();
        if (swings) {
            caveats.smoothing();
            caveats.ownCrises();
        }
        caveats.filling();
        return caveats.sentences;
    }

    private void lastPrice() {
        PriceStop stop = prices.stop();
        MarketHistory market = inputs.market();
        // Where all funds are late together, none has stopped while the others go on.
        stop = stop != null
                ? stop
                : PriceStop.of(prices.steps(), market.today()).orElse(null);
        if (stop != null) {
            sentences.add(AdviceText.stop(fund, stop, market) + ": check that it can still be dealt in.");
        }
    }

    private void mix() {
        Optional<FundProfile.Stated> stated = Profiles.stated(inputs, fund);
        Optional<RestatedFund> restated = simulated.restated();
        if (stated.isPresent() && restated.isPresent()) {
            boolean path = !inputs.settings().of(fund).glidePath().isEmpty();
            sentences.add(
                    fund + " is simulated with " + AdviceText.mix(restated.get().exposure())
                            + (path ? ", the mean of its stated glide path over the horizon." : ", as stated."));
            if (stated.get().disagrees()) {
                sentences.add("The stated shares of " + fund + " and its prices disagree: "
                        + AdviceText.mix(stated.get().stocks(), stated.get().bonds())
                        + " are stated for today, but it has lately moved like " + AdviceText.mix(fit.latest()) + ".");
            }
        } else if (fit.gliding()) {
            sentences.add(
                    fund + " has changed its mix: it moves like " + AdviceText.mix(fit.today()) + " today, and like "
                            + AdviceText.mix(fit.history()) + " over its history. "
                            + (restated.isPresent()
                                    ? "It is simulated as it is today."
                                    : "It is simulated as it was." + REMEDY));
        }
    }

    private void delay() {
        if (fit.delayDays() > 0) {
            sentences.add("The price of " + fund + " follows the market with a lag of "
                    + AdviceText.count(fit.delayDays(), "trading day") + ". "
                    + (simulated.restated().isPresent()
                            ? "The scenarios put its moves on the market's own days."
                            : "The scenarios put its moves on the wrong days." + REMEDY));
        }
    }

    private void smoothing() {
        if (fit.smoothing() > 1) {
            sentences.add("The prices of " + fund + " are smoothed: over a month, its own moves are "
                    + String.format(Locale.ROOT, "%.1f", fit.smoothing()) + " times as wide as its days suggest. "
                    + (simulated.restated().isPresent()
                            ? "The scenarios widen them by as much."
                            : "The scenarios understate its risk." + REMEDY));
        }
    }

    private void ownCrises() {
        if (fit.rSquared() < LITTLE_EXPLAINED) {
            sentences.add("The two indices explain only " + AdviceText.share(fit.rSquared()) + " of the variance of "
                    + fund + ", so their crises may not be its own.");
        }
    }

    private void filling() {
        ScenarioResult.History history = simulated.history();
        Optional<RestatedFund.Sibling> sibling = simulated.restated().flatMap(RestatedFund::sibling);
        if (sibling.isPresent()) {
            sentences.add(fund + " moves like the older " + sibling.get().fund() + ", so it is simulated as "
                    + String.format(Locale.ROOT, "%.2f", sibling.get().slope()) + " times that fund.");
        } else if (history.filledShare() >= 0.01) {
            sentences.add(AdviceText.share(history.filledShare()) + " of the history of " + fund
                    + " is filled in from the two indices, which explain " + AdviceText.share(history.rSquared())
                    + " of its variance on its " + AdviceText.count(history.ownDays(), "own day") + "."
                    + (simulated.restated().isEmpty() && history.filledShare() > MOSTLY_FILLED
                            ? " Any luck of those days is repeated over all the rest." + REMEDY
                            : ""));
        }
    }
}
