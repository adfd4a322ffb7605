package io.regimewatch.loader.internal.plan;

import io.regimewatch.files.PriceSet;
import io.regimewatch.model.InputException;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Price;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Files that were read together.
 *
 * @param names how {@link SourceCheckpoints} knows them
 * @param modified when the newest of them was changed
 */
public record PriceFile(List<String> names, Instant modified, PriceSet prices, Origin origin) {

    /** What the name of a file in the watched folder begins with, since it is not the same file as that name elsewhere. */
    public static final String WATCHED = "watched:";

    /** How a file came, which decides what a fault in it does. */
    public sealed interface Origin {}

    /** A user has named it, and reads the answer. If it cannot be used, nothing is loaded. */
    public record Named() implements Origin {}

    /** It lay in the watched folder. If it cannot be used, it is passed over. */
    public record Dropped() implements Origin {}

    /**
     * A feed has brought it, and nobody looks at it, so it must pass {@link FeedCheck} too.
     *
     * @param mostChangedDays the most stored prices of an instrument that it may change; null for the usual rule
     * @param redact takes the feed's secrets out of a text
     */
    public record Fetched(@Nullable Integer mostChangedDays, UnaryOperator<String> redact) implements Origin {}

    /** The first file's name, as a user knows it. */
    public String name() {
        return names.get(0).replaceFirst("^" + WATCHED, "");
    }

    /** Whether it holds any of a market's instruments. */
    public boolean concerns(MarketDefinition market) {
        return market.instruments().stream()
                .anyMatch(name -> !FilePrices.series(market, name, prices).isEmpty());
    }

    /**
     * The prices of a market's instruments.
     *
     * @throws InputException if there are none
     */
    List<Price> of(MarketDefinition market, Instant now, Consumer<String> messages) {
        List<Price> wanted = FilePrices.of(market, prices, now, messages);
        if (!wanted.isEmpty()) {
            return wanted;
        }
        throw new InputException(
                concerns(market)
                        ? "no price was loaded: each has a date that has not come yet, or is otherwise left out above"
                        : "found no prices of " + String.join(", ", market.instruments())
                                + "; the instruments found are " + String.join(", ", prices.names()));
    }
}
