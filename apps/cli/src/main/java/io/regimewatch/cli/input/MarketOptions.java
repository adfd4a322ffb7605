package io.regimewatch.cli.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.regimewatch.cli.internal.market.LocalMarket;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.cli.terminal.Progress;
import io.regimewatch.files.PriceSet;
import io.regimewatch.files.PriceSource;
import io.regimewatch.loader.internal.plan.FilePrices;
import io.regimewatch.model.InputException;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.presentation.Provenance;
import io.regimewatch.schemas.DeclaredMove;
import io.regimewatch.schemas.Definitions;
import io.regimewatch.schemas.InvalidEventException;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.MarketSettings;
import io.regimewatch.schemas.Price;
import io.regimewatch.schemas.Rejection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that define a market: a YAML file, flags, or both. Flags win. */
public final class MarketOptions {
    private static final String UNNAMED = "market";

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description =
                    "A YAML file with the market's definition and settings. The flags below override it. For run and"
                            + " load, also a folder of such files.")
    private @Nullable Path config;

    @Option(names = "--market", paramLabel = "NAME", description = "The market's name.")
    private @Nullable String market;

    @Option(names = "--stock", paramLabel = "NAME", description = "The instrument that is the stock index.")
    private @Nullable String stock;

    @Option(names = "--bond", paramLabel = "NAME", description = "The instrument that is the bond index.")
    private @Nullable String bond;

    @Option(
            names = "--funds",
            paramLabel = "NAME",
            split = ",",
            description = "The ladder of funds, most conservative first.")
    private @Nullable List<String> funds;

    @Option(
            names = "--other-funds",
            paramLabel = "NAME",
            split = ",",
            description = "Funds outside the ladder, which never switch.")
    private @Nullable List<String> otherFunds;

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description = "The settings to start from: default, or published for those of the paper.")
    private @Nullable String preset;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change one setting, such as scenarios.lagDays=1. May be repeated.")
    private @Nullable List<String> changes;

    @Option(
            names = "--unit-change",
            paramLabel = "[NAME=]DATE",
            description = "A change of currency or a rebasing, which is no return. Without a name, of every instrument"
                    + " that jumps then. May be repeated.")
    private @Nullable List<String> unitChanges;

    @Option(
            names = "--real-move",
            paramLabel = "[NAME=]DATE",
            description = "A move that counts as a return, however unlikely it looks. May be repeated.")
    private @Nullable List<String> realMoves;

    @Option(
            names = "--alias",
            paramLabel = "OLD=NEW",
            description =
                    "An instrument has been renamed: the prices under both names are one history. May be repeated.")
    private @Nullable List<String> aliases;

    @Option(names = "--synthetic", description = "Mark the market's prices as generated.")
    private boolean synthetic;

    /** Whether the user has defined a market, rather than merely named one or its funds. */
    public boolean given() {
        return config != null || stock != null || bond != null;
    }

    /** These options for each market: one for each file if {@code --config} names a folder, and else these alone. */
    public List<MarketOptions> each() {
        if (config == null || !Files.isDirectory(config)) {
            return List.of(this);
        }
        if (market != null
                || stock != null
                || bond != null
                || !fundNames().isEmpty()
                || unitChanges != null
                || realMoves != null
                || aliases != null) {
            throw new InputException("--config " + config
                    + " is a folder of markets, so flags that name a market or its instruments cannot go with it");
        }
        return LocalMarket.in(config).stream()
                .map(file -> {
                    MarketOptions one = new MarketOptions();
                    one.config = file;
                    one.preset = preset;
                    one.changes = changes;
                    one.synthetic = synthetic;
                    return one;
                })
                .toList();
    }

    /** Whether {@code --config} names a folder. */
    public boolean isFolder() {
        return config != null && Files.isDirectory(config);
    }

    /** The name given with {@code --market}. */
    public Optional<String> name() {
        return Optional.ofNullable(market);
    }

    /** The file given with {@code --config}. */
    public Optional<Path> file() {
        return Optional.ofNullable(config);
    }

    /** The reader's flags, with what they leave open taken from the market's file. */
    public ReaderOptions reader(ReaderOptions flags) {
        return config == null ? flags : LocalMarket.read(config).reader(flags);
    }

    /** The price files of the command line, or without any those that the market's file lists. */
    public List<String> priceFiles(@Nullable List<String> arguments) {
        List<String> files = arguments != null || config == null
                ? names(arguments)
                : LocalMarket.read(config).priceFiles();
        if (files.isEmpty()) {
            throw new InputException("name the price files, or list them under files in --config FILE");
        }
        return arguments == null ? files : arguments;
    }

    /** The funds given with {@code --funds} and {@code --other-funds}. */
    public List<String> fundNames() {
        return Stream.concat(names(funds).stream(), names(otherFunds).stream()).toList();
    }

    /** The moves of {@code --unit-change} and {@code --real-move}, in settings that are otherwise the usual ones. */
    public MarketSettings declaredMoves(Output output) {
        JsonNode settings = tree(output).path("settings");
        Function<String, List<DeclaredMove>> moves = key -> settings.path(key)
                .valueStream()
                .map(move -> new DeclaredMove(
                        LocalDate.parse(move.path("date").asText()),
                        move.path("instrument").textValue()))
                .toList();
        return MarketSettings.defaults().withMoves(moves.apply("unitChanges"), moves.apply("realMoves"));
    }

    /** What made a result: these price files, and the file of {@code --config} if there is one. */
    public Provenance provenance(List<String> priceFiles, Output output) {
        return output.provenance()
                .inputs(priceFiles.stream()
                        .map(file -> PriceSource.parse(file).path())
                        .toList())
                .inputs(Stream.ofNullable(config).toList());
    }

    /** The definition, for work that publishes nothing and so needs no name. Each instrument must have prices. */
    public MarketDefinition definition(PriceSet prices, Output output) {
        ObjectNode tree = tree(output);
        if (!tree.hasNonNull("market")) {
            tree.put("market", UNNAMED);
        }
        MarketDefinition definition = complete(tree, prices.names());
        definition.instruments().forEach(instrument -> MarketPrices.require(definition, instrument, prices));
        return MarketPrices.withCurrencyChanges(definition, prices);
    }

    /** The definition of a market that is to be published, if the user has given one. */
    public Optional<MarketDefinition> published(Output output) {
        return written(output).map(tree -> complete(tree, List.of()));
    }

    /** What the user has written of such a definition, before any default is filled in. */
    public Optional<ObjectNode> written(Output output) {
        if (!given()
                && fundNames().isEmpty()
                && preset == null
                && changes == null
                && unitChanges == null
                && realMoves == null
                && aliases == null
                && !synthetic) {
            return Optional.empty();
        }
        ObjectNode tree = tree(output);
        if (!tree.hasNonNull("market")) {
            throw new InputException("the market needs a name: give --market NAME");
        }
        return Optional.of(tree);
    }

    /** What the monitor makes of the prices up to a date. Suspect prices and findings are told on standard error. */
    public static Replay replay(MarketDefinition definition, PriceSet prices, LocalDate last, Output output) {
        return replay(definition, prices, last, output, known -> {});
    }

    static Replay replay(
            MarketDefinition definition, PriceSet prices, LocalDate last, Output output, Consumer<List<Price>> used) {
        List<Price> known = MarketPrices.of(definition, prices, output).stream()
                .filter(price -> !price.date().isAfter(last))
                .toList();
        used.accept(known);
        Replay replay;
        try (Progress progress = Progress.start("Finding regimes", -1)) {
            progress.step();
            replay = Replay.of(definition, known);
        }
        FilePrices.tellFirstFew(
                replay.rejections().stream()
                        .map(rejection -> "Suspect price: " + rejection.message() + ".")
                        .toList(),
                output::message);
        MarketPrices.tell(replay.status().findings(), output);
        return replay;
    }

    private ObjectNode tree(Output output) {
        ObjectNode tree =
                config == null ? JsonNodeFactory.instance.objectNode() : YamlFile.read(config, output::message);
        tree.remove(LocalMarket.KEYS);
        Optional.ofNullable(market).ifPresent(name -> tree.put("market", name.strip()));
        Optional.ofNullable(stock).ifPresent(name -> tree.put("stock", name.strip()));
        Optional.ofNullable(bond).ifPresent(name -> tree.put("bond", name.strip()));
        Optional.ofNullable(preset).ifPresent(name -> tree.put("preset", name.toLowerCase(Locale.ROOT)));
        list(tree, "funds", funds);
        list(tree, "otherFunds", otherFunds);
        if (synthetic) {
            tree.put("synthetic", true);
        }
        Objects.requireNonNullElse(changes, List.<String>of()).forEach(change -> MarketChange.apply(change, tree));
        MarketChange.declare("--unit-change", "unitChanges", unitChanges, tree);
        MarketChange.declare("--real-move", "realMoves", realMoves, tree);
        names(aliases).forEach(alias -> MarketChange.alias(alias, tree));
        return tree;
    }

    private MarketDefinition complete(ObjectNode tree, List<String> found) {
        String place = config == null ? "" : config + ": ";
        try {
            MarketDefinition definition = Definitions.strict(tree);
            MarketPrices.requireDistinct(definition);
            return definition;
        } catch (InvalidEventException e) {
            if (e.reason() == Rejection.Reason.MISSING_FIELD
                    && !(tree.hasNonNull("stock") && tree.hasNonNull("bond"))) {
                throw new InputException(
                        place
                                + "the market needs its two indices: give --stock NAME and --bond NAME, or stock and"
                                + " bond in --config FILE"
                                + (found.isEmpty() ? "" : "; the instruments found are " + String.join(", ", found)),
                        e);
            }
            throw new InputException(place + e.getMessage(), e);
        }
    }

    /** A list in the file may also be written as on the command line, with commas. */
    private static void list(ObjectNode tree, String key, @Nullable List<String> flag) {
        List<String> given = flag == null && tree.path(key).isTextual()
                ? List.of(tree.path(key).asText().split(",", -1))
                : flag;
        if (given != null) {
            names(given).forEach(tree.putArray(key)::add);
        }
    }

    private static List<String> names(@Nullable List<String> given) {
        return given == null
                ? List.of()
                : given.stream()
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .toList();
    }
}
