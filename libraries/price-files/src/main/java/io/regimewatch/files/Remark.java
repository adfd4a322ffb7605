package io.regimewatch.files;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something that the reader did with a file, or doubts in it.
 *
 * @param instruments those that it is about, or none if it is about a whole file or table
 * @param from the first date that it is about, or null if it is about no dates
 * @param to the last such date
 * @param finding what was found, starting with the file or the instruments
 * @param action what is done about it, as a clause; empty if the finding says so
 * @param remedy what the user can do, as a clause; likewise
 */
public record Remark(
        Kind kind,
        List<String> instruments,
        @Nullable LocalDate from,
        @Nullable LocalDate to,
        String finding,
        String action,
        String remedy) {

    /** What a remark is about. Later releases may add kinds. */
    public enum Kind {
        /** An everyday choice, such as the sheet or the column that was read. */
        CHOICE(false),
        /** Columns that may hold prices, and were taken for something else. */
        COLUMNS_LEFT_OUT(true),
        GAP(true),
        NOT_DAILY(true),
        /** Dates that look a day early, all year or in summer, and were left as they are. */
        DATES_EARLY(true),
        /** Times without a zone whose dates were a day early, and were moved. */
        DATES_MOVED(true),
        PAYOUTS_REINVESTED(true),
        /** Payouts that were not reinvested, and so may count as losses. */
        PAYOUTS_IGNORED(true),
        RENAMED(true),
        CURRENCY_CHANGE(true);

        private final boolean worthChecking;

        Kind(boolean worthChecking) {
            this.worthChecking = worthChecking;
        }

        /** Whether a user should know of it before relying on the prices. */
        public boolean isWorthChecking() {
            return worthChecking;
        }
    }

    public Remark {
        instruments = List.copyOf(instruments);
    }

    /** The remark as a note. */
    public String sentence() {
        return Stream.of(finding, action, remedy)
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining("; ")) + ".";
    }
}
