package io.regimewatch.system.stream;

import io.regimewatch.monitor.core.Replay;
import java.util.List;
import java.util.Optional;

/** A market of which a test knows all that was sent, and so all that a {@link Subscriber} must hear. */
public interface KnownMarket {
    String name();

    /** What a replay makes of the market; empty while it is removed. */
    Optional<Replay> replay();

    /** The ids of the what-ifs that were sent. */
    List<String> whatIfs();

    /** How many records were sent that lack a field. */
    int junk();
}
