package io.regimewatch.monitor.core;

import io.regimewatch.kit.Packer;
import io.regimewatch.kit.Unpacker;
import io.regimewatch.schemas.ScenarioRequest;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The work that a market's input has left to do. It is stored with the input, so a restart in the middle of a burst or
 * of a long recomputation goes on where it was.
 */
final class PendingWork {
    private static final int FORMAT = 2;

    /** What has happened since the market last settled. The bits are stored, and only the two views and this class set them. */
    enum Mark {
        // What the input did: see InputHistory.
        REDEFINED(1),
        INDEX_AMENDED(2),
        PAST_AMENDED(256),
        DAY_WAITING(4),
        BACKFILL(8),

        // Why to ask for scenarios: see RequestReasons.
        DAYS_REVISED(16),
        REGIME_CHANGED(32),
        BAND_CHANGED(64),
        SIGNAL_CHANGED(1024),
        FINDINGS_CHANGED(2048),

        // Where the work stands: see the package's diagram.
        FAILED(128),
        REQUEST_WAITING(512);

        private final int bit;

        Mark(int bit) {
            this.bit = bit;
        }
    }

    private Extent extent = Extent.EMPTY;
    private Extent stored = Extent.EMPTY;
    private int marks;
    private final Set<ScenarioRequest.Reason> owed = EnumSet.noneOf(ScenarioRequest.Reason.class);
    private final Map<String, LocalDate> unchecked = new TreeMap<>();
    private @Nullable LocalDate resumeFrom;
    private @Nullable Long requestDigest;
    private boolean unsaved;

    static PendingWork load(String market, MarketStore store) {
        PendingWork work = new PendingWork();
        byte[] value = store.get(Slot.of(Slot.Kind.BACKLOG, market));
        if (value != null) {
            Unpacker in = new Unpacker(value, FORMAT);
            work.extent = new Extent(in.getInt(), in.getInt());
            work.marks = in.getInt();
            in.getAll(() -> Map.entry(in.getText(), in.getDate()))
                    .forEach(entry -> work.unchecked.put(entry.getKey(), entry.getValue()));
            work.resumeFrom = in.getOptional(in::getDate);
            work.requestDigest = in.getOptional(in::getLong);
            // Format 1 had one extent, of all prices, and put no request off.
            work.stored = work.extent;
            if (in.version() >= 2) {
                work.stored = new Extent(in.getInt(), in.getInt());
                work.owed.addAll(in.getAll(() -> ScenarioRequest.Reason.valueOf(in.getText())));
            }
        }
        return work;
    }

    /** Writes the pending work if it has changed, which for most prices of a backfill it has not. */
    void save(String market, MarketStore store) {
        if (unsaved) {
            Packer out = new Packer(FORMAT)
                    .putInt(extent.first())
                    .putInt(extent.last())
                    .putInt(marks);
            out.putAll(
                    unchecked.entrySet(), entry -> out.putText(entry.getKey()).putDate(entry.getValue()));
            out.putOptional(resumeFrom, out::putDate).putOptional(requestDigest, out::putLong);
            out.putInt(stored.first()).putInt(stored.last()).putAll(owed, reason -> out.putText(reason.name()));
            store.put(Slot.of(Slot.Kind.BACKLOG, market), out.toBytes());
            unsaved = false;
        }
    }

    boolean pending() {
        return resumeFrom != null;
    }

    InputHistory input() {
        return new InputHistory(this);
    }

    RequestReasons reasons() {
        return new RequestReasons(this);
    }

    /** Whether all is computed and published but a request, which waits until no input of the market does. */
    boolean requestWaiting() {
        return has(Mark.REQUEST_WAITING);
    }

    /** Notes that settling has failed, and says whether that is news. */
    boolean fail() {
        boolean first = !has(Mark.FAILED);
        mark(Mark.FAILED);
        return first;
    }

    /** Notes new input, after which there is more to do than a request, and a failed market gets another try. */
    void reopen() {
        set(Mark.REQUEST_WAITING, false);
        set(Mark.FAILED, false);
    }

    /** The blocks that a computation goes through. */
    Extent extent() {
        return extent;
    }

    void extent(Extent blocks) {
        unsaved |= !blocks.equals(extent);
        extent = blocks;
    }

    /** The blocks of all prices, whether or not the definition names their instruments. */
    Extent stored() {
        return stored;
    }

    void priceStored(LocalDate date, boolean used) {
        Extent wider = stored.including(Blocks.of(date));
        unsaved |= !wider.equals(stored);
        stored = wider;
        if (used) {
            extent(extent.including(Blocks.of(date)));
        }
    }

    /** The reasons for a request that has been put off. */
    Set<ScenarioRequest.Reason> owed() {
        return EnumSet.copyOf(owed);
    }

    /** Ends a computation that has come to this day, and leaves only its request to do. */
    void putRequestOff(Set<ScenarioRequest.Reason> reasons, LocalDate lastDay) {
        marks = Mark.REQUEST_WAITING.bit;
        unchecked.clear();
        owed.addAll(reasons);
        pauseAt(lastDay.plusDays(1));
    }

    boolean has(Mark mark) {
        return (marks & mark.bit) != 0;
    }

    void set(Mark mark, boolean on) {
        unsaved |= has(mark) != on;
        marks = on ? marks | mark.bit : marks & ~mark.bit;
    }

    void mark(Mark mark) {
        set(mark, true);
    }

    void priceChanged(String instrument, LocalDate date) {
        LocalDate known = unchecked.get(instrument);
        if (known == null || date.isBefore(known)) {
            unchecked.put(instrument, date);
            recomputeFrom(date);
            unsaved = true;
        }
    }

    /** The earliest changed date of an instrument, which is then no longer owed a check. */
    Optional<LocalDate> takeUnchecked(String instrument) {
        unsaved = true;
        return Optional.ofNullable(unchecked.remove(instrument));
    }

    void recomputeFrom(LocalDate date) {
        if (resumeFrom == null || date.isBefore(resumeFrom)) {
            pauseAt(date);
        }
    }

    /** Records that the days before a date are done. */
    void pauseAt(LocalDate date) {
        resumeFrom = date;
        unsaved = true;
    }

    LocalDate resumeFrom() {
        return Objects.requireNonNull(resumeFrom);
    }

    /** The digest of the days that the last request covers, if the recomputation has passed its date. */
    OptionalLong requestDigest() {
        return requestDigest == null ? OptionalLong.empty() : OptionalLong.of(requestDigest);
    }

    void requestDigest(long digest) {
        requestDigest = digest;
        unsaved = true;
    }

    void clear() {
        marks = 0;
        owed.clear();
        unchecked.clear();
        resumeFrom = null;
        requestDigest = null;
        unsaved = true;
    }
}
