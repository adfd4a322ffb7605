package io.regimewatch.reports.internal.backtest;

import io.regimewatch.advice.internal.backtest.MarketBacktest;
import io.regimewatch.model.internal.backtest.FundMoves;
import io.regimewatch.model.internal.backtest.WalkedDays;
import io.regimewatch.presentation.Block;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.schemas.ScenarioSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a reader must know of how a backtest was made. */
public final class BacktestNotes {
    private BacktestNotes() {}

    public static Block method(ScenarioSettings settings) {
        if (settings.lagDays() == 0) {
            return new Block.Notice("With a lag of 0, each switch is made on the very day that a crisis shows, which"
                    + " nobody can. That flatters every strategy that switches.");
        }
        return new Block.Paragraph("Each strategy that switches moves "
                + (settings.depth() == 1 ? "all" : Numbers.brief(100 * settings.depth(), 1) + "%")
                + " of the money while "
                + (settings.trigger() == ScenarioSettings.Trigger.CONFIRMED
                        ? "a stock crisis is confirmed"
                        : "stocks are turbulent")
                + ". It follows what was known " + Numbers.count(settings.lagDays(), "day") + " earlier, and pays "
                + Numbers.brief(settings.switchCostBasisPoints(), 1)
                + " basis points on what it moves. Switching lowers risk, but so does simply holding more of the"
                + " safest fund: the fixed mix with the same volatility is the fair rival.");
    }

    /** Whatever is unusual in a fund's walk. */
    public static List<Block> of(BacktestInput input, String fund) {
        Optional<WalkedDays> walked = input.daysOf(fund);
        if (walked.isEmpty()) {
            return List.of(
                    new Block.Notice(
                            fund + " has no backtest: that takes " + WalkedDays.FEWEST
                                    + " of its prices after the warm-up, in a time when the funds that it would move to have prices too."));
        }
        MarketBacktest market = input.market();
        WalkedDays days = walked.get();
        FundMoves moves = market.moves(fund);
        List<Block> notes = new ArrayList<>();
        if (days.last() < market.daysOf(fund, List.of()).orElse(days).last()) {
            notes.add(new Block.Notice("The backtest of " + fund + " ends on " + input.date(days.last())
                    + ", since a fund that it would move to has no later prices."));
        }
        if (moves.delay() > 0 && input.ladder().rungs().contains(fund)) {
            notes.add(new Block.Notice("The price of " + fund + " reflects the market of "
                    + Numbers.count(moves.delay(), "day")
                    + " before. Switches out of it and into it are dealt that much"
                    + " later, since an earlier price is one from before the alarm."));
        }
        int unpriced = moves.daysWithoutPrice(days);
        if (unpriced > 0) {
            notes.add(new Block.Paragraph(fund + " has no new price on " + Numbers.count(unpriced, "day")
                    + " of its backtest. Nobody deals in it on those, and its move counts at its next price."));
        }
        return notes;
    }
}
