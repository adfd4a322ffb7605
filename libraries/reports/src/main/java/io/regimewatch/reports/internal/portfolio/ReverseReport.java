package io.regimewatch.reports.internal.portfolio;

import io.regimewatch.model.risk.Estimate;
import io.regimewatch.presentation.Block;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Figure;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Provenance;
import io.regimewatch.reports.internal.study.StudyInput;
import io.regimewatch.reports.internal.study.StudyText;
import io.regimewatch.reports.internal.study.Tracker;
import io.regimewatch.schemas.Strategy;
import io.regimewatch.studies.portfolio.stress.Shock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The document of {@code study reverse}, with a part for each question that is asked. */
public final class ReverseReport {
    private final StudyInput input;
    private final ShockSettings settings;
    private final Document.Builder document;
    private Provenance provenance;
    private @Nullable History history;

    public ReverseReport(StudyInput input, ShockSettings settings) {
        this.input = input;
        this.settings = settings;
        document = input.document("Reverse stress test", "What it takes to lose a given amount.");
        provenance = input.provenance();
    }

    /** Adds the most plausible shock that loses a share of the holdings. */
    public void addLoss(Holdings holdings, double share) {
        int horizon = settings.horizon();
        ShockModels models = ShockModels.fit(input, holdings, settings, List.of());
        history = models.history();
        shock(new ShockSections(holdings, models, horizon, model -> Shock.losing(model, share, horizon)), share);
        provenance = provenance
                .setting("loss", share)
                .setting("regime", models.chosen().key())
                .setting("horizon", horizon);
    }

    /** Adds the smallest stress level at which the market's funds, and perhaps the holdings, pass a limit on CVaR. */
    public void addLimit(Optional<Holdings> holdings, Strategy strategy, double limit, Tracker tracker) {
        StressedFunds funds =
                StressedFunds.of(input.marketFor("--cvar-limit"), strategy, settings.givenHorizon(), input.seed());
        if (holdings.isPresent()) {
            if (history == null) {
                history = History.longest(
                        input, holdings.get(), List.of(), settings.estimation().since());
            }
            funds = funds.with(holdings.get().portfolio(), history.filled());
        }
        LimitSection.addTo(document, funds, limit, tracker);
        provenance = provenance
                .setting("cvarLimit", limit)
                .setting("strategy", strategy)
                .setting("cvarDays", funds.settings().days());
    }

    public Document document() {
        if (history != null) {
            HistoryNotes.filled(document, history);
            HistoryNotes.warn(document, input, List.of(history));
        }
        return document.build().with(provenance);
    }

    private void shock(ShockSections sections, double share) {
        String days = StudyText.days(sections.horizon());
        double[] runs = sections.holdings()
                .portfolio()
                .returnsOver(sections.horizon(), sections.models().history().filled());
        long asBad = Arrays.stream(runs).filter(run -> run <= -share).count();
        double chance = sections.shock().normalChance();
        List<Figure> figures =
                new ArrayList<>(sections.holdings().figures("loss", "Loss", new Estimate(share, 0), "as asked"));
        figures.add(sections.distance());
        figures.add(Figure.percent("normalChance", "Chance if normal", 3, chance)
                .remark("in " + days + "; real tails are heavier"));
        figures.add(Figure.percent("historicalShare", "Seen in all history", 3, (double) asBad / runs.length)
                .remark(Numbers.integer(asBad) + " of " + Numbers.count(runs.length, "overlapping run")));
        document.add(new Block.Figures(figures))
                .paragraph("Of all shocks that lose so much, this is the most plausible " + sections.source() + ".");
        sections.addTo(document);
    }
}
