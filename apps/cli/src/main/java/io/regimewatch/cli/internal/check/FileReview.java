package io.regimewatch.cli.internal.check;

import io.regimewatch.advice.internal.FundFindings;
import io.regimewatch.cli.input.MarketPrices;
import io.regimewatch.cli.terminal.Output;
import io.regimewatch.files.PriceSeries;
import io.regimewatch.files.PriceSet;
import io.regimewatch.files.Remark;
import io.regimewatch.model.InputException;
import io.regimewatch.model.internal.prices.CleanPrices;
import io.regimewatch.model.internal.prices.HistoryReview;
import io.regimewatch.monitor.core.Replay;
import io.regimewatch.monitor.internal.PriceCheckMapper;
import io.regimewatch.schemas.Finding;
import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.MarketSettings;
import io.regimewatch.schemas.Price;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * All that is doubtful in some price files. This is the JSON of {@code check}.
 *
 * @param findings the serious ones first, and otherwise by date
 * @param calendar the trading days that were found, as a sentence
 * @param choices the reader's everyday choices, such as the sheet or the column that was read
 */
record FileReview(List<Finding> findings, String calendar, List<String> choices) {

    /** Reviews every instrument of the files, none of which has a role. */
    static FileReview of(PriceSet prices) {
        CleanPrices clean = CleanPrices.of(prices.series().stream()
                .map(series -> new CleanPrices.Series(series.name(), series.dates(), series.prices()))
                .toList());
        HistoryReview history = new HistoryReview(
                clean, List.of(), MarketSettings.defaults().detector().warmUpDays());
        return of(prices, prices.series(), clean, history, List.of());
    }

    /** Reviews a market's instruments as the monitor sees them, and what the monitor makes of them. */
    static FileReview of(PriceSet prices, MarketDefinition market, Output output) {
        List<Price> known = MarketPrices.of(market, prices, output);
        if (known.isEmpty()) {
            throw new InputException("the files have no price of the market up to today");
        }
        Replay replay = Replay.of(market, known);
        CleanPrices clean = CleanPrices.of(
                PriceCheckMapper.rules(market),
                market.instruments().stream().map(name -> series(name, known)).toList());
        HistoryReview history = new HistoryReview(
                clean,
                List.of(market.stock(), market.bond()),
                market.settings().detector().warmUpDays());
        return of(
                prices,
                market.instruments().stream().map(prices::get).toList(),
                clean,
                history,
                Stream.concat(replay.status().findings().stream(), FundFindings.of(market, replay.days()).stream())
                        .toList());
    }

    private static FileReview of(
            PriceSet prices, List<PriceSeries> used, CleanPrices clean, HistoryReview history, List<Finding> ofMarket) {
        List<Finding> findings = new ArrayList<>(Stream.concat(
                        ofMarket.stream(),
                        Stream.concat(clean.doubts().stream(), history.doubts().stream())
                                .map(PriceCheckMapper::finding))
                .distinct()
                .toList());
        findings.addAll(ReaderFindings.of(prices, used, findings));
        findings.sort(
                Comparator.comparing((Finding finding) -> !finding.serious()).thenComparing(Finding::date));
        return new FileReview(
                findings,
                history.calendar(),
                prices.remarks().stream()
                        .filter(remark -> !remark.kind().isWorthChecking())
                        .map(Remark::sentence)
                        .toList());
    }

    private static CleanPrices.Series series(String name, List<Price> prices) {
        List<Price> own =
                prices.stream().filter(price -> price.instrument().equals(name)).toList();
        return new CleanPrices.Series(
                name,
                own.stream().map(Price::date).toList(),
                own.stream().mapToDouble(Price::price).toArray());
    }
}
