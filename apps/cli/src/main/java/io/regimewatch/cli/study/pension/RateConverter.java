package io.regimewatch.cli.study.pension;

import io.regimewatch.cli.input.Typed;
import io.regimewatch.reports.internal.study.StudyText;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a rate or share, written as {@code 4.5%} or {@code 0.045}. */
class RateConverter implements ITypeConverter<Double> {
    private final double least;
    private final double most;

    /** From 0 to 100%. */
    RateConverter() {
        this(0, 1);
    }

    private RateConverter(double least, double most) {
        this.least = least;
        this.most = most;
    }

    @Override
    public Double convert(String text) {
        String written = text.strip();
        boolean percent = Typed.isPercentage(text);
        double value = Typed.number(text)
                .orElseThrow(
                        () -> new TypeConversionException("'" + text + "' is not a rate; write it as 4.5% or 0.045"));
        if (value < least || value > most) {
            throw new TypeConversionException("'" + text + "' is not from " + StudyText.share(least) + " to "
                    + StudyText.share(most) + (percent ? "" : "; if it is a percentage, write " + written + "%"));
        }
        return value;
    }

    /** A yearly rate, which may be negative. */
    static final class Rate extends RateConverter {
        Rate() {
            super(-0.2, 0.5);
        }
    }

    /** Assets over liabilities. */
    static final class Ratio extends RateConverter {
        Ratio() {
            super(0, 5);
        }
    }
}
