/** Rules about the events that several of our own modules share. They are no part of the contract. */
@NullMarked
package io.regimewatch.schemas.internal;

import org.jspecify.annotations.NullMarked;
