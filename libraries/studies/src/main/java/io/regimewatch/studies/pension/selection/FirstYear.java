package io.regimewatch.studies.pension.selection;

import io.regimewatch.model.risk.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/**
 * The first choice, found by quadrature and not by drawing. One year's return on the first savings is small beside what
 * that year's salary does to a whole career, so among a few drawn children the worst would be the one with the worst
 * salary, and its chance return would decide the fund.
 *
 * <p>Here every slice of the return meets every slice of the salary's growth and of inflation. All these children go on
 * with the same draws. Doubling a child's savings and salary doubles its worth, so the rest of the career is solved at
 * a few ratios of the two, and the worth in between is interpolated.
 */
final class FirstYear {
    /** The most times that the rest of a career is solved for each fund. */
    static final int MOST_KNOTS = 15;

    private static final int RATIOS = 5;
    private static final int SLICES_A_BRANCH = 5;
    private static final int MOST_SLICES = 400;
    private static final int INFLATION_SLICES = 5;
    private static final int SHOCKS = 200;

    private final Saver saver;
    private final double[][] returns;
    private final double[] salaries;
    private final List<Prices> inflation;

    /** The first year's inflation, and the chance that it was in its turbulent state. */
    private record Prices(double rate, double turbulent, double weight) {}

    FirstYear(Saver saver, FundMenu menu, Inflation model, int branches) {
        this.saver = saver;
        int count = Math.min(MOST_SLICES, SLICES_A_BRANCH * branches);
        returns = menu.funds().stream()
                .map(fund -> Arrays.stream(fund.returns().slices(count))
                        .map(value -> value - fund.fee())
                        .toArray())
                .toArray(double[][]::new);
        salaries = Arrays.stream(saver.salaryGrowth()
                        .slices(saver.salaryGrowth().sample().sd() < 1e-12 ? 1 : count))
                .map(raise -> saver.salary() * (1 + raise))
                .toArray();
        inflation = slices(model);
    }

    /** The best policy under each of some rules, on the draws of one seed. */
    List<Policy> solve(TreeGrower grower, int yearsLeft, long seed, List<Induction> rules) {
        int ratios = inflation.size() == 1 ? RATIOS : MOST_KNOTS / INFLATION_SLICES;
        DoubleSummaryStatistics span = IntStream.range(0, returns.length)
                .mapToObj(this::children)
                .flatMapToDouble(children -> Arrays.stream(children.ratio))
                .summaryStatistics();
        double step = (span.getMax() - span.getMin()) / (ratios - 1);
        // By rule, fund held, and inflation's slice and ratio: the policy of a saver whose savings and salary add up to
        // 1.
        Policy[][][] later = new Policy[rules.size()][returns.length][inflation.size() * ratios];
        for (int knot = 0; knot < inflation.size() * ratios; knot++) {
            Prices prices = inflation.get(knot / ratios);
            double ratio = span.getMin() + knot % ratios * step;
            Branches rest = grower.afterAYear(yearsLeft, 1 - ratio, prices.rate, prices.turbulent, seed);
            for (int rule = 0; rule < rules.size(); rule++) {
                for (int fund = 0; fund < returns.length; fund++) {
                    later[rule][fund][knot] = rules.get(rule).solveAfterAYear(rest, fund, ratio);
                }
            }
        }
        List<Children> byFund = IntStream.range(0, returns.length)
                .mapToObj(fund -> children(fund).placed(span.getMin(), step, ratios))
                .toList();
        return IntStream.range(0, rules.size())
                .mapToObj(rule -> choose(rules.get(rule).attitudes(), byFund, later[rule]))
                .toList();
    }

    private static Policy choose(List<Attitude> attitudes, List<Children> byFund, Policy[][] later) {
        Policy best = new Policy(attitudes.size(), byFund.size());
        for (int attitude = 0; attitude < attitudes.size(); attitude++) {
            int chosen = 0;
            for (int fund = 0; fund < byFund.size(); fund++) {
                double worth = byFund.get(fund).weighed(later[fund], attitude, attitudes.get(attitude));
                best.worthIf[best.place(attitude, 0, fund)] = worth;
                if (worth > best.worth[attitude]) {
                    best.worth[attitude] = worth;
                    chosen = fund;
                }
            }
            best.shares[best.place(attitude, 0, chosen)] = 1;
            Children children = byFund.get(chosen);
            for (int knot = 0; knot < children.chances.length; knot++) {
                if (children.chances[knot] > 0) {
                    best.addLater(
                            attitude,
                            0,
                            later[chosen][knot],
                            children.chances[knot],
                            children.money[knot] / children.chances[knot]);
                }
            }
        }
        return best;
    }

    private Children children(int fund) {
        Children children = new Children(inflation.size(), returns[fund].length * salaries.length);
        int child = 0;
        for (Prices prices : inflation) {
            for (double gain : returns[fund]) {
                double savings =
                        saver.savings() * Math.max(0, 1 + gain - prices.rate) + saver.contribution() * saver.salary();
                for (double salary : salaries) {
                    children.size[child] = savings + salary;
                    children.ratio[child++] = savings + salary > 0 ? savings / (savings + salary) : 1;
                }
            }
        }
        return children;
    }

    /** Equally likely slices of the mixture of the two states. */
    private static List<Prices> slices(Inflation model) {
        double chance = model.turbulentNow() * model.turbulent().stay()
                + (1 - model.turbulentNow()) * (1 - model.quiet().stay());
        if (model.quiet().equals(model.turbulent()) && model.quiet().sd() == 0) {
            return List.of(new Prices(model.quiet().constant() + model.persistence() * model.latest(), chance, 1));
        }
        List<Prices> points = new ArrayList<>();
        for (double shock : TreeGrower.SHOCK.slices(SHOCKS)) {
            double carried = model.persistence() * model.latest();
            points.add(new Prices(
                    model.quiet().constant() + carried + model.quiet().sd() * shock, 0, (1 - chance) / SHOCKS));
            points.add(new Prices(
                    model.turbulent().constant() + carried + model.turbulent().sd() * shock, 1, chance / SHOCKS));
        }
        points.sort(Comparator.comparingDouble(Prices::rate));
        double[][] sums = new double[INFLATION_SLICES][3];
        double below = 0;
        for (Prices point : points) {
            double[] slice =
                    sums[Math.min(INFLATION_SLICES - 1, (int) (INFLATION_SLICES * (below + point.weight / 2)))];
            slice[0] += point.weight * point.rate;
            slice[1] += point.weight * point.turbulent;
            slice[2] += point.weight;
            below += point.weight;
        }
        return Stream.of(sums)
                .map(slice -> new Prices(slice[0] / slice[2], slice[1] / slice[2], slice[2]))
                .toList();
    }

    /** The equally likely ends of a year in one fund. */
    private static final class Children {
        /** Savings plus salary, and the savings' share of that. */
        final double[] size;

        final double[] ratio;

        /** The knot below each child, and how far the child is towards the next. */
        final int[] knot;

        final double[] part;
        final int slices;

        /** By knot: the children's weights on it, and those times their sizes. */
        double[] chances = new double[0];

        double[] money = new double[0];

        Children(int slices, int each) {
            this.slices = slices;
            size = new double[slices * each];
            ratio = new double[size.length];
            knot = new int[size.length];
            part = new double[size.length];
        }

        Children placed(double lowest, double step, int ratios) {
            chances = new double[slices * ratios];
            money = new double[chances.length];
            for (int child = 0; child < size.length; child++) {
                double position = step > 0 ? (ratio[child] - lowest) / step : 0;
                int below = Math.min(ratios - 2, (int) position);
                knot[child] = child / (size.length / slices) * ratios + below;
                part[child] = position - below;
                for (int side = 0; side < 2; side++) {
                    double weight = (side == 0 ? 1 - part[child] : part[child]) / size.length;
                    chances[knot[child] + side] += weight;
                    money[knot[child] + side] += weight * size[child];
                }
            }
            return this;
        }

        double weighed(Policy[] later, int place, Attitude attitude) {
            double[] atKnots =
                    Stream.of(later).mapToDouble(policy -> policy.worth[place]).toArray();
            double mean = MathArrays.linearCombination(money, atKnots);
            if (attitude.rho() == 0 || attitude.alpha() == 1) {
                return mean;
            }
            double[] worths = new double[size.length];
            Arrays.setAll(
                    worths,
                    child -> size[child]
                            * ((1 - part[child]) * atKnots[knot[child]] + part[child] * atKnots[knot[child] + 1]));
            return (1 - attitude.rho()) * mean
                    - attitude.rho() * Sample.of(worths).conditionalValueAtRisk(1 - attitude.alpha());
        }
    }
}
