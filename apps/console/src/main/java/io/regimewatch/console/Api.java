package io.regimewatch.console;

import io.javalin.http.Context;
import io.regimewatch.advice.internal.AdviceLog;
import io.regimewatch.console.documents.BacktestDocument;
import io.regimewatch.console.documents.MarketView;
import io.regimewatch.console.tables.StatusWords;
import io.regimewatch.kit.internal.MarketState;
import io.regimewatch.presentation.Asset;
import io.regimewatch.presentation.CsvForm;
import io.regimewatch.presentation.JsonForm;
import io.regimewatch.presentation.Table;
import io.regimewatch.reports.internal.signal.AdviceLogDocument;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketDay;
import io.regimewatch.schemas.RegimeChange;
import io.regimewatch.schemas.SignalChange;
import io.regimewatch.schemas.StressChange;
import io.regimewatch.schemas.Topic;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The read-only JSON API. Its answers are the topics' own events wherever there is one. */
final class Api {
    private final MarketSource markets;
    private final WhatIfs whatIfs;

    private enum LogFormat {
        JSON,
        CSV
    }

    Api(MarketSource markets, WhatIfs whatIfs) {
        this.markets = markets;
        this.whatIfs = whatIfs;
    }

    void route(Routes routes) {
        String market = "/api/markets/{market}";
        routes.get("/api/markets", request -> send(request, markets.statuses()));
        routes.get(market, request -> send(request, markets.status(request.pathParam("market"))));
        routes.get(
                market + "/days",
                request -> send(request, between(request, view(request).days(), MarketDay::date)));
        routes.get(
                market + "/timeline",
                request ->
                        send(request, between(request, Timeline.of(view(request).days()), Timeline::date)));
        routes.get(
                market + "/regime-changes",
                request -> send(request, between(request, view(request).regimeChanges(), RegimeChange::date)));
        routes.get(
                market + "/stress-changes",
                request -> send(request, between(request, view(request).stressChanges(), StressChange::date)));
        routes.get(
                market + "/signal-changes",
                request -> send(
                        request,
                        between(request, markets.signalChanges(request.pathParam("market")), SignalChange::date)));
        routes.get(
                market + "/scenario-results",
                request -> send(request, view(request).results()));
        routes.get(market + "/recommendations", request -> {
            MarketView view = view(request);
            send(
                    request,
                    MarketState.json(view.recommendations(), !view.notices().isEmpty()));
        });
        routes.get(market + "/advice-log", request -> {
            MarketView view = view(request);
            Table log = AdviceLogDocument.table(between(
                    request,
                    AdviceLog.of(view.pastAdvice(), view.days()),
                    entry -> entry.advice().date()));
            if (new Query(request).oneOf("format", List.of(LogFormat.values())).orElse(LogFormat.JSON)
                    == LogFormat.CSV) {
                request.contentType("text/csv; charset=utf-8").result(CsvForm.download(log));
            } else {
                send(request, JsonForm.of(log));
            }
        });
        routes.get(market + "/backtest", request -> {
            MarketView view = live(request);
            send(
                    request,
                    JsonForm.of(BacktestDocument.of(view, view.lastDate())).get("tables"));
        });
        routes.get(market + "/what-if", request -> {
            MarketView view = live(request);
            send(request, whatIfs.answer(WhatIfs.asked(request, view), view));
        });
        String description = Asset.of(Api.class, "openapi.yaml").text();
        routes.get(
                "/api/openapi.yaml",
                request ->
                        request.contentType("application/yaml; charset=utf-8").result(description));
        for (String name : Stream.concat(
                        Stream.of("common", "webhook"),
                        Stream.of(Topic.values()).map(Topic::baseName))
                .toList()) {
            String file = name + ".schema.json";
            routes.get(
                    "/api/schemas/" + file,
                    request -> request.contentType("application/json")
                            .result(Asset.of(Topic.class, file).text()));
        }
    }

    static void send(Context request, Object value) {
        request.contentType("application/json").result(Json.write(value));
    }

    private MarketView view(Context request) {
        return markets.view(request.pathParam("market"));
    }

    private MarketView live(Context request) {
        MarketView view = view(request);
        if (!view.live()) {
            throw new Refusal(409, StatusWords.state(view.status()), StatusWords.summary(view.status()));
        }
        return view;
    }

    private static <T> List<T> between(Context request, List<T> events, Function<T, LocalDate> date) {
        LocalDate from = new Query(request).date("from").orElse(LocalDate.MIN);
        LocalDate to = new Query(request).date("to").orElse(LocalDate.MAX);
        return events.stream()
                .filter(event ->
                        !date.apply(event).isBefore(from) && !date.apply(event).isAfter(to))
                .toList();
    }
}
