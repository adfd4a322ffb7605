package io.regimewatch.model.internal.prices;

import static io.regimewatch.model.internal.prices.PriceRules.BOND;
import static io.regimewatch.model.internal.prices.PriceRules.STOCK;

import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Tells real moves from wrong prices and from changes of unit.
 *
 * <p>A move opens a {@link Jump} when it is large by the instrument's own swings, or past the limit. Under the limit it
 * counts at once, so that no crash is delayed; past it, it is skipped unless other instruments share it. The question
 * ends when the price comes straight back, when others confirm the move, or with the third price that stays with it.
 */
final class JumpCheck {
    /** A move of so many usual moves is a jump. */
    private static final double LARGE = 4;

    /** A jump of so many usual moves is doubted even with no evidence against it. */
    private static final double DOUBTFUL = 7;

    /** A lasting jump of so many usual moves is told to the user. October 1987 scored about 10. */
    private static final double NAMED = 12;

    /** A lasting jump of so many usual moves is hardly real. */
    private static final double UNLIKELY = 20;

    /** No smaller move is a jump. */
    private static final double LEAST_JUMP = 0.01;

    /** Stocks are never taken to swing by less than this in a day. */
    private static final double LEAST_STOCK_SWING = 0.004;

    /** A price that has come back is within so many usual moves of where it was, for a single day. */
    private static final double NOISE = 3;

    /** No more than one part in so many of a jump is left when it has come back, however wide the noise. */
    private static final int MOST_LEFT_ONE_IN = 3;

    /** One part in so many of a jump may always be left, however narrow the noise. */
    private static final int LEAST_LEFT_ONE_IN = 10;

    /** The step back must undo this share of the jump. */
    private static final double LEAST_STEP_BACK = 0.75;

    /** No smaller lasting jump is told to the user. */
    private static final double LEAST_NAMED_STEP = 0.03;

    /** No market has risen by this much in a day and lost all of it on the next. */
    private static final double LARGEST_REVERSED_RISE = 0.2;

    private final PriceRules rules;
    private final Tracks tracks;
    private final PeerEvidence peers;
    private final PriceCheck.Listener listener;
    private final Consumer<Incident> incidents;

    JumpCheck(PriceRules rules, Tracks tracks, PriceCheck.Listener listener, Consumer<Incident> incidents) {
        this.rules = rules;
        this.tracks = tracks;
        this.peers = new PeerEvidence(rules, tracks);
        this.listener = listener;
        this.incidents = incidents;
    }

    /** Judges a day's prices, which the tracks hold as their latest. Each step needs all of the step before. */
    void advance(long day) {
        for (int instrument = 0; instrument < tracks.size(); instrument++) {
            Track track = tracks.get(instrument);
            if (track.latestDay == day && !Double.isNaN(track.latest)) {
                take(instrument, track, new Jump.Quote(day, track.latest));
            }
        }
        eachOpenJump(day, peers::weigh);
        eachOpenJump(day, (instrument, jump) -> jump.commonRatio |= peers.hasCommonRatio(instrument, jump));
        eachOpenJump(day, this::decide);
        tracks.settlePairs(day);
    }

    /** Tells again how the prices of open jumps are used, since later prices may once have changed that. */
    void repeatOpenUses() {
        for (int instrument = 0; instrument < tracks.size(); instrument++) {
            Jump jump = tracks.get(instrument).jump;
            if (jump != null) {
                use(instrument, jump, jump.use);
            }
        }
    }

    /** What an instrument's open jump, if it has one, amounts to so far. */
    Optional<Incident> open(int instrument) {
        return Optional.ofNullable(tracks.get(instrument).jump).flatMap(jump -> {
            if (jump.use == PriceUse.SKIPPED) {
                return Optional.of(Incident.of(Incident.Type.DOUBTFUL_SKIPPED, instrument, jump));
            }
            boolean undecided = jump.quotes.size() == 1 || isUnfollowedUnit(instrument, jump);
            return jump.use == PriceUse.COUNTED && !jump.shared && undecided && peers.isWithinLimit(jump)
                    ? Optional.of(Incident.of(Incident.Type.DOUBTFUL_COUNTED, instrument, jump))
                    : incident(instrument, jump);
        });
    }

    private void take(int instrument, Track track, Jump.Quote quote) {
        Jump jump = track.jump;
        if (jump != null) {
            if (quote.day() - jump.firstDay() <= PeerEvidence.LATEST_FOLLOWER_DAYS) {
                peers.weigh(instrument, jump);
            }
            boolean stays = Math.abs(quote.price() - jump.last().price()) <= rules.limit();
            if (comesBack(track, jump, quote.price()) || (!stays && jump.use == PriceUse.SKIPPED)) {
                use(instrument, jump, PriceUse.SKIPPED);
                incidents.accept(Incident.of(Incident.Type.SPIKE, instrument, jump));
                track.jump = null;
            } else if (stays) {
                jump.quotes.add(quote);
                return;
            } else {
                close(instrument, jump);
            }
        }
        first(instrument, track, quote);
    }

    private void first(int instrument, Track track, Jump.Quote quote) {
        double size = quote.price() - track.settled;
        int elapsed = track.elapsed(quote.day());
        double swing = Math.max(track.swings.recent(), instrument == STOCK && rules.indices() ? LEAST_STOCK_SWING : 0);
        double usual = track.swings.known() ? swing * StrictMath.sqrt(elapsed) : Double.POSITIVE_INFINITY;
        // In a crisis the usual move is so wide that only the other instruments can show a price to be wrong.
        double least = Math.min(LARGE * usual, Math.max(LARGE / 2 * usual, PeerEvidence.LEAST_CHANGE_OF_UNIT));
        boolean large = Math.abs(size) > rules.limit() || Math.abs(size) >= Math.max(LEAST_JUMP, least);
        boolean declaredLarge = large || (!track.swings.known() && Math.abs(size) >= LEAST_NAMED_STEP);
        if (track.started()
                && rules.covers(rules.unitChanges(), instrument, track.settledDay, quote.day(), declaredLarge)) {
            incidents.accept(new Incident(Incident.Type.DECLARED_UNIT, instrument, quote.day(), quote.day(), size));
            tracks.pairsOf(instrument).forEach(pair -> pair.jumped(instrument, size));
            track.rebase(quote.day(), quote.price());
            listener.used(instrument, LocalDate.ofEpochDay(quote.day()), PriceUse.NEW_UNIT);
        } else if (large && !rules.covers(rules.realMoves(), instrument, track.settledDay, quote.day(), true)) {
            Jump jump = new Jump(size, usual, elapsed > 2);
            jump.quotes.add(quote);
            track.jump = jump;
        } else {
            track.accept(quote.day(), quote.price());
            listener.used(instrument, LocalDate.ofEpochDay(quote.day()), PriceUse.COUNTED);
        }
    }

    /** A wrong price is undone in one step. A market that recovers does so in part, or over several days. */
    private boolean comesBack(Track track, Jump jump, double price) {
        double left = Math.abs(price - track.settled);
        double step = Math.abs(price - jump.last().price());
        if (jump.use == PriceUse.SKIPPED) {
            return left <= rules.limit() && left < step;
        }
        double size = Math.abs(jump.size);
        if (jump.contradicted && !jump.shared) {
            // Already known to be its own: in a crisis, the next day's real move may hide half of the way back.
            return left <= size / 2 && step >= size / 2;
        }
        double noise = NOISE * jump.usual * StrictMath.sqrt(jump.quotes.size() + 1);
        double allowed = Math.min(size / MOST_LEFT_ONE_IN, Math.max(noise, size / LEAST_LEFT_ONE_IN));
        return left <= allowed && step >= LEAST_STEP_BACK * size;
    }

    private void decide(int instrument, Jump jump) {
        boolean lasted = jump.quotes.size() == Jump.LASTING;
        boolean ordinary = jump.shared || (jump.score() < DOUBTFUL && !jump.contradicted);
        if (!peers.isWithinLimit(jump)) {
            // After a closure or a suspension, many days' ordinary moves can add up to more than the limit.
            boolean builtUp = jump.afterPause && jump.score() < DOUBTFUL && PeerEvidence.hasSizeOfCrash(jump);
            boolean real = !jump.commonRatio && (jump.shared || (builtUp && jump.score() > 0 && !jump.contradicted));
            use(instrument, jump, real ? PriceUse.COUNTED : lasted ? PriceUse.NEW_UNIT : PriceUse.SKIPPED);
        } else if (jump.commonRatio || (lasted && isUnfollowedUnit(instrument, jump))) {
            use(instrument, jump, PriceUse.NEW_UNIT);
        } else {
            use(instrument, jump, PriceUse.COUNTED);
            lasted |= ordinary && jump.size < LARGEST_REVERSED_RISE;
        }
        if (lasted) {
            close(instrument, jump);
        }
    }

    /**
     * An index cannot move without the funds that track it, and a fund cannot gain without its index. A fund can lose
     * by itself, through a default or a write-down, so such a fall stays a return.
     */
    private boolean isUnfollowedUnit(int instrument, Jump jump) {
        return rules.indices()
                && jump.contradicted
                && !jump.shared
                && jump.score() >= DOUBTFUL
                && stands(instrument, jump)
                && (instrument <= BOND ? Math.abs(jump.size) : jump.size) >= PeerEvidence.LEAST_CHANGE_OF_UNIT;
    }

    private void close(int instrument, Jump jump) {
        Track track = tracks.get(instrument);
        incident(instrument, jump).ifPresent(incidents);
        boolean newUnit = jump.use == PriceUse.NEW_UNIT;
        if (newUnit) {
            track.rebase(jump.firstDay(), jump.quotes.get(0).price());
        } else {
            track.realJump = jump.size;
            track.realJumpDay = jump.firstDay();
        }
        jump.quotes.forEach(quote -> track.accept(quote.day(), quote.price()));
        tracks.pairsOf(instrument).forEach(pair -> pair.jumped(instrument, newUnit ? jump.size : 0));
        track.jump = null;
    }

    private Optional<Incident> incident(int instrument, Jump jump) {
        Incident.Type type;
        if (jump.use == PriceUse.NEW_UNIT) {
            type = unitType(instrument, jump);
        } else if (!peers.isWithinLimit(jump)) {
            type = Incident.Type.CRASH;
        } else if (!isStep(instrument, jump)) {
            return Optional.empty();
        } else {
            boolean unlikely = jump.contradicted || jump.score() >= UNLIKELY;
            type = unlikely && Math.abs(jump.size) >= PeerEvidence.LEAST_CHANGE_OF_UNIT
                    ? Incident.Type.UNLIKELY_STEP
                    : Incident.Type.STEP;
        }
        return Optional.of(Incident.of(type, instrument, jump));
    }

    private boolean isStep(int instrument, Jump jump) {
        return !jump.shared
                && Math.abs(jump.size) >= LEAST_NAMED_STEP
                && jump.score() >= (jump.contradicted ? DOUBTFUL : NAMED)
                && stands(instrument, jump);
    }

    /** Whether most of a jump is still there in its latest price. */
    private boolean stands(int instrument, Jump jump) {
        return (jump.last().price() - tracks.get(instrument).settled) / jump.size >= 2.0 / 3;
    }

    private Incident.Type unitType(int instrument, Jump jump) {
        if (jump.commonRatio) {
            return Incident.Type.COMMON_UNIT;
        }
        if (peers.isWithinLimit(jump)) {
            return Incident.Type.UNFOLLOWED_UNIT;
        }
        boolean mayBeReal =
                jump.size < 0 && PeerEvidence.hasSizeOfCrash(jump) && !(instrument <= BOND && jump.contradicted);
        return mayBeReal ? Incident.Type.UNIT_OR_CRASH : Incident.Type.UNIT_PAST_LIMIT;
    }

    private void use(int instrument, Jump jump, PriceUse use) {
        jump.use = use;
        for (Jump.Quote quote : jump.quotes) {
            boolean later = use == PriceUse.NEW_UNIT && quote.day() != jump.firstDay();
            listener.used(instrument, LocalDate.ofEpochDay(quote.day()), later ? PriceUse.COUNTED : use);
        }
    }

    /** The jump of an instrument whose prices have stopped is left as it stood a week later. */
    private void eachOpenJump(long day, Step step) {
        for (int instrument = 0; instrument < tracks.size(); instrument++) {
            Jump jump = tracks.get(instrument).jump;
            if (jump != null && day - jump.last().day() <= PeerEvidence.LATEST_FOLLOWER_DAYS) {
                step.apply(instrument, jump);
            }
        }
    }

    private interface Step {
        void apply(int instrument, Jump jump);
    }
}
