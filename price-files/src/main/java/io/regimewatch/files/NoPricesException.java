package io.regimewatch.files;

/** A table that holds something other than prices, which in a workbook is no fault of the other sheets. */
final class NoPricesException extends UnreadableFileException {
    private static final long serialVersionUID = 1L;

    NoPricesException(String place, String reason) {
        super(place, "holds no daily prices: " + reason);
    }
}
