package io.regimewatch.files.internal.layout;

import io.regimewatch.files.Problem;
import io.regimewatch.files.Remark;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The remarks and problems of a reading. Only so many are kept, since a file may be wrong on every line. */
public final class ReadLog {
    private static final int MOST_PROBLEMS = 1_000;
    private static final int MOST_REMARKS_OF_A_KIND = 200;

    private final List<Problem> problems = new ArrayList<>();
    private final Set<Remark> remarks = new LinkedHashSet<>();
    private final Map<Remark.Kind, Integer> counts = new EnumMap<>(Remark.Kind.class);
    private long problemCount;

    /** Tells of an everyday choice, in a whole sentence. */
    public void note(String sentence) {
        remark(choice(sentence));
    }

    public void remark(Remark remark) {
        if (!remarks.contains(remark)) {
            boolean room = counts.merge(remark.kind(), 1, Integer::sum) <= MOST_REMARKS_OF_A_KIND;
            remarks.add(room ? remark : choice("Further notes are left out."));
        }
    }

    /** Tells of something about a whole table. */
    public void remark(Remark.Kind kind, String finding, String action, String remedy) {
        remark(new Remark(kind, List.of(), null, null, finding, action, remedy));
    }

    private static Remark choice(String sentence) {
        return new Remark(Remark.Kind.CHOICE, List.of(), null, null, sentence.replaceFirst("\\.$", ""), "", "");
    }

    public void problem(Problem problem) {
        if (++problemCount <= MOST_PROBLEMS) {
            problems.add(problem);
        }
    }

    public void problem(String place, String cause) {
        problem(new Problem(place, cause));
    }

    public void addAll(ReadLog other) {
        other.remarks.forEach(this::remark);
        other.problems.forEach(this::problem);
        problemCount += other.problemCount - other.problems.size();
    }

    public Optional<Problem> firstProblem() {
        return problems.stream().findFirst();
    }

    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    public long problemCount() {
        return problemCount;
    }

    public List<Remark> remarks() {
        return List.copyOf(remarks);
    }
}
