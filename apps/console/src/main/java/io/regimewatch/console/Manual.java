package io.regimewatch.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.regimewatch.presentation.Asset;
import io.regimewatch.presentation.Block;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Serves the manual from the jar, so that alerts and the pages' terms can link to it on a machine with no internet. */
final class Manual {
    static final String GLOSSARY = "/manual/glossary.md";

    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
    private static final HtmlRenderer RENDERER =
            HtmlRenderer.builder().extensions(EXTENSIONS).escapeHtml(true).build();

    private final Layout layout;

    Manual(Layout layout) {
        this.layout = layout;
    }

    /** The glossary's terms, which are its headings. */
    static List<Block.Term> terms() {
        return Asset.of(Manual.class, "manual/glossary.md")
                .text()
                .lines()
                .filter(line -> line.startsWith("### "))
                .map(line -> new Block.Term(line.substring(4), ""))
                .toList();
    }

    void route(Routes routes) {
        routes.get("/manual", request -> request.redirect("/manual/README.md"));
        routes.get("/manual/{file}", this::show);
    }

    private void show(Context request) throws IOException {
        String file = request.pathParam("file");
        try (InputStream in =
                file.matches("[\\w-]+\\.(md|png|svg)") ? Manual.class.getResourceAsStream("manual/" + file) : null) {
            if (in == null) {
                throw new Refusal(404, "No such page", "The manual has no such page.");
            }
            if (!file.endsWith(".md")) {
                request.contentType(file.endsWith(".png") ? "image/png" : "image/svg+xml")
                        .result(in.readAllBytes());
                return;
            }
            String text = new String(in.readAllBytes(), UTF_8);
            // What lies outside the manual's folder is in the source, and not in the jar.
            String html = RENDERER.render(PARSER.parse(text.replaceAll("\\[([^\\]]*)]\\(\\.\\./[^)]*\\)", "$1")));
            layout.showText(
                    request,
                    text.lines().findFirst().orElse("").replaceFirst("#+ ", ""),
                    "<article class=\"manual\">" + html + "</article>");
        }
    }
}
