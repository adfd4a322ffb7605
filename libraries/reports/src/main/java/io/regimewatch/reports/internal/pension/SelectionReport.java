package io.regimewatch.reports.internal.pension;

import io.regimewatch.model.risk.Estimate;
import io.regimewatch.presentation.Axis;
import io.regimewatch.presentation.Chart;
import io.regimewatch.presentation.Document;
import io.regimewatch.presentation.Lines;
import io.regimewatch.presentation.Numbers;
import io.regimewatch.presentation.Series;
import io.regimewatch.presentation.Table;
import io.regimewatch.presentation.Tone;
import io.regimewatch.reports.internal.study.Estimates;
import io.regimewatch.reports.internal.study.StudyText;
import io.regimewatch.studies.internal.RefitRange;
import io.regimewatch.studies.internal.SavingsPaths;
import io.regimewatch.studies.pension.selection.Attitude;
import io.regimewatch.studies.pension.selection.FundMenu;
import io.regimewatch.studies.pension.selection.Saver;
import io.regimewatch.studies.pension.selection.Selected;
import io.regimewatch.studies.pension.selection.SelectionStudy;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The document of {@code study selection}. */
public final class SelectionReport {
    private final SelectionStudy study;
    private final List<Selected> all;
    private final List<Integer> shown;
    private final FundYears years;
    private final FundMenu menu;
    private final SelectionOutlook outlook;
    private final List<Double> alphas;
    private final List<Double> rhos;

    /** The tables and charts over time hold α at its middle value. */
    private final double alpha;

    public SelectionReport(
            SelectionStudy study,
            List<Selected> all,
            List<Integer> shown,
            FundYears years,
            FundMenu menu,
            SelectionOutlook outlook) {
        this.outlook = outlook;
        this.study = study;
        this.all = all;
        this.shown = shown;
        this.years = years;
        this.menu = menu;
        alphas = study.attitudes().stream().map(Attitude::alpha).distinct().toList();
        rhos = study.attitudes().stream().map(Attitude::rho).distinct().toList();
        alpha = alphas.get(alphas.size() / 2);
    }

    /** The savers of the first lines: the most and the least bold. */
    public List<Selected> headlined() {
        return Stream.of(rhos.get(0), rhos.get(rhos.size() - 1))
                .distinct()
                .map(rho -> at(shown.get(0), alpha, rho))
                .toList();
    }

    public Document document(Saver saver, InflationReport inflation) {
        Document.Builder document = Document.titled("Fund selection")
                .subtitle(saver.years() + " years of saving " + StudyText.share(saver.contribution())
                        + " of a salary of "
                        + Numbers.decimal(saver.salary(), 0) + ", in today's money, on " + study.trees() + " trees");
        years.warnings().forEach(document::notice);
        for (FundYears.Fund fund : years.funds()) {
            Estimate past = fund.pastGrowth();
            if (Math.abs(fund.law().growth() - past.value()) > Math.max(0.005, 2 * past.error())) {
                document.notice(fund.name() + " grows by "
                        + Numbers.percent(fund.law().growth(), 1) + " a year in the tree, and grew by "
                        + Numbers.percent(past.value(), 1) + " ± " + Numbers.percent(past.error(), 1) + " in history.");
            }
        }
        return document.items(headlined().stream().map(this::sentence).toList())
                .section("The best choice")
                .add(choices())
                .section("The savings")
                .addAll(headlined().stream().map(this::fan).toList())
                .add(refits())
                .add(frontier())
                .section("A compulsory late switch to " + name(menu.safest()))
                .add(lateSwitch())
                .add(costs())
                .section("Returns")
                .paragraph(years.source())
                .add(new FundYearTables(years, menu).funds())
                .add(new FundYearTables(years, menu).boxes())
                .section("Inflation")
                .paragraph(inflation.words())
                .addAll(inflation.tables())
                .build();
    }

    private String sentence(Selected one) {
        SavingsPaths.Spread savings = outlook.atRetirement(one);
        RefitRange median = outlook.median(one);
        RefitRange cost = outlook.meanLost(one);
        return saver(one) + " starts in " + usually(one.start()) + ", holds " + usually(one.afterAYear())
                + " after a year"
                + one.late()
                        .map(late ->
                                " and " + usually(late) + " for the last " + Numbers.count(one.yearsLeft(), "year"))
                        .orElse("")
                + ". The median savings are " + money(savings.median()) + ", and nine savers in ten end between "
                + money(savings.p5()) + " and " + money(savings.p95()) + "."
                + one.late()
                        .map(late -> " A compulsory switch to " + name(menu.safest()) + " costs about "
                                + Numbers.percent(one.meanLost().value(), 0) + " of the mean savings.")
                        .orElse("")
                + (median.isKnown()
                        ? " On other histories that could as well have happened, the median is " + money(median.low())
                                + " to " + money(median.high())
                                + one.late()
                                        .map(late -> " and that cost " + Numbers.percent(cost.low(), 0) + " to "
                                                + Numbers.percent(cost.high(), 0))
                                        .orElse("")
                                + ", nine times in ten."
                        : " These figures leave out the doubt in the history itself, which is large; --refits shows"
                                + " it.");
    }

    private static String saver(Selected one) {
        return one.attitude().rho() == 0
                ? "A saver neutral to risk"
                : "A saver with α = " + brief(one.attitude().alpha()) + " and ρ = "
                        + brief(one.attitude().rho());
    }

    /** To two digits, which is more than is known. */
    private static String money(double amount) {
        return Numbers.decimal(new BigDecimal(amount).round(new MathContext(2)).doubleValue(), 0);
    }

    private String usually(Selected.Pick pick) {
        return name(pick.fund())
                + (!pick.tied().isEmpty()
                        ? " (tied with " + tied(pick) + ")"
                        : pick.share() < 0.995 ? " (" + Numbers.percent(pick.share(), 0) + " of nodes)" : "");
    }

    private String tied(Selected.Pick pick) {
        return pick.tied().stream().map(this::name).collect(Collectors.joining(" and "));
    }

    private Chart fan(Selected one) {
        List<SavingsPaths.Spread> spreads = outlook.overYears(one);
        return Lines.over(
                        saver(one) + ": the savings",
                        Axis.number("Year"),
                        IntStream.rangeClosed(1, spreads.size())
                                .asDoubleStream()
                                .boxed()
                                .toList(),
                        Axis.number("Today's money"))
                .band(
                        Series.of("5% to 95%", spreads, SavingsPaths.Spread::p5).in(Tone.MUTED),
                        Series.of("95%", spreads, SavingsPaths.Spread::p95))
                .band(
                        Series.of("25% to 75%", spreads, SavingsPaths.Spread::p25)
                                .in(Tone.FIRST),
                        Series.of("75%", spreads, SavingsPaths.Spread::p75))
                .line(Series.of("Median", spreads, SavingsPaths.Spread::median).in(Tone.FIRST))
                .noted("With the funds that this saver chooses most often.");
    }

    private Table refits() {
        return named("refits", "The same study on resampled histories", headlined())
                .integer("refits", "Refits", one -> outlook.refitsOf(one).size())
                .percent("agreement", "Same fund", 0, outlook::agreement)
                .explained("The share of refits that hold the same fund after a year.")
                .decimal(
                        "medianLow",
                        "Median savings: from",
                        0,
                        one -> outlook.median(one).low())
                .decimal("medianHigh", "To", 0, one -> outlook.median(one).high())
                .percent(
                        "meanLostLow",
                        "Mean lost: from",
                        0,
                        one -> outlook.meanLost(one).low())
                .percent("meanLostHigh", "To", 0, one -> outlook.meanLost(one).high())
                .note("Each range holds nine in ten refits. The models of inflation and of the salary are not fitted"
                        + " again.")
                .build();
    }

    private Table choices() {
        Table.Builder<Selected> table = named(
                "choices",
                "Over the grid of α and ρ",
                all.stream().filter(one -> shown.contains(one.yearsLeft())).toList());
        pick(table, "start", "At the start", one -> Optional.of(one.start()));
        pick(table, "afterAYear", "After a year", one -> Optional.of(one.afterAYear()));
        pick(table, "late", "Late", Selected::late);
        table.decimal("p5", "5%", 0, one -> outlook.atRetirement(one).p5())
                .decimal("p25", "25%", 0, one -> outlook.atRetirement(one).p25())
                .dataOnly()
                .decimal("median", "Median", 0, one -> outlook.atRetirement(one).median())
                .decimal("p75", "75%", 0, one -> outlook.atRetirement(one).p75())
                .dataOnly()
                .decimal("p95", "95%", 0, one -> outlook.atRetirement(one).p95());
        Estimates.decimal(table, "worth", "Worth", 0, Selected::worth);
        Estimates.decimal(table, "mean", "Mean", 0, Selected::mean);
        return table.note("The saver gives the weight ρ to the worst share α of outcomes, at every stage. The worth is"
                        + " the savings at retirement so weighed, and the mean is their plain mean.")
                .note("A choice may depend on what has happened: a share in brackets is that of the nodes at which"
                        + " the fund is chosen. \"Or\" joins funds that the trees cannot tell apart.")
                .note("Each ± is one Monte Carlo standard error. The doubt in the history, shown under The savings,"
                        + " is far larger.")
                .build();
    }

    private void pick(
            Table.Builder<Selected> table,
            String key,
            String label,
            Function<Selected, Optional<Selected.Pick>> stage) {
        table.text(
                        key + "Shown",
                        label,
                        one -> stage.apply(one)
                                .map(pick -> name(pick.fund())
                                        + (!pick.tied().isEmpty()
                                                ? pick.tied().stream()
                                                        .map(fund -> " or " + name(fund))
                                                        .collect(Collectors.joining())
                                                : pick.share() < 0.995
                                                        ? " (" + Numbers.percent(pick.share(), 0) + ")"
                                                        : ""))
                                .orElse(null))
                .peopleOnly()
                .text(
                        key,
                        label,
                        one -> stage.apply(one).map(pick -> name(pick.fund())).orElse(null))
                .dataOnly()
                .text(
                        key + "TiedWith",
                        "Tied with",
                        one -> stage.apply(one)
                                .map(this::tied)
                                .filter(names -> !names.isEmpty())
                                .orElse(null))
                .dataOnly()
                .percent(
                        key + "Share",
                        "Share",
                        0,
                        one -> stage.apply(one).map(Selected.Pick::share).orElse(null))
                .dataOnly();
    }

    private Table lateSwitch() {
        List<Double> some = List.of(rhos.get(0), rhos.get(rhos.size() / 2), rhos.get(rhos.size() - 1));
        Table.Builder<Selected> table = named(
                "late-switch",
                "What it costs, against a free choice at the same time",
                all.stream()
                        .filter(one -> one.attitude().alpha() == alpha
                                && some.contains(one.attitude().rho()))
                        .toList());
        pick(table, "late", "Free choice", Selected::late);
        Estimates.percent(table, "worthLost", "Worth lost", 2, Selected::worthLost);
        Estimates.percent(table, "meanLost", "Mean lost", 2, Selected::meanLost);
        return table.note("The saver knows of the rule, and makes the first two choices with it in mind.")
                .build();
    }

    private Chart frontier() {
        int left = shown.get(0);
        return new Chart.Bars(
                "Savings at retirement, by the weight on the worst outcomes",
                "At α = " + brief(alpha) + ", with the late choice " + Numbers.count(left, "year")
                        + " before retirement.",
                rhos.stream().map(rho -> "ρ = " + brief(rho)).toList(),
                Axis.number("Today's money"),
                List.of(
                        Series.of(
                                "Median",
                                rhos,
                                rho -> outlook.atRetirement(at(left, alpha, rho))
                                        .median()),
                        Series.of(
                                "Mean", rhos, rho -> at(left, alpha, rho).mean().value()),
                        Series.of(
                                "Worth",
                                rhos,
                                rho -> at(left, alpha, rho).worth().value())));
    }

    private Chart costs() {
        Lines chart = Lines.over(
                        "The worth that the switch takes",
                        Axis.number("Years before retirement"),
                        study.yearsLeft().stream().map(Integer::doubleValue).toList(),
                        Axis.percent("Worth lost"))
                .noted("At α = " + brief(alpha) + ".");
        for (double rho : rhos) {
            chart = chart.line(Series.of(
                    "ρ = " + brief(rho),
                    study.yearsLeft(),
                    left -> at(left, alpha, rho).worthLost().value()));
        }
        return chart;
    }

    private static Table.Builder<Selected> named(String name, String title, List<Selected> rows) {
        return Table.of(name, title, rows)
                .integer("yearsLeft", "Years left", Selected::yearsLeft)
                .explained("The years from the late choice to retirement.")
                .decimal("alpha", "α", 2, one -> one.attitude().alpha())
                .decimal("rho", "ρ", 2, one -> one.attitude().rho())
                .asRowHeadings();
    }

    private Selected at(int yearsLeft, double share, double rho) {
        Attitude attitude = new Attitude(share, rho);
        return all.stream()
                .filter(one -> one.yearsLeft() == yearsLeft && one.attitude().equals(attitude))
                .findFirst()
                .orElseThrow();
    }

    private String name(int fund) {
        return years.funds().get(fund).name();
    }

    private static String brief(double value) {
        return Numbers.brief(value, 4);
    }
}
