package io.regimewatch.presentation;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Documents as HTML. The templates escape all text, and the scripts never treat text as markup. */
public final class HtmlForm {
    private static final TemplateEngine TEMPLATES =
            TemplateEngine.createPrecompiled(null, ContentType.Html, null, "io.regimewatch.presentation.templates");

    private HtmlForm() {}

    /** One file that needs nothing else: styles, scripts and each table's CSV are inside, and it may fetch nothing. */
    public static String of(Document document) {
        Asset styles = Asset.styles();
        List<Asset> scripts = document.all(Chart.class).isEmpty() ? List.of() : Asset.chartScripts();
        String policy = "default-src 'none'; img-src data:; base-uri 'none'; form-action 'none'; style-src "
                + hashes(List.of(styles)) + "; script-src " + hashes(scripts);
        List<Block.Term> own = document.all(Block.Terms.class).stream()
                .flatMap(block -> block.terms().stream())
                .toList();
        return render(
                "file.jte",
                Map.of(
                        "document",
                        document,
                        "view",
                        new View(HtmlForm::embedded, new TermLinks(own, "")),
                        "policy",
                        policy,
                        "styles",
                        styles,
                        "scripts",
                        scripts));
    }

    /** A document's title and sections, for a page that loads the {@linkplain Asset assets} itself. */
    public static String fragment(Document document, Function<Table, String> csvLink) {
        return fragment(document, csvLink, List.of(), "");
    }

    /** The same, with each label that holds a term of a glossary leading to that term on the glossary's page. */
    public static String fragment(
            Document document, Function<Table, String> csvLink, List<Block.Term> glossary, String glossaryPage) {
        View view = new View(csvLink, new TermLinks(glossary, glossaryPage));
        return render("document.jte", Map.of("document", document, "view", view));
    }

    private static String render(String template, Map<String, Object> parameters) {
        StringOutput html = new StringOutput();
        TEMPLATES.render(template, parameters, html);
        return html.toString();
    }

    private static String hashes(List<Asset> assets) {
        return assets.isEmpty()
                ? "'none'"
                : assets.stream()
                        .map(asset -> "'sha256-" + asset.digest() + "'")
                        .collect(Collectors.joining(" "));
    }

    private static String embedded(Table table) {
        return "data:text/csv;charset=utf-8;base64," + Base64.getEncoder().encodeToString(CsvForm.download(table));
    }

    /** What the templates ask about layout. It is public only because they are compiled into another package. */
    public static final class View {
        private static final int HALF_PAGE_CHARACTERS = 64;

        private final Function<Table, String> csvLink;
        private final TermLinks termLinks;

        private View(Function<Table, String> csvLink, TermLinks termLinks) {
            this.csvLink = csvLink;
            this.termLinks = termLinks;
        }

        /** A label, which leads to the glossary if it holds a term. */
        public Cell.Text label(String label) {
            return new Cell.Text(label, termLinks.of(label), Tone.AUTO);
        }

        public String csvLink(Table table) {
            return csvLink.apply(table);
        }

        public String json(Chart chart) {
            return ChartJson.of(chart);
        }

        public String size(Chart chart) {
            return chart instanceof Lines lines && lines.x().unit() == Axis.Unit.DATE ? "dated" : "half";
        }

        public String size(Table table) {
            int characters = 0;
            for (int i = 0; i < table.columns().size(); i++) {
                Column column = table.columns().get(i);
                int widest = column.label().length() * 2 / 3;
                for (List<Cell> row : table.rows()) {
                    widest = Math.max(widest, column.show(row.get(i)).length());
                }
                characters += widest + 3;
            }
            return characters > HALF_PAGE_CHARACTERS ? "whole" : "half";
        }

        /** Numbers line up on the right, and only sentences may wrap. */
        public String alignment(Column column, Cell cell) {
            return column.numeric() ? "number" : column.show(cell).length() > 36 ? "prose" : "words";
        }

        /** Whether a row has the same first heading as the one above. */
        public boolean continues(Table table, int row) {
            return row > 0
                    && table.rowHeadings() > 1
                    && table.rows()
                            .get(row)
                            .get(0)
                            .equals(table.rows().get(row - 1).get(0));
        }

        public List<Block.Term> terms(Table table) {
            return table.columns().stream()
                    .filter(column -> !column.explanation().isEmpty())
                    .map(column -> new Block.Term(column.label(), column.explanation()))
                    .toList();
        }
    }
}
