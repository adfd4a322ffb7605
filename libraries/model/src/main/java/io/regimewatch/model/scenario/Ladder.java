package io.regimewatch.model.scenario;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The funds of a market.
 *
 * @param rungs the funds between which a saver may switch, most conservative first
 * @param others funds outside the ladder, which never switch
 */
public record Ladder(List<String> rungs, List<String> others) {

    public Ladder {
        rungs = List.copyOf(rungs);
        others = List.copyOf(others);
        Set<String> seen = new HashSet<>();
        for (String fund : Stream.concat(rungs.stream(), others.stream()).toList()) {
            if (!seen.add(fund)) {
                throw new IllegalArgumentException("fund \"" + fund + "\" is named twice");
            }
        }
    }

    /** The rungs, then the others. */
    public List<String> funds() {
        return Stream.concat(rungs.stream(), others.stream()).toList();
    }

    /** The fund that a saver in {@code fund} holds while stocks are in crisis; the fund itself if it cannot switch. */
    public String crisisFund(String fund, SwitchStrategy strategy) {
        int rung = rungs.indexOf(fund);
        if (rung < 0 && !others.contains(fund)) {
            throw new IllegalArgumentException("fund \"" + fund + "\" is not one of " + funds());
        }
        if (rung <= 0) {
            return fund;
        }
        return switch (strategy) {
            case A -> fund;
            case B -> rungs.get(rung - 1);
            case C -> rungs.get(0);
        };
    }

    /** The ladder of only those funds that pass a test. It closes up over the rungs that do not. */
    public Ladder keeping(Predicate<String> test) {
        return new Ladder(
                rungs.stream().filter(test).toList(),
                others.stream().filter(test).toList());
    }
}
