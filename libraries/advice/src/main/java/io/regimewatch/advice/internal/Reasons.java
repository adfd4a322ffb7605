package io.regimewatch.advice.internal;

import io.regimewatch.model.regime.Regime;
import io.regimewatch.model.scenario.Choice;
import io.regimewatch.model.scenario.Pool;
import io.regimewatch.model.scenario.SwitchStrategy;
import io.regimewatch.schemas.ScenarioSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The grounds for a recommendation, and then its caveats, as sentences. */
final class Reasons {

    /** How a doubt about the prices begins. Such sentences stand before all others. */
    static final String WARNING = "Warning: ";

    private static final double LOW_AGREEMENT = 0.7;

    private final FundScenarios scenarios;
    private final ScenarioSettings settings;
    private final List<String> sentences = new ArrayList<>();

    private Reasons(FundScenarios scenarios) {
        this.scenarios = scenarios;
        settings = scenarios.request().settings();
    }

    static List<String> of(FundScenarios scenarios) {
        Reasons reasons = new Reasons(scenarios);
        ScenarioInputs inputs = scenarios.inputs();
        reasons.findings();
        reasons.sentences.addAll(inputs.destinations().passedOver(scenarios.fund()));
        if (scenarios.canSwitch()) {
            reasons.today();
            reasons.sentences.addAll(EvidenceText.of(scenarios.fund(), scenarios.evidence(), inputs.settings()));
            reasons.objective();
            reasons.agreement();
            reasons.levels();
            reasons.dealing();
        } else {
            reasons.noChoice();
        }
        reasons.stress();
        reasons.thinPools();
        Stream.of(scenarios.fund(), scenarios.chosen().crisisFund())
                .distinct()
                .forEach(fund -> reasons.sentences.addAll(FundCaveats.of(inputs, fund)));
        return List.copyOf(reasons.sentences);
    }

    private void findings() {
        scenarios.request().findings().stream()
                .filter(finding -> finding.concerns(scenarios.fund())
                        || finding.concerns(scenarios.chosen().crisisFund()))
                .forEach(finding -> sentences.add(WARNING + finding.text()));
    }

    private void noChoice() {
        int rung = scenarios.request().funds().indexOf(scenarios.fund());
        sentences.add(scenarios.fund()
                + (rung < 0
                        ? " stands outside the ladder, so it never switches."
                        : rung == 0
                                ? " is the most conservative fund available, so it never switches."
                                : " has no fit fund below it on the ladder, so it does not switch."));
    }

    /** Says why the action is not what the regime alone would suggest. */
    private void today() {
        boolean turbulent = Regime.of(scenarios.request().regime()).stockCrisis();
        boolean on = scenarios.inputs().isOn();
        if (scenarios.switches() && turbulent && !on) {
            sentences.add("Stocks are turbulent, but no crisis is confirmed, so nothing moves out of "
                    + scenarios.fund() + " today.");
        } else if (scenarios.switches() && on && !turbulent) {
            sentences.add("Stocks are no longer turbulent, but the confirmed crisis lasts until their price is above"
                    + " its trend band.");
        } else if (!scenarios.switches() && scenarios.inputs().hasJustEnded()) {
            sentences.add("A " + AdviceText.crisis(settings.trigger()) + " has just ended: anyone who left "
                    + scenarios.fund() + " on earlier advice should return.");
        }
    }

    private void objective() {
        double weight = settings.meanWeightOf(scenarios.fund());
        boolean own = settings.objective() == ScenarioSettings.Objective.MEAN_CVAR
                && settings.of(scenarios.fund()).meanWeight() != null;
        String objective = (own ? "the fund's own" : "the market's") + " objective, "
                + switch (settings.objective()) {
                    case SHARPE -> "the Sharpe ratio";
                    case MEAN -> "the mean return";
                    case CVAR -> "CVaR, the mean loss in the worst 5% of outcomes";
                    default -> AdviceText.level(weight) + " × mean − " + AdviceText.level(1 - weight) + " × CVaR";
                };
        Choice choice = scenarios.today().choice();
        sentences.add("In the simulation, " + named(choice.strategy())
                + (choice.strategy() == choice.highest()
                        ? " is best by " + objective + "."
                        : " is within Monte Carlo error of " + named(choice.highest()) + " by " + objective
                                + ", and moves less far."));
    }

    private void agreement() {
        String agree = AdviceText.share(scenarios.confidence()) + " of " + settings.resamples()
                + " resamples of the model agree";
        sentences.add(
                scenarios.confidence() < LOW_AGREEMENT
                        ? "Agreement is low: only " + agree + (scenarios.isTossUp() ? ", so it is a toss-up." : ".")
                        : "On this choice, " + agree + ". That is not the chance that it turns out right.");
    }

    private void levels() {
        List<Double> levels = scenarios.plan().feasible();
        List<String> changes = new ArrayList<>();
        for (SwitchStrategy other : SwitchStrategy.ALL) {
            List<String> at = IntStream.range(0, levels.size())
                    .filter(i -> scenarios.levels().get(i).choice().strategy() == other)
                    .mapToObj(i -> AdviceText.level(levels.get(i)))
                    .toList();
            if (other != scenarios.strategy() && !at.isEmpty()) {
                changes.add(named(other) + " at k = " + AdviceText.list(at));
            }
        }
        if (!changes.isEmpty()) {
            sentences.add("The choice would be " + String.join("; and ", changes) + ".");
        } else if (levels.size() > 1) {
            sentences.add("The choice is the same at every level tried, from k = " + AdviceText.level(levels.get(0))
                    + " to " + AdviceText.level(levels.get(levels.size() - 1)) + ".");
        }
    }

    private void dealing() {
        if (settings.lagDays() == 0) {
            sentences.add("The simulation switches on the very day that a crisis starts, which nobody can, so it"
                    + " flatters switching.");
        }
    }

    private void stress() {
        StressPlan plan = scenarios.plan();
        if (plan.isGeneral()) {
            sentences.add("The stress matrix is listed as k = " + AdviceText.level(plan.k())
                    + ", the mean of its factors on the worsening transitions.");
        } else if (plan.runAt() < plan.k()) {
            sentences.add("k = " + AdviceText.level(plan.k())
                    + " is more than the matrix can bear, so the scenarios ran at the largest feasible level, "
                    + AdviceText.level(plan.runAt()) + ".");
        }
    }

    private void thinPools() {
        List<Pool> thin = scenarios.inputs().pools().stream()
                .filter(pool -> pool.source() != Pool.Source.OWN)
                .toList();
        if (!thin.isEmpty()) {
            sentences.add("History is thin for "
                    + AdviceText.list(thin.stream().map(this::described).toList()) + ", so similar days stand in.");
        }
        thin.stream()
                .filter(pool -> pool.source() == Pool.Source.ALL_DAYS)
                .findFirst()
                .ifPresent(pool -> sentences.add("History holds next to no days "
                        + (pool.regime().stockCrisis() ? "of stock crisis" : "with calm stocks")
                        + ", so these scenarios cannot tell a crisis from any other time: do not rely on them."));
        if (settings.trigger() == ScenarioSettings.Trigger.CONFIRMED
                && scenarios.inputs().pools().stream()
                        .noneMatch(pool -> pool.switched() && pool.source() == Pool.Source.OWN)) {
            sentences.add("History holds next to no days of a confirmed crisis, so these scenarios cannot show what"
                    + " switching would save in one.");
        }
    }

    private String named(SwitchStrategy strategy) {
        String to = scenarios.crisisFund(strategy);
        return strategy + (to.equals(scenarios.fund()) ? " (stay)" : " (move to " + to + ")");
    }

    private String described(Pool pool) {
        String days = " (" + AdviceText.count(pool.ownDays(), "day") + ")";
        String regime = "regime " + pool.regime().number();
        if (settings.trigger() == ScenarioSettings.Trigger.CONFIRMED) {
            return regime + (pool.switched() ? " within" : " outside") + " a confirmed crisis" + days;
        }
        if (pool.switched() == pool.regime().stockCrisis()) {
            return regime + days;
        }
        return regime + (pool.switched() ? " just after a stock crisis" : " at the start of a stock crisis") + days;
    }
}
