package io.regimewatch.files;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The notes and problems of a reading. Only so many are kept, since a file may be wrong on every line. */
final class Findings {
    private static final int MOST_PROBLEMS = 1_000;
    private static final int MOST_NOTES = 200;

    private final List<Problem> problems = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private long problemCount;

    void note(String sentence) {
        if (notes.size() <= MOST_NOTES) {
            notes.add(notes.size() < MOST_NOTES ? sentence : "Further notes are left out.");
        }
    }

    void problem(Problem problem) {
        if (++problemCount <= MOST_PROBLEMS) {
            problems.add(problem);
        }
    }

    void problem(String place, String cause) {
        problem(new Problem(place, cause));
    }

    void addAll(Findings other) {
        other.notes.forEach(this::note);
        other.problems.forEach(this::problem);
        problemCount += other.problemCount - other.problems.size();
    }

    Optional<Problem> firstProblem() {
        return problems.stream().findFirst();
    }

    PriceSet with(List<PriceSeries> series) {
        return new PriceSet(series, problems, problemCount, List.copyOf(notes));
    }
}
