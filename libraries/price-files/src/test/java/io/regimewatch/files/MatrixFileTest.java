package io.regimewatch.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixFileTest {
    @TempDir
    Path folder;

    private double[][] read(String text) {
        return MatrixFile.read(
                new SampleFiles(folder).write("m.csv", text),
                List.of("calm", "stock crisis", "bond crisis"),
                ReadOptions.DEFAULT,
                note -> {});
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "90,6,4\n20,70.5,0\n1,2,3\n",
                "90 6 4\n20   70,5 0\n1 2 3",
                "Counts, 2003 to 2024\n\nfrom/to;a;b;c\na;90;6;4\nb;20;70,5;0\nc;1;2;3\nSource: synthetic\n",
                ",0,1,2\n0,90,6,4\n1,20,70.5,0\n2,1,2,3\n",
                "1,2,3\n90,6,4\n20,70.5,0\n1,2,3\n",
                "from,1,2,3,Total\n1,90,6,4,100\n2,20,70.5,0,90.5\n3,1,2,3,6\nTotal,111,78.5,7,196.5\n",
                "Regime 1 90 6 4\nRegime 2 20 70.5 0\nRegime 3 1 2 3\n",
                "     [,1] [,2] [,3]\n[1,]   90    6    4\n[2,]   20 70.5    0\n[3,]    1    2    3\n",
                "[[90.   6.   4. ]\n [20.  70.5  0. ]\n [ 1.   2.   3. ]]\n",
                "[[90,6,4],\n [20,70.5,0],\n [1,2,3]]\n",
                "from,bond-crisis,calm,stock-crisis\nbond-crisis,3,1,2\ncalm,4,90,6\nstock-crisis,0,20,70.5\n",
                "from,c,a,b\na,4,90,6\nb,0,20,70.5\nc,3,1,2\n",
                "c,b,a,from\n4,6,90,a\n0,70.5,20,b\n3,2,1,c\n",
                "Stock crisis 70.5 20 0\nCalm 6 90 4\nBond crisis 2 1 3\n",
                "id,from,a,b,c\n1,a,90,6,4\n2,b,20,70.5,0\n3,c,1,2,3\n",
                "9000%,600%,400%\n2000%,7050%,0%\n100%,200%,300%\n"
            })
    void labelsTotalsAndOrdersLeaveTheSameMatrix(String text) {
        assertThat(read(text)).as(text).isDeepEqualTo(new double[][] {{90, 6, 4}, {20, 70.5, 0}, {1, 2, 3}});
    }

    @Test
    void aFirstRowThatCountsIsDataIfItIsNeeded() {
        assertThat(read("1,2,3\n2,5,6\n3,8,9\n")).isDeepEqualTo(new double[][] {{1, 2, 3}, {2, 5, 6}, {3, 8, 9}});
    }

    @Test
    void anotherShapeIsRefusedWithThePlace() {
        assertThatThrownBy(() -> read("9,1,0\n2,8,0\n"))
                .hasMessageContaining("expected 3 rows of 3 numbers, and found 2");
        assertThatThrownBy(() -> read("9,1,0\n2,x,0\n1,1,1\n"))
                .hasMessageContainingAll("line 2", "x", "2 numbers, not 3");
        assertThatThrownBy(() -> read("9,1,0,5\n2,8,0,5\n1,1,1,5\n"))
                .hasMessageContainingAll("line 1", "4 numbers, not 3");
        assertThatThrownBy(() -> read("1,9,1,0\n2,2,,0\n3,1,1,1\n"))
                .hasMessageContainingAll("line 2", "2 numbers, not 3");
    }

    @Test
    void amongWholeCountsAMarkGroupsThousands(@TempDir Path own) {
        Function<String, double[][]> read =
                text -> MatrixFile.read(new SampleFiles(own).write("m.csv", text), 2, ReadOptions.DEFAULT, note -> {});
        for (String text : List.of("\"3,104\",25\n27,512\n", "3.104;25\n27;512\n", "3,104\t25\n27\t512\n")) {
            assertThat(read.apply(text)).isDeepEqualTo(new double[][] {{3104, 25}, {27, 512}});
        }
        assertThat(read.apply("1,12\n1.125,1\n")[1][0]).as("a stress factor").isEqualTo(1.125);
        assertThat(read.apply("98.875,1.125\n10,90\n")[0][0]).as("a percentage").isEqualTo(98.875);
    }
}
