package io.regimewatch.studies.portfolio.coherent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Statements that are read off a real network can neither conflict nor contradict it. {@code -Dnetworks=N} tries more. */
class RandomNetworksTest {
    @Test
    void noAnswerLiesOutsideItsRangeAndNoWarningIsWrong() {
        List<String> faults = new ArrayList<>();
        for (int seed : IntStream.concat(
                        IntStream.of(199, 436, 568, 1041, 2806),
                        IntStream.range(0, Integer.getInteger("networks", 100)))
                .toArray()) {
            faults.addAll(faults(seed));
        }
        assertThat(faults).isEmpty();
    }

    private static List<String> faults(int seed) {
        Random random = new Random(seed * 7919L);
        random.nextInt();
        int size = 2 + random.nextInt(4);
        Network network = Network.of(IntStream.range(0, size)
                .mapToObj(event -> new StressEvent(
                        "" + event,
                        1 << event,
                        IntStream.range(0, event)
                                .filter(parent -> random.nextBoolean())
                                .mapToObj(String::valueOf)
                                .toList()))
                .toList());
        double[] chances = new double[network.states()];
        Arrays.fill(chances, 1);
        for (Question question : network.conditionals()) {
            double chance = random.nextInt(8) == 0 && question.given().events() != 0
                    ? random.nextInt(2)
                    : Math.pow(random.nextDouble(), 1 + random.nextInt(3)) * 0.98 + 0.002;
            IntStream.range(0, chances.length)
                    .filter(question.given()::holdsIn)
                    .forEach(state -> chances[state] *= question.what().holdsIn(state) ? chance : 1 - chance);
        }
        JointTable truth = new JointTable(chances);
        List<Statement> statements = new ArrayList<>();
        for (int event = 0; event < size; event++) {
            for (int given = -1; given < size; given++) {
                Question question =
                        new Question(Condition.of(event), given < 0 ? Condition.ALWAYS : Condition.of(given));
                if (given != event && (given < 0 || random.nextInt(3) == 0) && !Double.isNaN(truth.answer(question))) {
                    statements.add(new Statement(question, Math.min(1, truth.answer(question))));
                }
            }
        }
        CoherentStudy study = CoherentStudy.of(network, statements, 0);
        List<String> faults = new ArrayList<>();
        if (!study.conflicts().isEmpty() || !study.againstNetwork().isEmpty()) {
            faults.add(seed + " warns " + study.conflicts().size() + " "
                    + study.againstNetwork().size());
        }
        for (Question question : network.conditionals()) {
            double answer = study.answer(question);
            Range range = study.tables().answer(question).orElse(null);
            if (!Double.isNaN(answer)
                    && (range == null || answer < range.low() - 1e-4 || answer > range.high() + 1e-4)) {
                faults.add(seed + " " + network.describe(question) + " is " + answer + ", outside " + range);
            }
        }
        return faults;
    }
}
