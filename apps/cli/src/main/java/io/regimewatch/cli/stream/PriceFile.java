package io.regimewatch.cli.stream;

import io.regimewatch.cli.input.MarketPrices;
import io.regimewatch.cli.input.ReaderOptions;
import io.regimewatch.cli.internal.feed.FeedClient;
import io.regimewatch.cli.internal.feed.FeedException;
import io.regimewatch.cli.internal.feed.FeedSettings;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.files.PriceSet;
import io.regimewatch.files.PriceSource;
import io.regimewatch.kit.internal.UnavailableException;
import io.regimewatch.model.InputException;
import io.regimewatch.schemas.FeedStatus;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Price;
import java.io.File;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.apache.kafka.common.errors.InterruptException;
import org.jspecify.annotations.Nullable;

/**
 * Files that were read together.
 *
 * @param names how {@link LoadedFiles} knows them
 * @param modified when the newest of them was changed
 */
record PriceFile(List<String> names, Instant modified, PriceSet prices) {
    /** Reads the files of some arguments. A name in the watched folder is not the same file as that name elsewhere. */
    static PriceFile read(List<String> arguments, @Nullable Path watched, ReaderOptions reader, Output output) {
        PriceSet prices = reader.read(arguments, output);
        List<File> files = arguments.stream()
                .map(argument -> PriceSource.parse(argument)
                        .path()
                        .toAbsolutePath()
                        .normalize()
                        .toFile())
                .toList();
        File folder =
                watched == null ? null : watched.toAbsolutePath().normalize().toFile();
        return new PriceFile(
                files.stream()
                        .map(file -> (Objects.equals(file.getParentFile(), folder) ? "watched:" : "") + file.getName())
                        .toList(),
                Instant.ofEpochMilli(
                        files.stream().mapToLong(File::lastModified).max().orElse(0)),
                prices);
    }

    /** Fetches a file once, for a user who has asked for it and is told at once what is wrong. */
    static PriceFile fetch(FeedSettings feed, Output output) {
        try {
            return of(feed, new FeedClient(feed).fetch().orElseThrow().read(output::message));
        } catch (FeedException e) {
            String message = "nothing was loaded from " + feed.name() + ": " + e.getMessage();
            throw e.problem() == FeedStatus.Problem.UNREACHABLE
                    ? new UnavailableException(message, e)
                    : new InputException(message, e);
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        }
    }

    static PriceFile of(FeedSettings feed, PriceSet prices) {
        return new PriceFile(List.of("feed:" + feed.name()), Instant.now(), prices);
    }

    /** Whether it holds any of a market's instruments. */
    boolean concerns(MarketDefinition market) {
        return market.instruments().stream()
                .anyMatch(name -> !MarketPrices.series(market, name, prices).isEmpty());
    }

    /**
     * The prices of a market's instruments.
     *
     * @throws InputException if there are none
     */
    List<Price> of(MarketDefinition market, Output output) {
        List<Price> wanted = MarketPrices.of(market, prices, output);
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
