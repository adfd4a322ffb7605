package io.regimewatch.model.internal.prices;

import io.regimewatch.model.internal.calendar.Gaps;
import java.time.LocalDate;

/** Puts an incident into words: what happened, what is done about it, and what the user can do. */
final class IncidentText {
    /** A guess stays serious for a quarter. By then it has little say in today's regime. */
    private static final int RECENT_DAYS = 91;

    /** The first days after a gap rest on little. */
    private static final int JUST_AFTER_DAYS = 7;

    private static final String NO_RETURN = "It is taken for a change of unit, and is no return.";
    private static final String CORRECT = "Load the right price if you have it.";

    private final Incident incident;
    private final String name;
    private final LocalDate date;
    private final LocalDate lastDate;
    private final long age;

    private IncidentText(Incident incident, PriceRules rules, long today) {
        this.incident = incident;
        name = rules.instruments().get(incident.instrument());
        date = LocalDate.ofEpochDay(incident.firstDay());
        lastDate = LocalDate.ofEpochDay(incident.lastDay());
        age = today - incident.lastDay();
    }

    static Doubt of(Incident incident, PriceRules rules, long today) {
        IncidentText text = new IncidentText(incident, rules, today);
        return switch (incident.type()) {
            case SPIKE, DOUBTFUL_COUNTED, DOUBTFUL_SKIPPED, STEP, UNLIKELY_STEP, CRASH -> text.ofJump();
            case DECLARED_UNIT, COMMON_UNIT, UNFOLLOWED_UNIT, UNIT_PAST_LIMIT, UNIT_OR_CRASH -> text.ofUnit();
            case MARKET_GAP, FUND_GAP, SPARSE -> text.ofGap(rules);
            case WAS_FROZEN, FROZEN -> text.ofFrozen();
        };
    }

    private Doubt ofJump() {
        String ifUnit = "If it is a change of unit, say so with " + flag("--unit-change");
        return switch (incident.type()) {
            case SPIKE ->
                doubt(
                        Doubt.Kind.SPIKE,
                        false,
                        moved() + " and did not stay there, so that price is suspect.",
                        "It is left out, and the next return starts from the price before it.",
                        CORRECT + " " + ifReal());
            case DOUBTFUL_COUNTED ->
                doubt(
                        Doubt.Kind.DOUBTFUL_PRICE,
                        true,
                        moved() + ", far more than it usually does, and no other instrument confirms it, so that price"
                                + " is in doubt.",
                        "It counts for now; if the next prices show it to be wrong, what it changed is revised.",
                        "Check it against its source before you act.");
            case DOUBTFUL_SKIPPED ->
                doubt(
                        Doubt.Kind.DOUBTFUL_PRICE,
                        true,
                        moved() + ", past the limit, and no other instrument confirms it, so that price is in doubt.",
                        "It is skipped as suspect for now, so today's figures do not show it.",
                        "Check it against its source before you act. " + ifReal());
            case CRASH ->
                doubt(
                        Doubt.Kind.CRASH,
                        false,
                        moved()
                                + ", past the limit, but the market's other prices or the days without one bear it out.",
                        "It counts as a return.",
                        ifUnit + ".");
            default ->
                doubt(
                        Doubt.Kind.STEP,
                        incident.type() == Incident.Type.UNLIKELY_STEP,
                        moved() + " and stayed there, a step that no other instrument explains.",
                        "It counts as a return.",
                        ifUnit + "; if it is real, with " + flag("--real-move") + ".");
        };
    }

    private Doubt ofUnit() {
        String evidence = switch (incident.type()) {
            case DECLARED_UNIT -> ", where the market's settings or a file's currency column give a change of unit.";
            case COMMON_UNIT -> ", by the same ratio as another instrument that does not usually move like it.";
            case UNFOLLOWED_UNIT -> " and stayed there, while the instruments that it moves with did not.";
            case UNIT_OR_CRASH ->
                " and stayed there, past the limit. No other instrument shares it, but it may be real.";
            default -> " and stayed there, past the limit.";
        };
        boolean guess = incident.type() == Incident.Type.UNIT_OR_CRASH;
        String remedy = incident.type() == Incident.Type.DECLARED_UNIT
                ? "Nothing needs doing."
                : ifReal() + (guess ? " Otherwise confirm it with " + flag("--unit-change") + "." : "");
        return doubt(Doubt.Kind.UNIT_CHANGE, guess && age <= RECENT_DAYS, moved() + evidence, NO_RETURN, remedy);
    }

    private Doubt ofGap(PriceRules rules) {
        String between = " between " + date + " and " + lastDate + ", a gap of " + (long) incident.size();
        String remedy = "Load the missing prices if they exist.";
        if (incident.type() == Incident.Type.SPARSE) {
            return doubt(
                    Doubt.Kind.GAP,
                    age <= RECENT_DAYS,
                    "From " + date + " to " + lastDate + " the prices of " + name + " are not daily: each comes over "
                            + Gaps.LONGEST_CLOSURE_DAYS + " days after the last.",
                    "Each step counts as a trading day, at the size of one day's move, so a crisis seems to pass quickly.",
                    "Give daily prices, or leave those years out.");
        }
        if (incident.type() == Incident.Type.FUND_GAP) {
            return doubt(
                    Doubt.Kind.GAP,
                    false,
                    name + " has no price" + between + " trading days.",
                    "Its move across the gap counts once, on the day that it ends.",
                    remedy);
        }
        return doubt(
                Doubt.Kind.GAP,
                age <= JUST_AFTER_DAYS,
                (rules.indices()
                                ? "No day has new prices of both " + name + " and "
                                        + rules.instruments().get(1)
                                : name + " has no new price")
                        + between + " days.",
                "The move across the gap counts, but as that of many days, so that it opens no crisis by its length.",
                remedy);
    }

    private Doubt ofFrozen() {
        boolean now = incident.type() == Incident.Type.FROZEN;
        return doubt(
                Doubt.Kind.FROZEN,
                now,
                now
                        ? name + " has not moved since " + date + ": its price looks frozen."
                        : name + " was frozen from " + date + " to " + lastDate + ".",
                incident.instrument() <= PriceRules.BOND
                        ? "No fit learns from those days, but they read as calm whatever the market did."
                        : "The price is taken as it is, so the fund's risk is understated for those days.",
                now
                        ? "Check its source, and load the right prices before you act."
                        : "Load the right prices if they exist.");
    }

    private String moved() {
        return name + (incident.size() < 0 ? " fell" : " rose") + " by "
                + Doubt.percent(Math.abs(StrictMath.expm1(incident.size()))) + " on " + date;
    }

    private String ifReal() {
        return "If the move is real, say so with " + flag("--real-move") + ".";
    }

    private String flag(String flag) {
        return flag + " \"" + name + "=" + date + "\"";
    }

    private Doubt doubt(Doubt.Kind kind, boolean serious, String message, String handling, String remedy) {
        boolean index = incident.instrument() <= PriceRules.BOND;
        return new Doubt(kind, serious, name, date, lastDate, index, message, handling, remedy);
    }
}
