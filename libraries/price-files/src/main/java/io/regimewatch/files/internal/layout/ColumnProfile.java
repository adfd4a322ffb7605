package io.regimewatch.files.internal.layout;

import io.regimewatch.files.internal.cells.NumberText;
import io.regimewatch.files.internal.cells.Row;
import java.util.List;

/** A count of what a column holds, taken until it is clear. */
public final class ColumnProfile {
    private static final int ENOUGH = 300;

    private int texts;
    private int numbers;
    private int fractions;
    private int negatives;
    private int percentages;
    private int steps;
    private double previous = Double.NaN;
    private double first = Double.NaN;

    public ColumnProfile(List<Row> rows, int column) {
        int telling = 0;
        for (int i = 0; i < rows.size() && telling < ENOUGH; i++) {
            Row row = rows.get(i);
            NumberText number = NumberText.of(row, column);
            if (number != null) {
                count(number);
                telling += number.roughly() == 0 ? 0 : 1;
            } else if (!row.isEmpty(column)
                    && !NumberText.isMissing(row.text(column))
                    && !row.text(column).startsWith("#")) {
                texts++;
            }
        }
    }

    private void count(NumberText number) {
        double value = number.roughly();
        first = numbers++ == 0 ? value : first;
        fractions += number.isWhole() ? 0 : 1;
        negatives += value < 0 && !isPlaceholder(value) ? 1 : 0;
        percentages += number.percent() ? 1 : 0;
        steps += Math.abs(value - previous) == 1 ? 1 : 0;
        previous = value;
    }

    /** Old data sets write -99.99 or -999 where they have no value. */
    private static boolean isPlaceholder(double value) {
        return value == -99.99 || value == -99 || value == -999 || value == -9999;
    }

    public boolean isNumeric() {
        return numbers > 0 && numbers * 4 >= texts;
    }

    public boolean hasText() {
        return texts > 0;
    }

    boolean isWhole() {
        return fractions == 0;
    }

    /** Prices are not percentages, and not often negative. */
    boolean looksLikeReturns() {
        return percentages * 2 > numbers || (negatives > 1 && negatives * (negatives < 5 ? 5 : 25) > numbers);
    }

    /** Whether the column numbers the rows. */
    boolean counts() {
        return isWhole() && steps == numbers - 1 && (first <= 1 || numbers > 20);
    }
}
