package io.regimewatch.studies.pension.funding;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Values a plan by the projected unit credit method. A member aged x, who joined at e and retires at r, has the
 * liability accrual × projected final salary × (x − e) × v^(r − x) × annuity factor.
 *
 * <p>A valuation knows the inflation up to its day and assumes one rate after it; it never sees the rest of a path.
 * Members who retire in the same year are valued together, so a path costs the same for three members as for a million.
 */
final class Actuary {
    private static final int INDEX_YEARS = 5;

    private final Plan plan;
    private final double assumed;
    private final double[] past;
    private final List<Cohort> cohorts;

    /** By the years to retirement: the salary's assumed growth, discounted. */
    private final double[] projection = new double[Member.OLDEST + 1];

    private final double assumedAnnuity;

    Actuary(Plan plan, List<Year> history, double assumedInflation) {
        this.plan = plan;
        assumed = assumedInflation;
        past = PastInflation.of(history, plan.pensionYears() + INDEX_YEARS);
        cohorts = List.copyOf(plan.members().stream()
                .map(Cohort::of)
                .filter(cohort -> cohort.retiresIn + plan.pensionYears() > 0)
                .collect(Collectors.toMap(Cohort::retiresIn, cohort -> cohort, Cohort::plus, TreeMap::new))
                .values());
        Arrays.setAll(projection, years -> Math.pow((1 + assumed) / (1 + plan.discount()), years));
        assumedAnnuity = annuity(assumed, plan.pensionYears());
    }

    /** The books today and after each year of a path. */
    List<Valuation> along(List<Year> path) {
        double[] rates = Arrays.copyOf(past, past.length + path.size());
        double[] prices = new double[path.size() + 1];
        prices[0] = 1;
        for (int year = 0; year < path.size(); year++) {
            rates[past.length + year] = path.get(year).inflation();
            prices[year + 1] = prices[year] * (1 + path.get(year).inflation());
        }
        return IntStream.rangeClosed(0, path.size())
                .mapToObj(year -> value(year, rates, prices))
                .toList();
    }

    private Valuation value(int year, double[] rates, double[] prices) {
        double liability = 0;
        double payroll = 0;
        double pensions = 0;
        double normalCost = 0;
        for (Cohort cohort : cohorts) {
            int left = cohort.retiresIn - year;
            if (left > 0) {
                double annuity = left >= INDEX_YEARS
                        ? assumedAnnuity
                        : annuity(indexation(cohort, year, rates), plan.pensionYears());
                double unit = plan.accrual() * prices[year] * projection[left] * annuity;
                liability += unit * (cohort.salaryYears - left * cohort.salaries);
                normalCost += unit * cohort.salaries;
                payroll += prices[year] * cohort.salaries;
            } else if (left > -plan.pensionYears()) {
                double rise = indexation(cohort, year, rates);
                double pension = plan.accrual()
                        * cohort.salaryYears
                        * prices[Math.max(0, cohort.retiresIn)]
                        * Math.pow(1 + rise, -left);
                pensions += pension;
                liability += pension * annuity(rise, plan.pensionYears() + left);
            }
        }
        return new Valuation(liability, payroll, pensions, normalCost);
    }

    private double indexation(Cohort cohort, int today, double[] rates) {
        double sum = 0;
        for (int year = cohort.retiresIn - INDEX_YEARS; year < cohort.retiresIn; year++) {
            sum += year < today ? rates[past.length + year] : assumed;
        }
        return sum / INDEX_YEARS;
    }

    /** The value of so many rising payments, of which the first is 1 and due now. */
    private double annuity(double rise, int payments) {
        double step = (rise - plan.discount()) / (1 + plan.discount());
        return step == 0 ? payments : Math.expm1(payments * Math.log1p(step)) / step;
    }

    /** Members who retire in one year: their salaries today, and the same weighted by a full career's service. */
    private record Cohort(int retiresIn, double salaries, double salaryYears) {
        static Cohort of(Member member) {
            double salaries = member.salary() * member.count();
            return new Cohort(
                    member.retires() - member.age(), salaries, salaries * (member.retires() - member.joined()));
        }

        Cohort plus(Cohort other) {
            return new Cohort(retiresIn, salaries + other.salaries, salaryYears + other.salaryYears);
        }
    }
}
