package io.regimewatch.cli.study.portfolio;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One row of a file of holdings, which may also be a total or a heading.
 *
 * @param place its place in the table
 * @param name as it is written; may be empty
 * @param priced the name that the prices have, if they know it
 * @param labels the cells that may say what the row is
 * @param size its value or weight; NaN if it has none
 */
record HoldingRow(
        int place,
        String name,
        Optional<String> priced,
        Optional<String> assetClass,
        List<String> labels,
        double size) {
    private static final Pattern TOTAL = Pattern.compile(
            "(?iU)\\b((sub|sous)?-?(total[est]?|totaal)|sum(m[ae])?|gesamt\\w*|zwischensumme|yhteensä|razem|итого)\\b|[小合総总][計计]");

    boolean saysTotal() {
        return labels.stream().anyMatch(label -> TOTAL.matcher(label).find());
    }

    /** What the name holds beside the word "total", in lower case. */
    String totalOf() {
        return TOTAL.matcher(name)
                .replaceAll("")
                .replaceAll("(?U)\\W+", " ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }
}
