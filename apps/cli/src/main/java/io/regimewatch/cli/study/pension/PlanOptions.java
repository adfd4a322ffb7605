package io.regimewatch.cli.study.pension;

import io.regimewatch.files.ReadOptions;
import io.regimewatch.files.SmallTable;
import io.regimewatch.model.InputException;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Provenance;
import io.regimewatch.studies.pension.funding.Member;
import io.regimewatch.studies.pension.funding.Plan;
import io.regimewatch.studies.pension.funding.Year;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * A plan's rules, and its members from a table.
 *
 * <pre>
 * age,joined,retires,salary,count
 * 34,28,67,41000,120
 * 71,30,65,52000,45
 * </pre>
 */
final class PlanOptions {
    private static final int USUAL_JOINING = 25;
    private static final int USUAL_RETIREMENT = 65;
    private static final String[] SALARY = {"salary", "annual salary", "pay"};
    private static final String[] STARTING_SALARY = {"starting salary", "salary on joining"};

    @Option(
            names = "--members",
            paramLabel = "FILE",
            description =
                    "A table of members: age, salary (or starting salary), and optionally joined, retires and count."
                            + " Default: the published plan's three.")
    private @Nullable Path members;

    @Option(
            names = "--accrual",
            paramLabel = "RATE",
            defaultValue = "1.75%",
            converter = RateConverter.class,
            description = "The share of the final salary that a year of service earns. Default: ${DEFAULT-VALUE}.")
    private double accrual;

    @Option(
            names = "--discount",
            paramLabel = "RATE",
            defaultValue = "5%",
            converter = RateConverter.Rate.class,
            description = "The discount rate. Default: ${DEFAULT-VALUE}.")
    private double discount;

    @Option(
            names = "--pension-years",
            paramLabel = "N",
            defaultValue = "15",
            description = "For how many years a pension is paid. Default: ${DEFAULT-VALUE}.")
    private int pensionYears;

    @Option(
            names = "--funded",
            paramLabel = "SHARE",
            defaultValue = "100%",
            converter = RateConverter.Ratio.class,
            description = "Today's assets, as a share of the liability. Default: ${DEFAULT-VALUE}.")
    private double funded;

    boolean isPublished() {
        return members == null;
    }

    Plan plan(List<Year> history, ReadOptions options, Consumer<String> notes) {
        List<Member> all = members == null ? Plan.publishedMembers(history) : read(members, history, options, notes);
        long paidOff = all.stream()
                .filter(member -> member.age() >= member.retires() + pensionYears)
                .count();
        Plan plan = new Plan(all, accrual, discount, pensionYears, funded);
        if (paidOff > 0) {
            notes.accept(members + ": the plan owes nothing to the members in " + Numbers.count(paidOff, "row")
                    + ", who have had their " + pensionYears + " years of pension.");
        }
        return plan;
    }

    Provenance describe(Provenance provenance) {
        return (members == null ? provenance.setting("members", "the published three") : provenance.input(members))
                .setting("accrual", accrual)
                .setting("discount", discount)
                .setting("pensionYears", pensionYears)
                .setting("funded", funded);
    }

    private static List<Member> read(Path file, List<Year> history, ReadOptions options, Consumer<String> notes) {
        SmallTable table = SmallTable.read(file, List.of("age", "salary"), options, notes);
        SmallTable.Column age = table.get("age");
        Optional<SmallTable.Column> starting =
                table.find(SALARY).isPresent() ? Optional.empty() : table.find(STARTING_SALARY);
        SmallTable.Column salary = starting.orElseGet(() -> table.get(SALARY));
        Optional<SmallTable.Column> joined = table.find("joined", "entry age", "age joined", "joining age");
        Optional<SmallTable.Column> retires = table.find("retires", "retirement age", "retirement");
        Optional<SmallTable.Column> count = table.find("count", "members", "headcount");
        List<String> unused = new ArrayList<>(table.names());
        Stream.of(Optional.of(age), Optional.of(salary), joined, retires, count)
                .flatMap(Optional::stream)
                .forEach(column -> unused.remove(column.name()));
        if (!unused.isEmpty()) {
            notes.accept(file + ": did not use " + String.join(", ", unused)
                    + "; the columns read are age, salary, joined, retires and count.");
        }
        if (joined.isEmpty()) {
            notes.accept(file + " has no column joined, so every member joined at " + USUAL_JOINING + ".");
        }
        if (retires.isEmpty()) {
            notes.accept(file + " has no column retires, so every member retires at " + USUAL_RETIREMENT + ".");
        }
        List<Member> members = new ArrayList<>();
        for (int i = 0; i < table.size(); i++) {
            int row = i;
            int now = years(table, age, row);
            int entry = joined.map(column -> years(table, column, row)).orElse(USUAL_JOINING);
            int exit = retires.map(column -> years(table, column, row)).orElse(USUAL_RETIREMENT);
            double pay = salary.number(row);
            double many = count.map(column -> column.number(row)).orElse(1.0);
            try {
                members.add(
                        starting.isPresent()
                                ? Member.joinedOn(pay, now, entry, exit, many, history)
                                : new Member(now, entry, exit, pay, many));
            } catch (InputException wrong) {
                throw new InputException(table.place(row) + ": " + wrong.getMessage(), wrong);
            }
        }

        return members;
    }

    private static int years(SmallTable table, SmallTable.Column column, int row) {
        double years = column.number(row);
        if (years != Math.rint(years) || years < 0 || years > Member.OLDEST) {
            throw new InputException(table.place(row) + ": " + column.name() + " is " + column.text(row)
                    + "; it must be an age in whole years, up to " + Member.OLDEST);
        }
        return (int) years;
    }
}
