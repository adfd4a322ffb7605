package io.regimewatch.studies.portfolio;

import java.util.List;

/** Names as messages quote them. */
public final class Names {
    private Names() {}

    /** Such as {@code "A", "B" and "C"}. */
    public static String listed(List<String> names) {
        List<String> quoted = names.stream().map(name -> "\"" + name + "\"").toList();
        int last = quoted.size() - 1;
        return last < 1
                ? String.join("", quoted)
                : String.join(", ", quoted.subList(0, last)) + " and " + quoted.get(last);
    }
}
