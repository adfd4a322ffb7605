package io.regimewatch.console;

import io.javalin.http.Context;
import io.regimewatch.console.documents.BacktestDocument;
import io.regimewatch.console.documents.ChainDocument;
import io.regimewatch.console.documents.FundDocument;
import io.regimewatch.console.documents.HistoryDocument;
import io.regimewatch.console.documents.MarketView;
import io.regimewatch.console.documents.TodayDocument;
import io.regimewatch.console.documents.WhatIf;
import io.regimewatch.console.tables.StatusTables;
import io.regimewatch.console.tables.Words;
import io.regimewatch.presentation.Block;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Table;
import io.regimewatch.reports.internal.MarketStudy;
import io.regimewatch.reports.internal.signal.AdviceLogDocument;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.MarketStatus;
import io.regimewatch.schemas.RegimeName;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Function;

/** Which document each address shows. */
final class Pages {
    private static final int LISTED = 100;

    private final MarketSource markets;
    private final WhatIfs whatIfs;
    private final StudyResults studies;
    private final Layout layout;

    Pages(MarketSource markets, WhatIfs whatIfs, StudyResults studies, Layout layout) {
        this.studies = studies;
        this.markets = markets;
        this.whatIfs = whatIfs;
        this.layout = layout;
    }

    void route(Routes routes) {
        String market = "/markets/{market}";
        routes.get("/", this::overview);
        routes.get(
                "/revision",
                request -> request.result(
                        layout.revision(new Query(request).text("market").orElse(""))));
        routes.get(market, request -> show(request, Pages::today));
        routes.get(market + "/history", request -> show(request, view -> HistoryDocument.of(view, now())));
        routes.get(market + "/advice", request -> show(request, view -> AdviceLogDocument.of(view, now())));
        routes.get(market + "/chain", request -> show(request, view -> ChainDocument.of(view, now())));
        routes.get(market + "/backtest", request -> show(request, view -> BacktestDocument.of(view, now())));
        routes.get(
                market + "/fund",
                request -> show(
                        request,
                        view -> view.definition().allFunds().isEmpty()
                                ? today(view)
                                : FundDocument.of(view, fund(request, "name", view.definition()), now())));
        routes.get(market + "/studies", this::study);
        routes.get(market + "/what-if", this::whatIf);
    }

    /** The fund that a parameter names; without one, the boldest, which has most to gain from a switch. */
    static String fund(Context request, String parameter, MarketDefinition market) {
        List<String> funds = market.allFunds();
        String fund = new Query(request)
                .text(parameter)
                .orElse(funds.get(Math.max(0, market.funds().size() - 1)));
        if (!funds.contains(fund)) {
            throw new Refusal(
                    404,
                    "Unknown fund",
                    market.market() + " has no fund \"" + fund + "\". Its funds are " + String.join(", ", funds) + ".");
        }
        return fund;
    }

    private void overview(Context request) {
        String revision = layout.revision("");
        List<MarketStatus> statuses = markets.statuses();
        String search = new Query(request).text("q").orElse("");
        if (statuses.size() == 1
                && search.isEmpty()
                && new Query(request).text("csv").isEmpty()) {
            request.redirect(Layout.address(statuses.get(0).market()));
            return;
        }
        Document.Builder document = Document.titled(statuses.isEmpty() ? "No market yet" : "Markets");
        if (statuses.isEmpty()) {
            document.paragraph("Define a market and load its daily prices; this page then goes on by itself:")
                    .paragraph("regimewatch load prices.csv --market NAME --stock NAME --bond NAME --funds NAME,NAME")
                    .paragraph(
                            "If you have done so, the monitor is still working through the prices, or is not running.");
        } else {
            long calm = statuses.stream()
                    .filter(status -> status.regimeName() == RegimeName.CALM)
                    .count();
            long live =
                    statuses.stream().filter(status -> status.regime() != null).count();
            List<MarketStatus> found = MarketSearch.of(search, statuses);
            List<MarketStatus> shown = new Query(request).text("csv").isPresent()
                    ? found
                    : found.stream().limit(LISTED).toList();
            Table.Builder<MarketStatus> table =
                    StatusTables.markets(shown, now(), status -> Layout.address(status.market()));
            if (shown.size() < found.size()) {
                table.note("These are the first " + LISTED + " of " + Numbers.integer(found.size())
                        + "; search to narrow them. The CSV has all.");
            }
            document.subtitle((live - calm) + " in crisis, " + calm + " calm, " + (statuses.size() - live)
                            + " waiting for prices.")
                    .add(
                            found.isEmpty()
                                    ? new Block.Paragraph("No market matches.")
                                    : table.build().named("markets", "Where each stands"));
        }
        layout.show(request, revision, null, document.build(), null);
    }

    private void show(Context request, Function<MarketView, Document> whenLive) {
        String revision = layout.revision(request.pathParam("market"));
        MarketView view = markets.view(request.pathParam("market"));
        layout.show(request, revision, view.status(), view.live() ? whenLive.apply(view) : today(view), null);
    }

    /** The study that a request names; without one, the first. */
    static MarketStudy chosenStudy(Context request) {
        return new Query(request).oneOf("name", List.of(MarketStudy.values())).orElse(MarketStudy.RISK);
    }

    private void study(Context request) throws InterruptedException {
        String revision = layout.revision(request.pathParam("market"));
        MarketView view = markets.view(request.pathParam("market"));
        MarketStudy study = chosenStudy(request);
        if (!view.live()) {
            layout.show(request, revision, view.status(), today(view), null);
            return;
        }
        StudyResults.Answer answer = studies.of(study, view);
        Document result = answer.document();
        if (new Query(request).text("csv").isPresent() && result == null) {
            throw new Refusal(503, "Working", "The study is being worked out. Try again in a moment.");
        }
        Document.Builder page = view.document(study.title() + ": " + Words.market(view.definition()), now());
        if (result == null) {
            page.paragraph("The study is being worked out. This page goes on by itself.");
        } else if (answer.current()) {
            page.sections(result.sections());
        } else {
            page.notice("The market has changed since these figures. Newer ones follow by themselves.")
                    .sections(result.sections());
        }
        // With an empty revision the page asks again each second.
        layout.show(request, answer.current() ? revision : "", view.status(), page.build(), null);
    }

    private void whatIf(Context request) throws InterruptedException {
        String revision = layout.revision(request.pathParam("market"));
        MarketView view = markets.view(request.pathParam("market"));
        if (!view.live() || view.definition().allFunds().isEmpty()) {
            layout.show(request, revision, view.status(), today(view), null);
            return;
        }
        WhatIf choice = WhatIfs.asked(request, view);
        String fund = fund(request, "fund", view.definition());
        layout.show(
                request,
                revision,
                view.status(),
                WhatIf.document(view, whatIfs.answer(choice, view), fund),
                new Page.Form(choice, fund, view.definition().allFunds()));
    }

    private static Document today(MarketView view) {
        return TodayDocument.of(
                view, now(), fund -> Layout.address(view.status().market(), fund));
    }

    private static LocalDate now() {
        return LocalDate.now(ZoneOffset.UTC);
    }
}
