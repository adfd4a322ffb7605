package io.regimewatch.loader.internal;

import io.regimewatch.schemas.MarketDefinition;
import io.regimewatch.schemas.Price;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Hears what the loader does, on any of its threads. */
public interface LoadObserver {

    /** A line for the user. */
    void message(String line);

    /** Runs the sending of so many prices, and hands it what to call after each. */
    void sending(int prices, Consumer<Runnable> send);

    /**
     * A market as it stands after a load.
     *
     * @param knownUpTo the last date on which it had both indices before that load, if any
     */
    void loaded(MarketDefinition definition, List<Price> prices, @Nullable LocalDate knownUpTo);
}
