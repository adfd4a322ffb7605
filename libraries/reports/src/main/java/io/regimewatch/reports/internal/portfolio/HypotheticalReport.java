package io.regimewatch.reports.internal.portfolio;

import io.regimewatch.presentation.Block;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Figure;
import io.regimewatch.reports.internal.study.StudyInput;
import io.regimewatch.reports.internal.study.StudyText;
import io.regimewatch.schemas.Json;
import io.regimewatch.studies.portfolio.stress.Shock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The document of {@code study hypothetical}. */
public final class HypotheticalReport {
    private HypotheticalReport() {}

    /** What a portfolio loses when some instruments make these simple returns. */
    public static Document of(
            StudyInput input,
            Holdings holdings,
            Map<String, Double> moves,
            Shock.Others others,
            ShockSettings settings) {
        int horizon = settings.horizon();
        ShockModels models = ShockModels.fit(input, holdings, settings, moves.keySet());
        ShockSections sections =
                new ShockSections(holdings, models, horizon, model -> Shock.of(model, moves, others, horizon));
        boolean follow = others == Shock.Others.FOLLOW;
        Shock shock = sections.shock();
        Shock otherwise =
                Shock.of(models.chosen().model(), moves, follow ? Shock.Others.STILL : Shock.Others.FOLLOW, horizon);
        String asked = moves.entrySet().stream()
                .map(move -> move.getKey() + " " + (move.getValue() > 0 ? "+" : "") + StudyText.share(move.getValue()))
                .collect(Collectors.joining(", "));

        Document.Builder document = input.document(
                "Hypothetical stress test",
                asked + (follow ? "; the other factors follow, " : "; the other factors stay still, and holdings move ")
                        + sections.source() + ".");
        HistoryNotes.warn(document, input, List.of(models.history()));
        List<Figure> figures =
                new ArrayList<>(holdings.figures("result", "Result", shock.result(), "expected, given the shock"));
        figures.add(Figure.percent("spread", "Spread around it", 2, shock.spread())
                .remark("one SD of what the shock leaves open in " + StudyText.days(horizon)));
        figures.add(Figure.percent(
                follow ? "resultIfStill" : "resultIfFollowing",
                follow ? "If the others stay still" : "If the others follow",
                2,
                otherwise.result().value()));
        figures.add(sections.distance());
        sections.addTo(document.add(new Block.Figures(figures)));
        HistoryNotes.filled(document, models.history());
        return document.build()
                .with(input.provenance()
                        .setting("shock", asked)
                        .setting("others", Json.name(others))
                        .setting("regime", models.chosen().key())
                        .setting("horizon", horizon));
    }
}
