package io.regimewatch.cli.study.pension;

import io.regimewatch.model.InputException;
import io.regimewatch.presentation.Provenance;
import io.regimewatch.studies.pension.selection.Attitude;
import io.regimewatch.studies.pension.selection.SelectionStudy;
import io.regimewatch.studies.pension.selection.TreeShape;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The trees of {@code study selection}, and the grid on which they are solved. */
final class TreeOptions {
    private static final List<Integer> USUAL_TIMES = List.of(0, 1, 3, 5, 7, 10, 15);
    private static final int USUAL_TIME = 7;

    @Option(
            names = "--late",
            paramLabel = "YEARS",
            split = ",",
            description = "When the last choice is made, in years before retirement; one time or several. Default: 7.")
    private @Nullable List<Integer> late;

    @Option(
            names = "--alpha",
            paramLabel = "SHARE",
            split = ",",
            defaultValue = "0.01,0.05,0.1",
            converter = RateConverter.class,
            description = "The worst shares of outcomes that the saver minds. Default: ${DEFAULT-VALUE}.")
    private List<Double> alphas = new ArrayList<>();

    @Option(
            names = "--rho",
            paramLabel = "WEIGHT",
            split = ",",
            defaultValue = "0,0.05,0.1,0.25,0.5,0.75,1",
            converter = RateConverter.class,
            description = "Their weights; 0 is neutral to risk. Default: ${DEFAULT-VALUE}.")
    private List<Double> rhos = new ArrayList<>();

    @Option(
            names = "--branches",
            paramLabel = "N",
            split = ",",
            defaultValue = "20,100,100",
            description =
                    "A node's children at each of the three stages; the first year takes five slices of each law for"
                            + " each. Default: ${DEFAULT-VALUE}.")
    private List<Integer> branches = new ArrayList<>();

    @Option(
            names = "--trees",
            paramLabel = "N",
            defaultValue = "10",
            description = "Trees to solve; their spread is the Monte Carlo error. Default: ${DEFAULT-VALUE}.")
    private int trees;

    /** The times whose choices are shown in full. */
    List<Integer> shown(int career) {
        return late == null
                ? List.of(Math.min(USUAL_TIME, career - 2))
                : late.stream().distinct().sorted().toList();
    }

    SelectionStudy study(int career) {
        if (branches.size() != 3) {
            throw new InputException("--branches takes three numbers, such as 20,100,100");
        }
        if (shown(career).isEmpty()) {
            throw new InputException("--late needs a number of years");
        }
        return new SelectionStudy(
                Stream.concat(shown(career).stream(), USUAL_TIMES.stream().filter(time -> time <= career - 2))
                        .distinct()
                        .sorted()
                        .toList(),
                alphas.stream()
                        .distinct()
                        .sorted()
                        .flatMap(alpha -> rhos.stream().distinct().sorted().map(rho -> new Attitude(alpha, rho)))
                        .toList(),
                new TreeShape(branches.get(0), branches.get(1), branches.get(2)),
                trees);
    }

    Provenance describe(Provenance provenance) {
        return provenance.setting("branches", branches).setting("trees", trees);
    }
}
