package io.regimewatch.studies.pension.funding;

import io.regimewatch.model.InputException;
import java.util.List;

/**
 * One or more like members of a plan. One who has reached the age of retirement draws a pension.
 *
 * @param joined the age on joining
 * @param retires the age of retirement
 * @param salary a year, today; a pensioner's last one
 */
public record Member(int age, int joined, int retires, double salary, double count) {
    public static final int OLDEST = 120;

    public Member {
        if (joined < 0 || joined > age || joined >= retires || age > OLDEST || retires > OLDEST) {
            throw new InputException("a member aged " + age + " cannot have joined at " + joined + " and retire at "
                    + retires + "; joining comes first, and no age may pass " + OLDEST);
        }
        if (!(salary > 0 && count > 0 && salary * count < 1e18)) {
            throw new InputException(
                    "a member needs a salary and a count above zero, and their product below 1e18; they are " + salary
                            + " and " + count);
        }
    }

    /** A member known by the salary on joining, which has risen with the inflation of a history that ends today. */
    public static Member joinedOn(double salary, int age, int joined, int retires, double count, List<Year> history) {
        Member checked = new Member(age, joined, retires, salary, count);
        double[] past = PastInflation.of(history, age - joined);
        double raised = salary;
        for (int year = 0; year < Math.min(age, retires) - joined; year++) {
            raised *= 1 + past[year];
        }
        return new Member(age, joined, retires, raised, checked.count);
    }
}
