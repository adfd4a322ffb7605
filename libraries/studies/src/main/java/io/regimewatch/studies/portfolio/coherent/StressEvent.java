package io.regimewatch.studies.portfolio.coherent;

import io.regimewatch.model.InputException;
import java.util.List;

/**
 * Something that either happens or does not.
 *
 * @param loss what it costs if it happens; negative for a gain. Losses add across events.
 * @param parents the events that bear on it directly
 */
public record StressEvent(String name, double loss, List<String> parents) {
    public StressEvent {
        parents = List.copyOf(parents);
        if (!Double.isFinite(loss)) {
            throw new InputException("the loss of \"" + name + "\" is " + loss + "; it must be finite");
        }
    }
}
