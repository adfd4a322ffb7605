package io.regimewatch.cli.stream;

import io.regimewatch.cli.input.MarketOptions;
import io.regimewatch.cli.input.MarketPrices;
import io.regimewatch.cli.input.ReaderOptions;
import io.regimewatch.cli.internal.market.ConfiguredFeeds;
import io.regimewatch.cli.internal.market.LocalMarket;
import io.regimewatch.cli.internal.market.Variables;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.loader.internal.Load;
import io.regimewatch.loader.internal.plan.DefinitionPatch;
import io.regimewatch.loader.internal.plan.PriceFile;
import io.regimewatch.loader.internal.source.FeedAddress;
import io.regimewatch.loader.internal.source.FeedClient;
import io.regimewatch.loader.internal.source.FeedSchedule;
import io.regimewatch.loader.internal.source.FeedSettings;
import io.regimewatch.loader.internal.source.PriceFileReader;
import io.regimewatch.loader.internal.source.WatchedFolder;
import io.regimewatch.model.InputException;
import io.regimewatch.notifier.internal.ReceiverSettings;
import io.regimewatch.schemas.MarketDefinition;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The arguments that say which market and prices to publish. */
final class LoadOptions {
    @Parameters(
            arity = "0..*",
            paramLabel = "FILE",
            description = "Price files or URLs. NAME=FILE names the instrument of a file that holds one.")
    private @Nullable List<String> files;

    @Mixin
    private MarketOptions market;

    @Option(
            names = "--watch",
            paramLabel = "DIR",
            description = "Go on loading the files in this folder, and each that is dropped there or changed.")
    private @Nullable Path watch;

    @Mixin
    private ReaderOptions reader;

    @Option(
            names = "--feed",
            paramLabel = "URL",
            description = "Fetch a price file from here again and again, and load what is new or changed. {today} and"
                    + " {today-10} stand for dates. May be repeated.")
    private @Nullable List<String> feeds;

    @Option(
            names = "--feed-every",
            paramLabel = "TIME",
            defaultValue = "1h",
            description = "How often to fetch each --feed, such as 15m (default: ${DEFAULT-VALUE}).")
    private String every;

    @Option(
            names = "--feed-header",
            paramLabel = "'NAME: VALUE'",
            description = "A header for each URL. A dollar sign and a name in braces stand for that variable. May be"
                    + " repeated.")
    private @Nullable List<String> headers;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    /**
     * Reads and checks all that needs no broker, so that a mistake is told at once.
     *
     * @param standing whether the command goes on running, and so takes the files and feeds that a market's file lists
     * @return one for each market; none if the command names no market
     */
    List<Load> read(boolean standing, Output output) {
        if (watch != null && !Files.isDirectory(watch)) {
            throw new InputException("--watch " + watch + " is not a folder");
        }
        if (market.isFolder() && feeds != null) {
            throw new InputException(
                    "--feed cannot go with a folder of markets; put it under feeds in its market's file");
        }
        List<Load> loads = new ArrayList<>();
        for (MarketOptions one : market.each()) {
            read(one, standing, output).ifPresent(load -> {
                if (loads.stream().anyMatch(other -> other.market().equals(load.market()))) {
                    throw new InputException(one.file().orElseThrow() + " defines the market " + load.market()
                            + ", as another file in its folder does");
                }
                loads.add(load);
            });
        }
        if (market.isFolder() && watch != null && loads.stream().allMatch(load -> load.watch() == null)) {
            throw new InputException(
                    "with a folder of markets, --watch needs a folder for each market that it is to serve, such as "
                            + watch.resolve(loads.get(0).market()));
        }
        if (files != null && loads.stream().allMatch(load -> load.files().isEmpty())) {
            throw new InputException("the files hold no instrument of any market in the folder");
        }
        return loads;
    }

    /** The receivers that the markets' files list. */
    List<ReceiverSettings> receivers() {
        return market.each().stream()
                .flatMap(one -> one.file().stream()
                        .flatMap(file -> LocalMarket.read(file)
                                .receivers(one.name().map(String::strip).orElse(null), Variables.of(command))
                                .stream()))
                .toList();
    }

    private Optional<Load> read(MarketOptions one, boolean standing, Output output) {
        DefinitionPatch written = one.written(output).map(DefinitionPatch::new).orElse(null);
        MarketDefinition definition =
                written != null && written.isWhole() ? one.published(output).orElseThrow() : null;
        String name = written == null ? one.name().map(String::strip).orElse(null) : written.market();
        Optional<LocalMarket> local = one.file().filter(file -> standing).map(LocalMarket::read);
        ReaderOptions options = one.reader(reader);
        List<FeedSettings> followed = FeedSettings.namedApart(Stream.concat(
                        Objects.requireNonNullElse(feeds, List.<String>of()).stream()
                                .map(url -> feed(url, options, "--feed")),
                        local.stream().flatMap(file -> file.feeds(reader, Variables.of(command)).stream()))
                .toList());
        Path folder = watch == null || name == null || !market.isFolder()
                ? watch
                : Files.isDirectory(watch.resolve(name)) ? watch.resolve(name) : null;
        List<PriceFile> read = read(files == null ? List.of() : files, folder, options, output);
        if (market.isFolder() && definition != null) {
            read = read.stream().filter(file -> file.concerns(definition)).toList();
        }
        if (read.isEmpty()) {
            read = read(local.map(LocalMarket::priceFiles).orElse(List.of()), folder, options, output);
        }
        if (name == null) {
            if (read.isEmpty() && folder == null && followed.isEmpty()) {
                return Optional.empty();
            }
            throw new InputException("say which market the prices are for: --config FILE, or --market NAME"
                    + " --stock NAME --bond NAME; a market that exists needs only --market NAME"
                    + (read.isEmpty()
                            ? ""
                            : ". The instruments found are "
                                    + String.join(", ", read.get(0).prices().names())));
        }
        if (definition != null && !read.isEmpty() && folder == null && followed.isEmpty()) {
            requirePrices(definition, read);
        }
        return Optional.of(new Load(
                name,
                written,
                read,
                folder == null ? null : new WatchedFolder(folder, fileReader(options), Clock.systemUTC()),
                followed));
    }

    private List<PriceFile> read(List<String> arguments, @Nullable Path watched, ReaderOptions options, Output output) {
        List<String> paths = arguments.stream()
                .filter(argument -> !FeedAddress.isUrl(argument))
                .toList();
        return Stream.concat(
                        Stream.of(paths)
                                .filter(some -> !some.isEmpty())
                                .map(some -> fileReader(options)
                                        .read(some, new PriceFile.Named(), watched, output::message)),
                        FeedSettings.namedApart(arguments.stream()
                                        .filter(FeedAddress::isUrl)
                                        .map(url -> feed(url, options, "the URL"))
                                        .toList())
                                .stream()
                                .map(feed -> FeedClient.fetchOnce(feed, Clock.systemUTC(), output::message)))
                .toList();
    }

    private static PriceFileReader fileReader(ReaderOptions options) {
        return new PriceFileReader(options.options(), options.strict());
    }

    private FeedSettings feed(String url, ReaderOptions options, String place) {
        return ConfiguredFeeds.of(
                url,
                Objects.requireNonNullElse(headers, List.of()),
                FeedSchedule.span(every, "--feed-every"),
                options,
                Variables.of(command),
                place);
    }

    private static void requirePrices(MarketDefinition definition, List<PriceFile> read) {
        for (String instrument : definition.instruments()) {
            if (read.stream()
                    .allMatch(file -> MarketPrices.series(definition, instrument, file.prices())
                            .isEmpty())) {
                try {
                    read.get(0).prices().get(instrument);
                } catch (IllegalArgumentException e) {
                    throw new InputException(
                            e.getMessage()
                                    + " (to add only some instruments to a market that exists, give --market NAME"
                                    + " alone)",
                            e);
                }
            }
        }
    }
}
