package io.regimewatch.model.internal.prices;

import static io.regimewatch.model.internal.prices.PriceRules.BOND;
import static io.regimewatch.model.internal.prices.PriceRules.STOCK;

/** Weighs one instrument's jump against what the market's other instruments did. */
final class PeerEvidence {
    /** Instruments with this correlation are related, and with the second they track each other. */
    private static final double RELATED = 0.5;

    private static final double TRACKING = 0.85;

    /** A peer has followed if it made this share of the move that the regression expects of it. */
    private static final double FOLLOWED = 0.4;

    /** A peer's own move stands out from this many usual moves, and noise reaches to the second. */
    private static final double CLEAR = 3;

    private static final double NOISE = 4;

    /** A fall of three quarters. No market has crashed further in a day, and many units change by more. */
    private static final double LARGEST_CRASH = StrictMath.log(4);

    /** Under this size in logs, a step in several instruments may well be a real day in the market. */
    static final double LEAST_CHANGE_OF_UNIT = 0.08;

    /** How long a fund that is priced late may take to follow an index, and a peer to confirm a jump. */
    static final int LATEST_FOLLOWER_DAYS = 7;

    private final PriceRules rules;
    private final Tracks tracks;

    PeerEvidence(PriceRules rules, Tracks tracks) {
        this.rules = rules;
        this.tracks = tracks;
    }

    /** Brings a jump's evidence up to date with the latest prices of all instruments. */
    void weigh(int instrument, Jump jump) {
        boolean followed = false;
        boolean wild = false;
        boolean contradicted = false;
        for (Comovement pair : tracks.pairsOf(instrument)) {
            int partner = pair.partnerOf(instrument);
            Track peer = tracks.get(partner);
            double move = pair.move(partner, peer.latest);
            double correlation = Math.abs(pair.correlation());
            if (correlation < TRACKING && instrument > BOND) {
                wild |= jump.firstDay() - peer.realJumpDay <= LATEST_FOLLOWER_DAYS && explains(peer.realJump, jump);
            }
            if (peer.latestDay < jump.firstDay() || Double.isNaN(move) || move == 0) {
                continue;
            }
            boolean clear = peer.swings.known() && Math.abs(move) >= CLEAR * peer.expected;
            boolean follows = instrument == pair.index
                    ? move / (pair.slope() * jump.size) >= FOLLOWED
                    : pair.slope() * move / jump.size >= FOLLOWED;
            // A safe fund is expected to move so little that it may seem to follow by chance.
            followed |=
                    correlation >= RELATED && follows && (clear || correlation >= TRACKING || instrument != pair.index);
            contradicted |= correlation >= TRACKING && !follows;
            wild |= clear && explains(move, jump);
        }
        jump.contradicted = contradicted && !followed;
        jump.shared |= (followed || (wild && !contradicted)) && (isWithinLimit(jump) || mayBeCrash(instrument, jump));
    }

    /**
     * Whether another instrument has jumped on the same day by the same ratio, although it is a quite different one or
     * the indices explain neither. Markets do not move a safe and a bold fund alike; a change of currency does.
     */
    boolean hasCommonRatio(int instrument, Jump jump) {
        for (int partner = 0; partner < tracks.size(); partner++) {
            Jump other = tracks.get(partner).jump;
            if (partner == instrument || other == null || other.firstDay() != jump.firstDay()) {
                continue;
            }
            double wider = Math.max(jump.usual, other.usual);
            boolean unlike = wider >= 2 * Math.min(jump.usual, other.usual);
            if ((unlike || (jump.contradicted && other.contradicted))
                    && Double.isFinite(wider)
                    && Math.abs(jump.size - other.size) <= Math.min(NOISE * wider, Math.abs(jump.size) / 4)
                    && Math.min(Math.abs(jump.size), Math.abs(other.size)) >= LEAST_CHANGE_OF_UNIT) {
                return true;
            }
        }
        return false;
    }

    boolean isWithinLimit(Jump jump) {
        return Math.abs(jump.size) <= rules.limit();
    }

    /** Whether a move past the limit has the size and the sign that a crash or its rebound could have. */
    static boolean hasSizeOfCrash(Jump jump) {
        return Math.abs(jump.size) <= LARGEST_CRASH && (jump.size < 0 || jump.afterPause || jump.score() < NOISE);
    }

    /** In a crash the bond index falls far less than stocks do. */
    private boolean mayBeCrash(int instrument, Jump jump) {
        if (!hasSizeOfCrash(jump) || !rules.indices()) {
            return hasSizeOfCrash(jump);
        }
        Jump bonds = tracks.get(BOND).jump;
        Jump stocks = tracks.get(STOCK).jump;
        return instrument != BOND && (bonds == null || stocks == null || bonds.size / stocks.size < 0.5);
    }

    /** A wild day elsewhere accounts for a jump of up to about three times its size; past the limit, of its sign. */
    private boolean explains(double move, Jump jump) {
        return isWithinLimit(jump) ? Math.abs(move / jump.size) >= 0.3 : move / jump.size >= 0.3;
    }
}
