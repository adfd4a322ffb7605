/**
 * Which prices count: rest days, wrong prices, changes of unit, and what is doubtful in a market.
 *
 * <p>On its way to a user, one bad price has several names:
 *
 * <pre>
 * name      where        what it is
 * Problem   price-files  a row or a cell that the reader has left out, so that the check never sees it
 * Remark    price-files  something that the reader has chosen or doubts in a file that it did read
 * Jump      here         a large move that is still in question, while later prices come in
 * Incident  here         what a jump or a stretch of days turned out to be, in numbers; it is stored
 * Doubt     here         an incident or a fault of the set-up in words, with how serious it is today
 * Finding   schemas      a doubt as it is published; {@code check} shows the reader's remarks as findings too
 * </pre>
 */
@NullMarked
package io.regimewatch.model.internal.prices;

import org.jspecify.annotations.NullMarked;
