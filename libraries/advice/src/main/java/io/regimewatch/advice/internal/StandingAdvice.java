package io.regimewatch.advice.internal;

import io.regimewatch.schemas.Recommendation;
import io.regimewatch.schemas.Recommendation.Action;
import io.regimewatch.schemas.ScenarioRequest;
import java.util.ArrayList;
import java.util.List;

/** Words new advice for a saver who has followed the advice before it: "stay" would leave one who has moved stranded. */
public final class StandingAdvice {

    /** A call to leave stands for a week, so that a second answer does not take it away before it is read. */
    private static final int STANDS_FOR_DAYS = 7;

    private StandingAdvice() {}

    /** The fresh recommendation, with the way from where the standing one has led. */
    public static Recommendation follow(Recommendation standing, Recommendation fresh) {
        if (standing.action() == Action.MOVE && !standing.holdFund().equals(fresh.holdFund())) {
            String reason = "The advice of " + standing.date() + " was to move to " + standing.holdFund() + ". "
                    + why(standing, fresh) + ", so move " + (fresh.action() == Action.MOVE ? "from there" : "back")
                    + " to " + fresh.holdFund() + ".";
            return leaving(new Recommendation.Leave(standing.holdFund(), fresh.date(), reason), fresh);
        }
        Recommendation.Leave leave = standing.leave();
        boolean stillStands = leave != null
                && standing.holdFund().equals(fresh.holdFund())
                && fresh.date().isBefore(leave.since().plusDays(STANDS_FOR_DAYS));
        return leave != null && stillStands ? leaving(leave, fresh) : fresh;
    }

    private static Recommendation leaving(Recommendation.Leave leave, Recommendation fresh) {
        List<String> reasons = new ArrayList<>(fresh.reasons());
        int warnings = (int) reasons.stream()
                .takeWhile(reason -> reason.startsWith(Reasons.WARNING))
                .count();
        reasons.add(warnings, leave.reason());
        return fresh.toBuilder()
                .action(fresh.action() == Action.MOVE ? Action.MOVE : Action.MOVE_BACK)
                .leave(leave)
                .reasons(List.copyOf(reasons))
                .build();
    }

    private static String why(Recommendation standing, Recommendation fresh) {
        boolean corrected = fresh.requestReasons().contains(ScenarioRequest.Reason.CORRECTION);
        boolean redefined = fresh.requestReasons().contains(ScenarioRequest.Reason.DEFINITION);
        String opening = corrected
                ? "With the corrected prices, "
                : redefined ? "Under the market's new definition, " : "As of " + fresh.date() + ", ";
        Recommendation.Rule rule = fresh.rule();
        if (rule != null && !rule.on()) {
            return opening + "there is no " + AdviceText.crisis(rule.trigger())
                    + (corrected || redefined ? "" : " any more");
        }
        return opening + standing.holdFund() + " is no longer the best fund to be in, for the reasons that follow";
    }
}
