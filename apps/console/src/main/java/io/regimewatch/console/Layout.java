package io.regimewatch.console;

import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.javalin.http.Context;
import io.regimewatch.presentation.Asset;
import io.regimewatch.presentation.Block;
import io.regimewatch.presentation.CsvForm;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.HtmlForm;
import io.regimewatch.presentation.Table;
import io.regimewatch.reports.internal.MarketStudy;
import io.regimewatch.reports.internal.NamedTable;
import io.regimewatch.schemas.CloudEvents;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.MarketStatus;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a document into a page with its menus, or one of its tables into a download. */
final class Layout {
    private static final TemplateEngine TEMPLATES =
            TemplateEngine.createPrecompiled(null, gg.jte.ContentType.Html, null, "io.regimewatch.console.templates");

    private final MarketSource markets;
    private final List<Block.Term> terms = Manual.terms();
    private final List<String> assets = new ArrayList<>();

    Layout(MarketSource markets) {
        this.markets = markets;
    }

    /** Serves the styles and scripts under addresses that change with their content, so that a browser may keep them. */
    void route(Routes routes) {
        List<Asset> all = new ArrayList<>(List.of(Asset.styles(), Asset.of(Layout.class, "console.css")));
        all.addAll(Asset.chartScripts());
        all.add(Asset.of(Layout.class, "live.js"));
        for (Asset asset : all) {
            byte[] bytes = asset.text().getBytes(StandardCharsets.UTF_8);
            String address = "/assets/" + CloudEvents.id(bytes).substring(0, 8) + "/" + asset.name();
            assets.add(address);
            routes.get(
                    address,
                    request -> request.header("Cache-Control", "private, max-age=31536000, immutable")
                            .contentType(
                                    address.endsWith(".css")
                                            ? "text/css; charset=utf-8"
                                            : "text/javascript; charset=utf-8")
                            .result(bytes));
        }
    }

    static String address(String market) {
        return "/markets/" + encoded(market);
    }

    static String address(String market, String fund) {
        return address(market) + "/fund?name=" + encoded(fund);
    }

    /** What a page of this market, or with an empty name of any, was made from. Take it before reading the market. */
    String revision(String market) {
        return markets.revision(market) + "/" + markets.connected() + "/" + LocalDate.now(ZoneOffset.UTC);
    }

    /** Shows a document, as part of a market unless the status is null. */
    void show(
            Context request,
            String revision,
            @Nullable MarketStatus status,
            Document document,
            Page.@Nullable Form form) {
        Optional<String> download = new Query(request).text("csv");
        if (download.isPresent() && request.statusCode() == 200) {
            Table table = NamedTable.of(document, download.get());
            request.header("Content-Disposition", "attachment; filename=\"" + table.name() + ".csv\"")
                    .contentType("text/csv; charset=utf-8")
                    .result(CsvForm.download(table));
            return;
        }
        Document shown = markets.connected() || request.statusCode() != 200
                ? document
                : Document.titled(document.title())
                        .notice("The console has lost touch with Kafka, so this page may be out of date.")
                        .sections(document.sections())
                        .build();
        String here = request.queryString() == null ? "?" : "?" + request.queryString() + "&";
        Page page = new Page(
                form == null ? document.title() : "What if",
                tabs(request, status),
                choices(request, status),
                form,
                "/revision" + (status == null ? "" : "?market=" + encoded(status.market())),
                revision,
                HtmlForm.fragment(shown, table -> here + "csv=" + table.name(), terms, Manual.GLOSSARY),
                assets);
        boolean list = request.path().equals("/")
                && request.statusCode() == 200
                && !markets.statuses().isEmpty();
        render(request, page, list ? new Query(request).text("q").orElse("") : null);
    }

    /** Shows a page of the manual. */
    void showText(Context request, String title, String html) {
        render(
                request,
                new Page(title, List.of(), List.of(), null, "/revision?market=/", revision("/"), html, assets),
                null);
    }

    /** With a text to search for, even an empty one, the page has a search box. */
    private static void render(Context request, Page page, @Nullable String search) {
        Map<String, Object> parameters = new HashMap<>(Map.of("page", page));
        if (search != null) {
            parameters.put("search", search);
        }
        StringOutput html = new StringOutput();
        TEMPLATES.render("page.jte", parameters, html);
        request.contentType("text/html; charset=utf-8").result(html.toString());
    }

    private static List<Page.Link> tabs(Context request, @Nullable MarketStatus status) {
        if (status == null) {
            return List.of();
        }
        String home = address(status.market());
        String path = request.endpoint().path;
        BiFunction<String, String, Page.Link> tab =
                (label, end) -> new Page.Link(label, home + end, path.equals("/markets/{market}" + end));
        return Stream.of(
                        tab.apply("Today", ""),
                        tab.apply("Advice log", "/advice"),
                        tab.apply("History", "/history"),
                        tab.apply("The chain", "/chain"),
                        tab.apply("Funds", "/fund"),
                        tab.apply("Backtest", "/backtest"),
                        tab.apply("Studies", "/studies"),
                        tab.apply("What if", "/what-if"))
                .toList();
    }

    /** The second menu: the studies, or the funds. */
    private static List<Page.Link> choices(Context request, @Nullable MarketStatus status) {
        if (status != null && request.endpoint().path.endsWith("/studies")) {
            MarketStudy shown = Pages.chosenStudy(request);
            return Stream.of(MarketStudy.values())
                    .map(study -> new Page.Link(
                            study.title(),
                            address(status.market()) + "/studies?name=" + Json.name(study),
                            study == shown))
                    .toList();
        }
        if (status == null
                || !request.path().endsWith("/fund")
                || status.definition().allFunds().isEmpty()) {
            return List.of();
        }
        String chosen = Pages.fund(request, "name", status.definition());
        return status.definition().allFunds().stream()
                .map(fund -> new Page.Link(fund, address(status.market(), fund), fund.equals(chosen)))
                .toList();
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
