package io.regimewatch.monitor.core;

import io.regimewatch.kit.internal.StoredJson;
import io.regimewatch.model.chain.TransitionCounts;
import io.regimewatch.model.market.DayEstimate;
import io.regimewatch.model.market.Outlook;
import io.regimewatch.model.regime.Regime;
import io.regimewatch.schemas.CloudEvents;
import io.regimewatch.schemas.Finding;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.ScenarioRequest;
import io.regimewatch.schemas.ScenarioRequest.Reason;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides when scenarios are wanted. The latest request always names days as they now stand, so the simulator never
 * waits for days that will not come.
 */
final class RequestPolicy {
    private static final String NO_ID = "none";

    private final MarketDefinition definition;
    private final MarketStore store;
    private final PublishedState published;
    private final @Nullable ScenarioRequest last;
    private List<Finding> findings = List.of();

    RequestPolicy(MarketDefinition definition, MarketStore store, PublishedState published) {
        this.definition = definition;
        this.store = store;
        this.published = published;
        byte[] stored = store.get(slot(definition.market()));
        this.last = stored == null ? null : StoredJson.unpack(stored, ScenarioRequest.class);
    }

    /** Forgets the last request of a market that no longer has days, and says whether there was one. */
    static boolean forget(String market, MarketStore store, PublishedState published) {
        if (store.get(slot(market)) == null) {
            return false;
        }
        store.put(slot(market), null);
        published.amended();
        return true;
    }

    /** Whether the last request takes in a date. */
    boolean covers(LocalDate date) {
        return last != null && !date.isAfter(last.date());
    }

    /** Takes the settled market's findings. The advice repeats the serious ones, so it follows their coming and going. */
    void weigh(List<Finding> all, PendingWork work) {
        findings = all.stream().filter(Finding::serious).toList();
        work.reasons().noteFindings(last != null && !subjects(findings).equals(subjects(last.findings())));
    }

    /** Whether a request is due now that the market has settled. */
    boolean due(Checkpoint tip, PendingWork work) {
        return daysMoved(work) || !reasons(tip, work).isEmpty();
    }

    /** The request that is {@linkplain #due due}, unless it would only repeat the last one. */
    Optional<ScenarioRequest> send(Outlook outlook, Checkpoint tip, PendingWork work) {
        Set<Reason> reasons = reasons(tip, work);
        boolean sameDate = reasons.isEmpty();
        if (reasons.contains(Reason.DEFINITION) || reasons.contains(Reason.CORRECTION)) {
            published.amended();
        } else if (daysMoved(work)) {
            published.amended();
            reasons.add(Reason.LATE_FUND_PRICES);
        } else if (reasons.contains(Reason.FINDING)) {
            published.amended();
        }
        List<Reason> all = List.copyOf(reasons);
        // A later date would lack the newest fund prices, and be overtaken every day.
        return last != null && sameDate
                ? identified(last, all, work.requestDigest().orElseThrow())
                : identified(fresh(outlook, tip, all), all, tip.digest());
    }

    /** Every reason since the last request to ask about the newest day. */
    Set<Reason> reasons(Checkpoint tip, PendingWork work) {
        if (last == null) {
            Set<Reason> first = work.owed();
            first.add(Reason.BACKFILL);
            return first;
        }
        Set<Reason> reasons =
                work.reasons().all(definition.settings().scenarios().trigger());
        if (reasons.isEmpty()
                && tip.days() - last.days() >= definition.settings().requestEveryDays()) {
            reasons.add(Reason.SCHEDULE);
        }
        return reasons;
    }

    /** What some findings are about. Their words change as they age, which is no reason for new advice. */
    private static List<String> subjects(List<Finding> findings) {
        return findings.stream()
                .map(finding -> finding.kind() + " " + finding.date() + " " + finding.instrument())
                .toList();
    }

    private boolean daysMoved(PendingWork work) {
        return last != null
                && work.requestDigest().isPresent()
                && !ScenarioRequest.digest(work.requestDigest().getAsLong()).equals(last.daysDigest());
    }

    private ScenarioRequest fresh(Outlook outlook, Checkpoint tip, List<Reason> reasons) {
        DayEstimate today = outlook.today();
        TransitionCounts counts = outlook.baseline();
        return ScenarioRequest.builder()
                .id(NO_ID)
                .market(definition.market())
                .date(today.date())
                .reasons(reasons)
                .days(tip.days())
                .daysDigest(ScenarioRequest.digest(tip.digest()))
                .regime(today.regime().number())
                .k(today.stress().k())
                .matrix(counts.matrix().rows())
                .rowDays(Regime.ALL.stream().map(counts::days).toList())
                .funds(definition.funds())
                .otherFunds(definition.otherFunds())
                .settings(definition.settings().scenarios())
                .warmUpDays(definition.settings().detector().warmUpDays())
                .findings(findings)
                .build();
    }

    /** The id covers the count of amendments too, or undoing a correction would bring back an old id. */
    private Optional<ScenarioRequest> identified(ScenarioRequest draft, List<Reason> reasons, long digest) {
        String id = CloudEvents.id(Json.write(List.of(published.amendments(), copy(draft, NO_ID, List.of(), digest))));
        ScenarioRequest request = copy(draft, id, reasons, digest);
        if (last != null && last.id().equals(id)) {
            return Optional.empty();
        }
        store.put(slot(definition.market()), StoredJson.pack(request));
        return Optional.of(request);
    }

    private static ScenarioRequest copy(ScenarioRequest of, String id, List<Reason> reasons, long digest) {
        return of.toBuilder()
                .id(id)
                .reasons(reasons)
                .daysDigest(ScenarioRequest.digest(digest))
                .build();
    }

    private static Slot slot(String market) {
        return Slot.of(Slot.Kind.REQUEST, market);
    }
}
