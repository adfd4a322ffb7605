package io.regimewatch.cli.internal.init;

import io.regimewatch.cli.input.MarketOptions;
import io.regimewatch.cli.input.MarketPrices;
import io.regimewatch.cli.input.ReaderOptions;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.files.PriceSeries;
import io.regimewatch.files.PriceSet;
import io.regimewatch.files.PriceSource;
import io.regimewatch.model.InputException;
import io.regimewatch.model.internal.prices.MarketProposal;
import io.regimewatch.presentation.Table;
import io.regimewatch.schemas.Keys;
import io.regimewatch.schemas.Limits;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.MarketSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code init} command. */
@Command(
        name = "init",
        header = "Write a market's file from your prices.",
        description =
                "Proposes the two indices and the ladder of funds from volatility and correlation, with the names as"
                        + " hints. On a terminal it asks; otherwise it takes its proposals.",
        footer = {"%nExample:", "  regimewatch init examples/synthetic-prices.csv --synthetic --out my-market.yaml"})
public final class InitCommand implements Runnable {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Price files. NAME=FILE names the instrument of a file that holds one.")
    private List<String> files;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            defaultValue = "market.yaml",
            description = "The file to write (default: ${DEFAULT-VALUE}).")
    private Path out;

    @Option(names = "--force", description = "Replace that file if it exists.")
    private boolean force;

    @Option(names = "--yes", description = "Take the proposals without asking.")
    private boolean yes;

    @Option(
            names = "--market",
            paramLabel = "NAME",
            description = "The market's name (default: from the first file's).")
    private @Nullable String market;

    @Option(names = "--stock", paramLabel = "NAME", description = "The stock index, in place of a proposal.")
    private @Nullable String stock;

    @Option(names = "--bond", paramLabel = "NAME", description = "The bond index, in place of a proposal.")
    private @Nullable String bond;

    @Option(
            names = "--funds",
            paramLabel = "NAME",
            split = ",",
            description = "The ladder, most conservative first, in place of a proposal.")
    private @Nullable List<String> funds;

    @Option(names = "--synthetic", description = "Mark the market's prices as generated.")
    private boolean synthetic;

    @Mixin
    private ReaderOptions reader;

    @Mixin
    private Output output;

    @Override
    public void run() {
        if (Files.exists(out) && !force) {
            throw new InputException(out + " exists; choose another --out, or give --force to replace it");
        }
        PriceSet prices = reader.read(files, output);
        List<MarketProposal.History> histories =
                prices.series().stream().map(InitCommand::history).toList();
        Questions questions = Questions.onTerminal(!yes, output);
        UnaryOperator<String> spelt = name -> prices.get(name).name();
        MarketProposal proposal = MarketProposal.of(
                histories, stock == null ? null : spelt.apply(stock), bond == null ? null : spelt.apply(bond));
        output.print(measures(proposal));
        String name = market != null
                ? market.strip()
                : questions.ask("The market's name", usualName(), InitCommand::marketName);
        String stocks = stock != null ? proposal.stock() : questions.ask("The stock index", proposal.stock(), spelt);
        String bonds = bond != null
                ? proposal.bond()
                : questions.ask(
                        "The bond index",
                        MarketProposal.of(histories, stocks, null).bond(),
                        spelt);
        List<String> proposed = MarketProposal.of(histories, stocks, bonds).funds();
        if (funds == null && proposed.size() > Limits.FUNDS) {
            throw new InputException("the files hold " + proposed.size() + " funds, and a market may have "
                    + Limits.FUNDS + "; name yours with --funds");
        }
        List<String> ladder = funds != null
                ? funds.stream().map(spelt).toList()
                : questions.askList("The ladder, most conservative first", proposed, spelt);
        MarketDefinition definition = new MarketDefinition(
                marketName(name), stocks, bonds, ladder, List.of(), synthetic, MarketSettings.defaults());
        MarketPrices.requireDistinct(definition);
        MarketOptions.replay(MarketPrices.withCurrencyChanges(definition, prices), prices, Limits.LAST_DATE, output);
        write(MarketFileText.of(
                definition, proposal, files.stream().map(this::fromOut).toList(), reader.given()));
        output.message((questions.asks() ? "" : "Took the proposals without asking; check them. ") + "Wrote " + out
                + ", with " + stocks + " as the stock index, " + bonds + " as the bond index, and the ladder "
                + String.join(", ", ladder) + ". Next: regimewatch run --config " + out);
    }

    private static MarketProposal.History history(PriceSeries series) {
        NavigableMap<LocalDate, Double> days = new TreeMap<>();
        double[] prices = series.prices();
        series.dates().forEach(date -> days.put(date, prices[days.size()]));
        return new MarketProposal.History(series.name(), days);
    }

    private static Table measures(MarketProposal proposal) {
        return Table.of("proposal", "What the prices suggest", proposal.measures())
                .text("instrument", "Instrument", MarketProposal.Measures::name)
                .percent("volatility", "Volatility", 1, MarketProposal.Measures::volatility)
                .percent("recentVolatility", "Lately", 1, MarketProposal.Measures::recentVolatility)
                .decimal("correlation", "Correlation with stocks", 2, MarketProposal.Measures::correlation)
                .text("role", "Proposed as", one -> role(one, proposal))
                .build();
    }

    private static String role(MarketProposal.Measures one, MarketProposal proposal) {
        List<String> roles = new ArrayList<>();
        if (one.name().equals(proposal.stock()) || one.name().equals(proposal.bond())) {
            roles.add(one.name().equals(proposal.stock()) ? "stock index" : "bond index");
        }
        if (proposal.funds().contains(one.name())) {
            roles.add("fund " + (proposal.funds().indexOf(one.name()) + 1));
        }
        return roles.isEmpty()
                ? "left out" + (one.unfit() == null ? "" : ": " + one.unfit())
                : String.join(", ", roles);
    }

    private String usualName() {
        String stem = String.valueOf(PriceSource.parse(files.get(0)).path().getFileName())
                .replaceFirst("\\..*", "")
                .strip();
        return files.size() == 1 && Keys.isMarket(stem) ? stem : "market";
    }

    private static String marketName(String name) {
        if (!Keys.isMarket(name)) {
            throw new InputException(
                    "a market's name is plain text of at most " + Limits.NAME_LENGTH + " characters, with no slash");
        }
        return name;
    }

    /** An argument as the written file must name it, from its own folder. */
    private String fromOut(String argument) {
        PriceSource source = PriceSource.parse(argument);
        Path file = source.path().toAbsolutePath().normalize();
        Path folder = Objects.requireNonNull(out.toAbsolutePath().normalize().getParent());
        return (source.name() == null ? "" : source.name() + "=")
                + (source.path().isAbsolute() && !file.startsWith(folder) ? file : folder.relativize(file));
    }

    private void write(String text) {
        try {
            Files.createDirectories(Objects.requireNonNull(out.toAbsolutePath().getParent()));
            Files.writeString(out, text);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + out + ": " + e, e);
        }
    }
}
