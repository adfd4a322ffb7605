package io.regimewatch.cli.internal.market;

import com.fasterxml.jackson.databind.JsonNode;
import io.regimewatch.cli.input.ReaderOptions;
import io.regimewatch.loader.internal.plan.JsonLists;
import io.regimewatch.loader.internal.source.FeedAddress;
import io.regimewatch.loader.internal.source.FeedSchedule;
import io.regimewatch.loader.internal.source.FeedSettings;
import io.regimewatch.loader.internal.source.PriceFileReader;
import io.regimewatch.model.InputException;
import io.regimewatch.schemas.Keys;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads feeds from the command line and from a market's file. */
public final class ConfiguredFeeds {

    /** The keys of a feed in a market's file. */
    public static final List<String> KEYS = List.of(
            "url", "name", "instrument", "headers", "every", "at", "zone", "timeout", "mostChangedDays", "read");

    private static final Duration USUAL_TIMEOUT = Duration.ofSeconds(60);

    private ConfiguredFeeds() {}

    /** A feed of the command line, given as {@code URL} or {@code NAME=URL}. */
    public static FeedSettings of(
            String argument,
            List<String> headers,
            Duration every,
            ReaderOptions reader,
            Variables variables,
            String place) {
        List<String> secrets = Stream.concat(Stream.of(argument), headers.stream())
                .flatMap(text -> variables.valuesIn(text).stream())
                .toList();
        FeedAddress address = FeedAddress.of(
                variables.expand(argument, place),
                headers.stream().map(header -> variables.expand(header, place)).toList(),
                secrets,
                place);
        String instrument = FeedAddress.instrumentIn(argument).orElse(null);
        return new FeedSettings(
                usualName(address, instrument),
                address,
                instrument,
                new FeedSchedule(
                        every,
                        List.of(),
                        Objects.requireNonNullElse(reader.options().zone(), ZoneOffset.UTC)),
                USUAL_TIMEOUT,
                null,
                new PriceFileReader(reader.options(), reader.strict()));
    }

    /** A feed of a market's file. */
    public static FeedSettings of(YamlSection feed, ReaderOptions reader) {
        JsonNode written = feed.node().path("headers");
        if (!written.isObject() && !JsonLists.items(written).isEmpty()) {
            throw feed.wrong("headers", "must hold keys, such as \"Authorization: Bearer ${TOKEN}\"");
        }
        YamlSection headers = new YamlSection(written, feed.place(), feed.variables());
        FeedAddress address = FeedAddress.of(
                feed.required("url"),
                written.propertyStream()
                        .map(header -> header.getKey() + ": " + headers.required(header.getKey()))
                        .toList(),
                feed.variables().valuesIn(feed.node().toString()),
                feed.place());
        String instrument = feed.text("instrument").orElse(null);
        String changed = feed.text("mostChangedDays").orElse(null);
        if (changed != null && !changed.matches("\\d{1,6}")) {
            throw feed.wrong("mostChangedDays", "must be a whole number");
        }
        String name = feed.text("name").orElse(usualName(address, instrument));
        if (!Keys.isMarket(name)) {
            throw feed.wrong("name", "must be plain text with no slash");
        }
        return new FeedSettings(
                name,
                address,
                instrument,
                schedule(feed),
                feed.text("timeout")
                        .map(text -> FeedSchedule.span(text, feed.place() + ": timeout"))
                        .orElse(USUAL_TIMEOUT),
                changed == null ? null : Integer.valueOf(changed),
                new PriceFileReader(reader.options(), reader.strict()));
    }

    private static String usualName(FeedAddress address, @Nullable String instrument) {
        return address.host() + (instrument == null ? "" : " for " + instrument.replace('/', '-'));
    }

    private static FeedSchedule schedule(YamlSection feed) {
        Optional<Duration> every = feed.text("every").map(text -> FeedSchedule.span(text, feed.place() + ": every"));
        List<String> times = feed.texts("at");
        if (every.isPresent() && !times.isEmpty()) {
            throw feed.wrong("every", "cannot go with at");
        }
        try {
            return new FeedSchedule(
                    every.orElse(FeedSchedule.USUAL),
                    times.stream()
                            .map(time -> LocalTime.parse(time.strip(), DateTimeFormatter.ofPattern("H:mm[:ss]")))
                            .toList(),
                    ZoneId.of(feed.text("zone").orElse("UTC")));
        } catch (DateTimeParseException e) {
            throw new InputException(
                    feed.place() + ": at is \"" + e.getParsedString() + "\"; it must be a time of day such as 19:30",
                    e);
        } catch (DateTimeException e) {
            throw new InputException(feed.place() + ": zone must be a time zone such as Europe/London or UTC", e);
        }
    }
}
