package io.regimewatch.studies.pension.funding;

import io.regimewatch.model.InputException;
import java.util.List;
import java.util.stream.Stream;

/**
 * A defined-benefit plan that is closed to new members. Salaries rise with inflation. A pension is the accrual rate
 * times the final salary and the years of service. It is paid at the start of each of some years, and rises by the mean
 * inflation of the five years before retirement.
 *
 * @param funded the assets today, as a share of the liability
 */
public record Plan(List<Member> members, double accrual, double discount, int pensionYears, double funded) {
    public static final int MOST_PENSION_YEARS = 60;

    public Plan {
        members = List.copyOf(members);
        if (pensionYears < 1 || pensionYears > MOST_PENSION_YEARS) {
            throw new InputException(
                    "a pension is paid for 1 to " + MOST_PENSION_YEARS + " years, not " + pensionYears);
        }
        if (!(accrual > 0 && discount > -1 && funded >= 0 && Double.isFinite(accrual + discount + funded))) {
            throw new InputException(
                    "a plan needs an accrual above 0, a discount rate above −1 and assets of 0 or more");
        }
        if (members.stream().allMatch(member -> member.age() >= member.retires() + pensionYears)) {
            throw new InputException("the plan owes nothing: it has no member with a pension still to come");
        }
    }

    /** The members of Stojković and Luković: aged 30, 45 and 60, who joined at 25 on 30,000 a year and retire at 65. */
    public static List<Member> publishedMembers(List<Year> history) {
        return Stream.of(30, 45, 60)
                .map(age -> Member.joinedOn(30_000, age, 25, 65, 1, history))
                .toList();
    }

    /** The years until the last pension payment falls due. */
    public int lastPayment() {
        return members.stream()
                        .mapToInt(member -> member.retires() - member.age())
                        .max()
                        .orElseThrow()
                + pensionYears
                - 1;
    }
}
