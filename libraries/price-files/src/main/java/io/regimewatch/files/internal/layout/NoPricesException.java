package io.regimewatch.files.internal.layout;

import io.regimewatch.files.UnreadableFileException;

/** A table that holds something other than prices, which in a workbook is no fault of the other sheets. */
public final class NoPricesException extends UnreadableFileException {
    private static final long serialVersionUID = 1L;

    private final boolean payouts;

    public NoPricesException(String place, String reason) {
        this(place, reason, false);
    }

    NoPricesException(String place, String reason, boolean payouts) {
        super(place, "holds no daily prices: " + reason);
        this.payouts = payouts;
    }

    /** Whether the table seems to be one of payouts. */
    public boolean holdsPayouts() {
        return payouts;
    }
}
