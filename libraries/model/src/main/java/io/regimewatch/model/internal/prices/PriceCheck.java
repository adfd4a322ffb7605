package io.regimewatch.model.internal.prices;

import static io.regimewatch.model.internal.prices.PriceRules.BOND;
import static io.regimewatch.model.internal.prices.PriceRules.STOCK;

import io.regimewatch.model.internal.calendar.Gaps;
import java.nio.ByteBuffer;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Decides which prices count, one date at a time and from no later prices. A later price can change the use of at most
 * an instrument's last two, as when a spike comes back. Its state does not grow with history, and a resumed check
 * decides as one that ran through. Not thread-safe.
 */
public final class PriceCheck {
    /** How many past incidents a snapshot keeps. */
    public static final int REMEMBERED = 16;

    /** A fund's own holidays are shorter than this many market days. */
    private static final int FUND_GAP_DAYS = 10;

    private static final int MOST_BYTES_AN_INSTRUMENT = 512;
    private static final int MOST_OTHER_BYTES = 1024;

    /** Hears how prices are used. It may hear of a price again, and the last word holds. */
    @FunctionalInterface
    public interface Listener {
        void used(int instrument, LocalDate date, PriceUse use);
    }

    private final PriceRules rules;
    private final Listener listener;
    private final Tracks tracks;
    private final RestDays restDays = new RestDays();
    private final JumpCheck jumps;
    private final List<Incident> incidents = new ArrayList<>();
    private final double[] logs;
    private final int bond;
    private long lastDay = Long.MIN_VALUE;
    private long lastMarketDay = Long.MIN_VALUE;

    /** A check that has seen no price. */
    public PriceCheck(PriceRules rules, Listener listener) {
        this.rules = rules;
        this.listener = listener;
        tracks = new Tracks(rules.instruments().size());
        jumps = new JumpCheck(rules, tracks, listener, incidents::add);
        logs = new double[tracks.size()];
        bond = Math.min(BOND, tracks.size() - 1);
    }

    /** Goes on from a snapshot taken under the same rules. The listener hears again of the prices still in question. */
    public static PriceCheck resume(PriceRules rules, byte[] snapshot, Listener listener) {
        PriceCheck check = new PriceCheck(rules, listener);
        ByteBuffer in = ByteBuffer.wrap(snapshot);
        check.lastDay = in.getLong();
        check.lastMarketDay = in.getLong();
        check.restDays.read(in);
        check.tracks.read(in);
        while (in.hasRemaining()) {
            check.incidents.add(Incident.read(in));
        }
        check.jumps.repeatOpenUses();
        return check;
    }

    /** The state, with the latest incidents. Whoever stores it gives it a version. */
    public byte[] snapshot() {
        ByteBuffer out = ByteBuffer.allocate(MOST_OTHER_BYTES + MOST_BYTES_AN_INSTRUMENT * tracks.size());
        out.putLong(lastDay).putLong(lastMarketDay);
        restDays.write(out);
        tracks.write(out);
        latestIncidents().forEach(incident -> incident.write(out));
        return Arrays.copyOf(out.array(), out.position());
    }

    /**
     * Takes the next date that has any price.
     *
     * @param prices one for each instrument, NaN where it has none
     */
    public void advance(LocalDate date, double[] prices) {
        long day = date.toEpochDay();
        lastDay = day;
        Arrays.setAll(logs, instrument -> StrictMath.log(prices[instrument]));
        boolean marketDay = isPriced(STOCK) && isPriced(bond);
        RestDays.Day kind =
                marketDay && hasMoved() ? restDays.take(date, move(STOCK), move(bond)) : RestDays.Day.TRADING;
        for (int instrument = 0; instrument < logs.length; instrument++) {
            if (marketDay && kind != RestDays.Day.WEEKLY_REST && isPriced(instrument)) {
                countRepeat(instrument, day);
            }
            if (kind == RestDays.Day.TRADING) {
                arrive(instrument, day, marketDay);
            } else if (isPriced(instrument)) {
                listener.used(instrument, date, PriceUse.REST_DAY);
            }
        }
        if (kind == RestDays.Day.TRADING) {
            jumps.advance(day);
            if (marketDay) {
                marketDay(day);
            }
        }
    }

    /** What is doubtful today, and the latest incidents, oldest first. */
    public List<Doubt> doubts() {
        return doubts(latestIncidents());
    }

    /** The same with every incident since this check began or was resumed. */
    public List<Doubt> allDoubts() {
        return doubts(incidents);
    }

    /**
     * The mistakes in how the market is set up, and whether one index holds up the other.
     *
     * @param ladder the funds, most conservative first
     */
    public List<Doubt> mistakes(List<String> ladder) {
        return lastDay == Long.MIN_VALUE ? List.of() : new SetUpCheck(rules, tracks).mistakes(ladder);
    }

    /** The weekdays that have lately had prices, and yet have been no trading days. */
    public List<DayOfWeek> restDays() {
        return restDays.weekdays();
    }

    private List<Doubt> doubts(List<Incident> past) {
        List<Incident> all = new ArrayList<>(past);
        for (int instrument = 0; instrument < tracks.size(); instrument++) {
            Track track = tracks.get(instrument);
            jumps.open(instrument).ifPresent(all::add);
            if (track.frozen()) {
                all.add(new Incident(Incident.Type.FROZEN, instrument, track.movedDay, lastDay, track.repeats));
            }
        }
        all.sort(Comparator.comparingLong(Incident::firstDay));
        return all.stream()
                .map(incident -> IncidentText.of(incident, rules, lastDay))
                .toList();
    }

    private List<Incident> latestIncidents() {
        return incidents.subList(Math.max(0, incidents.size() - REMEMBERED), incidents.size());
    }

    private boolean isPriced(int instrument) {
        return !Double.isNaN(logs[instrument]);
    }

    /** Until an index has moved at all, nothing tells one weekday from another. */
    private boolean hasMoved() {
        Track stocks = tracks.get(STOCK);
        Track bonds = tracks.get(bond);
        return stocks.started()
                && bonds.started()
                && (stocks.swings.moves() + bonds.swings.moves() > 0
                        || logs[STOCK] != stocks.latest
                        || logs[bond] != bonds.latest);
    }

    private RestDays.Move move(int index) {
        Track track = tracks.get(index);
        double size = Math.abs(logs[index] - track.latest);
        if (size == 0) {
            return RestDays.Move.REPEATED;
        }
        return size < track.swings.recent() / 10 ? RestDays.Move.BARELY : RestDays.Move.MOVED;
    }

    private void countRepeat(int instrument, long day) {
        Track track = tracks.get(instrument);
        boolean repeated = logs[instrument] == track.latest;
        if (!repeated && track.frozen()) {
            incidents.add(new Incident(Incident.Type.WAS_FROZEN, instrument, track.movedDay, day - 1, track.repeats));
        }
        track.countRepeat(repeated);
    }

    private void arrive(int instrument, long day, boolean marketDay) {
        Track track = tracks.get(instrument);
        if (instrument <= bond) {
            boolean ahead = isPriced(instrument) && logs[instrument] != track.latest;
            track.daysApart = marketDay ? 0 : track.daysApart + (ahead ? 1 : 0);
        } else if (isPriced(instrument)) {
            if (track.daysApart >= FUND_GAP_DAYS) {
                incidents.add(new Incident(Incident.Type.FUND_GAP, instrument, track.latestDay, day, track.daysApart));
            }
            track.daysApart = 0;
        } else if (marketDay && track.started()) {
            track.daysApart++;
        }
        if (isPriced(instrument)) {
            track.expected = track.swings.recent();
            track.latest = logs[instrument];
            track.latestDay = day;
        }
    }

    private void marketDay(long day) {
        if (lastMarketDay != Long.MIN_VALUE && day - lastMarketDay > Gaps.LONGEST_CLOSURE_DAYS) {
            Incident last = incidents.isEmpty() ? null : incidents.get(incidents.size() - 1);
            boolean goesOn = last != null
                    && last.lastDay() == lastMarketDay
                    && (last.type() == Incident.Type.MARKET_GAP || last.type() == Incident.Type.SPARSE);
            long first = goesOn ? incidents.remove(incidents.size() - 1).firstDay() : lastMarketDay;
            Incident.Type type = goesOn ? Incident.Type.SPARSE : Incident.Type.MARKET_GAP;
            incidents.add(new Incident(type, STOCK, first, day, (double) (day - first)));
        }
        lastMarketDay = day;
    }
}
