package io.regimewatch.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;

/** Prints Markdown tables. */
final class Figures {
    private Figures() {}

    static void head(String... headings) {
        System.out.println();
        row(headings);
        System.out.println("|" + "---|".repeat(headings.length));
    }

    static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    static String time(double seconds) {
        return seconds < 1 ? rounded(1000 * seconds, 3) + " ms" : rounded(seconds, 3) + " s";
    }

    static String ratio(double ratio) {
        return rounded(ratio, 2) + " ×";
    }

    private static String rounded(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits)).toPlainString();
    }
}
