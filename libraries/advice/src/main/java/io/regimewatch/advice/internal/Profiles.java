package io.regimewatch.advice.internal;

import io.regimewatch.model.internal.fund.Exposure;
import io.regimewatch.model.internal.fund.FundFit;
import io.regimewatch.model.internal.fund.RestatedFund;
import io.regimewatch.schemas.FundProfile;
import java.time.LocalDate;
import java.util.Optional;

/** Puts what is known of a fund, and what was done to it, into the published form. */
final class Profiles {

    /** An exposure to an index is not quite a share of a fund, so a smaller difference is no news. */
    private static final double DISAGREEMENT = 0.1;

    private Profiles() {}

    static FundProfile of(ScenarioInputs inputs, String fund) {
        FundFit fit = inputs.histories().prices(fund).fit();
        Optional<RestatedFund> restated = inputs.histories().simulated(fund).restated();
        return new FundProfile(
                published(fit.history()),
                published(fit.today()),
                restated.map(RestatedFund::exposure).map(Profiles::published).orElse(null),
                fit.gliding(),
                fit.lags(),
                fit.delayDays(),
                fit.smoothing(),
                fit.rSquared(),
                restated.flatMap(RestatedFund::sibling)
                        .map(older -> new FundProfile.Sibling(older.fund(), older.slope(), older.correlation()))
                        .orElse(null),
                stated(inputs, fund).orElse(null),
                fit.overTime().stream()
                        .map(window -> new FundProfile.Window(
                                inputs.market().date(window.lastDay()), published(window.exposure())))
                        .toList());
    }

    /** The prices may agree with the shares of today, or with those of the year that they were fitted on. */
    static Optional<FundProfile.Stated> stated(ScenarioInputs inputs, String fund) {
        Exposure seen = inputs.histories().prices(fund).fit().latest();
        LocalDate date = inputs.request().date();
        return SimulatedFund.statedShares(inputs.request(), fund).map(path -> {
            Exposure today = path.on(date);
            boolean disagrees = seen.differsFrom(today, DISAGREEMENT)
                    && seen.differsFrom(path.meanOver(date.minusYears(1), 365), DISAGREEMENT);
            return new FundProfile.Stated(today.stocks(), today.bonds(), published(seen), disagrees);
        });
    }

    private static FundProfile.Exposure published(Exposure of) {
        return new FundProfile.Exposure(of.stocks(), of.bonds(), of.stocksError(), of.bondsError());
    }
}
