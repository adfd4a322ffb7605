package io.regimewatch.presentation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormsTest {
    private static final String MARKUP = "</script><script>alert(\"x\")</script>";

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+x", "-x", "@x", " =x", "\t=x"})
    void aNameThatASpreadsheetWouldRunStaysText(String name) throws IOException {
        CSVRecord row = CSVFormat.RFC4180
                .parse(new StringReader(CsvForm.of(table(name))))
                .getRecords()
                .get(1);
        assertThat(row.toList()).containsExactly("'" + name, "-0.125");
    }

    @Test
    void markupInANameStaysTextEverywhereInAReport() {
        Document document = Document.titled(MARKUP)
                .section(MARKUP)
                .notice(MARKUP)
                .figures(Figure.text("name", MARKUP, MARKUP))
                .add(table(MARKUP))
                .add(Lines.over(MARKUP, Axis.number(MARKUP), List.of(1.0), Axis.number(""))
                        .line(Series.of(MARKUP, 1.0)))
                .build()
                .with(Provenance.of("1", MARKUP));
        org.jsoup.nodes.Document page = org.jsoup.Jsoup.parse(HtmlForm.of(document));
        assertThat(page.select("script")).hasSameSizeAs(Asset.chartScripts());
        assertThat(page.select("h1, h2, .notice, td, code").eachText())
                .filteredOn(MARKUP::equals)
                .hasSize(5);
        assertThat(page.select("[src], link[href^=http]"))
                .as("it fetches nothing")
                .isEmpty();
    }

    @Test
    void peopleSeePercentagesAndProgramsShares() {
        assertThat(TextForm.of(Document.of(table("a\033[2Jb")), 80))
                .contains("-12.5%")
                .doesNotContain("\033");
        assertThat(JsonForm.of(table("a"))).hasToString("[{\"name\":\"a\",\"share\":-0.125}]");
    }

    @Test
    void aWideTableIsSplitToFitAndLosesNoColumn() {
        Table.Builder<String> wide = Table.of("wide", "", List.of("row")).text("name", "Name", name -> name);
        IntStream.range(1000, 1020).forEach(i -> wide.integer("c" + i, "Column", name -> i));
        String text = TextForm.of(Document.of(wide.build()), 60);
        assertThat(text.lines()).allMatch(line -> line.length() <= 60);
        assertThat(text)
                .contains(
                        IntStream.range(1000, 1020).mapToObj(Integer::toString).toList());
    }

    private static Table table(String name) {
        return Table.of("names", "Names", List.of(name))
                .text("name", "Name", text -> text)
                .percent("share", "Share", 1, text -> -0.125)
                .build();
    }
}
