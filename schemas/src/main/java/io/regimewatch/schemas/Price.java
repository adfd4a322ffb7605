package io.regimewatch.schemas;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;

/**
 * One instrument's closing price on one date. The newest record for an instrument and date wins.
 *
 * @param synthetic marks a generated price, which alone may be dated in the future
 */
public record Price(
        String market,
        String instrument,
        LocalDate date,
        double price,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean synthetic)
        implements Event {

    public Price {
        Require.market(market);
        Require.name("instrument", instrument);
        Require.present("date", date);
        if (date.isBefore(Limits.FIRST_DATE) || date.isAfter(Limits.LAST_DATE)) {
            throw new InvalidEventException(
                    Rejection.Reason.INVALID_FIELD,
                    "date is " + date + "; it must be from " + Limits.FIRST_DATE + " to " + Limits.LAST_DATE);
        }
        if (!(price > 0 && Double.isFinite(price))) {
            throw new InvalidEventException(
                    Rejection.Reason.INVALID_PRICE, "price is " + price + "; it must be positive and finite");
        }
    }

    /** A real price. */
    public Price(String market, String instrument, LocalDate date, double price) {
        this(market, instrument, date, price, false);
    }

    /** Whether this is a real price for a day that has not begun anywhere on earth. */
    public boolean liesAfter(Instant now) {
        return !synthetic && date.isAfter(LocalDate.ofInstant(now, ZoneOffset.ofHours(14)));
    }
}
