package io.regimewatch.model.internal.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BreachesTest {
    // The statistics are from NumPy, by the likelihoods as the two papers write them.
    @Test
    void theRightCountFailsIfItComesInOneRun() {
        Breaches run = breaches(day -> day >= 500 && day < 510);

        assertThat(run.kupiecPValue()).isCloseTo(1, within(1e-6));
        assertThat(run.clustering()).isCloseTo(89.688921, within(1e-6));
        assertThat(run.passes()).isFalse();
        assertThat(breaches(day -> day % 100 == 50).passes()).isTrue();
    }

    @Test
    void tooManyOrNoBreachesFailKupiecsTest() {
        assertThat(Breaches.coverage(1000, 20, 0.01)).isCloseTo(7.827239, within(1e-6));
        assertThat(breaches(day -> day % 50 == 7).passes()).isFalse();
        assertThat(breaches(day -> false).passes()).isFalse();
        assertThat(breaches(day -> false).christoffersenPValue()).isEqualTo(1);
    }

    private static Breaches breaches(IntPredicate breached) {
        boolean[] days = new boolean[1000];
        IntStream.range(0, days.length).forEach(day -> days[day] = breached.test(day));
        return Breaches.of(days, 0.01);
    }
}
