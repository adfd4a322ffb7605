package io.regimewatch.files;

import java.time.LocalDate;

/**
 * An instrument that a file prices in one currency and then in another. Its prices are left as they are, so the step
 * between the two is no return.
 *
 * @param date that of the first price in the new currency
 * @param from the old currency, by its ISO code where that is known
 * @param to the new one
 */
public record CurrencyChange(String instrument, LocalDate date, String from, String to) {}
