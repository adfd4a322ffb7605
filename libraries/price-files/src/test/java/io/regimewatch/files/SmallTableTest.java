package io.regimewatch.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmallTableTest {
    @TempDir
    Path folder;

    private SmallTable read(String text) {
        return SmallTable.read(
                new SampleFiles(folder).write("t.csv", text),
                List.of("fund", "weight"),
                ReadOptions.DEFAULT,
                note -> {});
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fund,weight\nL 2030,0.625\nTotal Return,-0.1\n",
                "Fund\nHoldings, year end\n\nFUND;Weight (%)\nL 2030;62,5 %\n;\nTotal Return;(10%)\nTotal;52,5 %\n\nSource: custodian\n",
                "Fund,Example\nid,weight,fund,\n,(share),,\n1,0.625,L 2030,\nid,weight,fund,\n2,−0.1,Total Return,\n# end\n",
                "fund          weight\nL 2030        0.625\nTotal Return  -0.1\n",
                "[{\"fund\":\"L 2030\",\"weight\":0.625},{\"weight\":-0.1,\"fund\":\"Total Return\"}]"
            })
    void titlesUnitsTotalsAndStylesLeaveTheSameRows(String text) {
        SmallTable table = read(text);
        assertThat(IntStream.range(0, table.size())
                        .mapToObj(row -> table.get("name", "fund").text(row) + "="
                                + table.get("weight").number(row)))
                .containsExactly("L 2030=0.625", "Total Return=-0.1");
    }

    @Test
    void oneColumnMayHaveDecimalCommas() {
        assertThat(read("weight\n0,25\n0,75\n").get("weight").number(1)).isEqualTo(0.75);
    }

    @Test
    void aLastRowWithoutItsValueIsKeptAndNamed() {
        SmallTable table = read("fund,weight\nA,x\nB,\n");
        assertThat(table.get("weight").isMissing(1)).isTrue();
        assertThat(table.place(1)).endsWith("t.csv, line 3");
        assertThatThrownBy(() -> table.get("weight").number(1))
                .hasMessageEndingWith("line 3: no value under \"weight\"");
        assertThatThrownBy(() -> table.get("weight").number(0))
                .hasMessageEndingWith("line 2: \"x\" is not a number (weight)");
    }

    @Test
    void whatIsWrongWithTheTableIsSaid() {
        assertThatThrownBy(() -> read("a,b\n1,2\n"))
                .hasMessageContaining("one of the columns fund, weight; it has: a, b");
        assertThatThrownBy(() -> read("fund,weight\n")).hasMessageContaining("no rows");
        assertThatThrownBy(() -> read("fund,weight\nA,0,5\nB,1\n")).hasMessageContainingAll("line 2", "3 cells");
        assertThatThrownBy(() -> read("fund,weight\nA,1\n").get("value"))
                .hasMessageContaining("no column \"value\"; it has: fund, weight");
        assertThatThrownBy(() -> read("fund,weight,Weight\nA,1,2\n").get("weight"))
                .hasMessageContaining("more than one column");
        assertThatThrownBy(() -> read("fund;weight\nA;1,500\n").get("weight").number(0))
                .hasMessageContaining("--decimal");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fund,salary\nA,\"34,200\"\n",
                "fund;Annual salary (EUR)\nA;34.200\n",
                "fund;pay\nA;34,200\nB;900\n",
                "fund,value\nA,\"34,200\"\n"
            })
    void aSalaryOrAnAmountHasNoThreeDecimals(String text) {
        SmallTable table = read(text);
        assertThat(table.get("salary", "annual salary", "pay", "value").number(0))
                .isEqualTo(34_200);
    }
}
