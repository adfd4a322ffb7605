package io.regimewatch.files.internal.formats;

import io.regimewatch.files.UnreadableFileException;
import io.regimewatch.files.internal.cells.Text;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The sheets of a workbook that are worth opening.
 *
 * @param wanted a sheet's name or number, {@code all}, or null
 */
record SheetChoice(String file, @Nullable String wanted) {
    static final String ALL = "all";

    /** The positions of the sheet that the user named, or else of all that are not hidden. */
    List<Integer> among(List<String> names, IntPredicate hidden) {
        if (wanted != null) {
            int named = names.stream().map(Text::key).toList().indexOf(Text.key(wanted));
            int index = named < 0 && wanted.matches("\\d{1,4}") ? Integer.parseInt(wanted) - 1 : named;
            if (index >= 0 && index < names.size()) {
                return List.of(index);
            }
            if (!wanted.equalsIgnoreCase(ALL)) {
                throw new UnreadableFileException(
                        file, "no sheet " + Text.quoted(wanted) + "; it has: " + Text.listed(names));
            }
        }
        return IntStream.range(0, names.size()).filter(hidden.negate()).boxed().toList();
    }
}
