package io.regimewatch.cli.internal.init;

import io.regimewatch.model.internal.prices.MarketProposal;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.schemas.Json;
import io.regimewatch.schemas.Limits;
import io.regimewatch.schemas.MarketDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A market's file with comments, as {@code init} writes it. */
final class MarketFileText {
    private static final String OPTIONAL = """

        # Fetch new prices by themselves. Remove the # signs, and put in your source's address.
        # feeds:
        #   - url: https://prices.example.org/funds.csv?from={today-10}&to={today}
        #     at: "19:30"
        #     zone: Europe/London

        # Hear of a crisis, changed advice and late prices. 'regimewatch notify --test --config FILE' proves the way.
        # notify:
        #   - url: ${SLACK_WEBHOOK}
        #     format: slack
        #   - url: smtp://mail.example.org:587
        #     from: regimewatch@example.org
        #     to: [investments@example.org]

        # When prices have usually come. Without this, they are late at noon UTC two trading days after their date.
        # calendar:
        #   pricesBy: "21:00"
        #   zone: Europe/London
        #   daysLater: 0

        # How a switch is dealt: the days until it takes effect, its cost, and the share that moves.
        # settings:
        #   scenarios:
        #     lagDays: 2
        #     switchCostBasisPoints: 10
        #     depth: 1
        """;

    private MarketFileText() {}

    static String of(MarketDefinition market, MarketProposal proposal, List<String> files, Map<String, String> read) {
        Map<String, MarketProposal.Measures> measures =
                proposal.measures().stream().collect(Collectors.toMap(MarketProposal.Measures::name, one -> one));
        UnaryOperator<String> described = name -> quoted(name) + "  # volatility lately "
                + Numbers.percent(Objects.requireNonNull(measures.get(name)).recentVolatility(), 1) + " a year";
        List<String> lines = new ArrayList<>(List.of(
                "# A market for Regimewatch. Start it with: regimewatch run --config FILE",
                "market: " + quoted(market.market())));
        if (market.synthetic()) {
            lines.add("synthetic: true");
        }
        lines.addAll(List.of(
                "",
                "# The two indices whose swings name the regime.",
                "stock: " + described.apply(market.stock()),
                "bond: " + described.apply(market.bond()),
                "",
                "# The ladder, most conservative first. In a crisis, savers may be told to move up this list.",
                market.funds().isEmpty() ? "funds: []" : "funds:"));
        market.funds().forEach(fund -> lines.add("  - " + described.apply(fund)));
        List<String> unused = proposal.measures().stream()
                .map(MarketProposal.Measures::name)
                .filter(name -> !market.instruments().contains(name))
                .limit(Limits.FUNDS)
                .toList();
        if (!unused.isEmpty()) {
            lines.addAll(List.of(
                    "", "# Left out. Funds under otherFunds are simulated, but never switch.", "# otherFunds:"));
            unused.forEach(name -> lines.add("#   - " + described.apply(name)));
        }
        lines.addAll(List.of(
                "", "# The history, relative to this file. It is read when a command names no files.", "files:"));
        files.forEach(file -> lines.add("  - " + quoted(file)));
        if (!read.isEmpty()) {
            lines.add("read:");
            read.forEach((key, value) -> lines.add("  " + key + ": " + quoted(value)));
        }
        return String.join("\n", lines) + "\n" + OPTIONAL;
    }

    /** JSON's quoting is YAML's too, but for the line breaks of Unicode. */
    private static String quoted(String text) {
        return Pattern.compile("[\\x7F-\\xA0\\u2028\\u2029]")
                .matcher(Json.text(text))
                .replaceAll(found -> "\\\\u%04X".formatted((int) found.group().charAt(0)));
    }
}
