package io.regimewatch.studies.pension.selection;

import io.regimewatch.model.InputException;

/**
 * A career, in today's money.
 *
 * @param years until retirement
 * @param salary a year, today
 * @param contribution the share γ of the salary that is saved at the end of each year
 * @param savings at the start
 * @param salaryGrowth the law of a year's growth above inflation
 */
public record Saver(int years, double salary, double contribution, double savings, AnnualLaw salaryGrowth) {
    public static final int MOST_YEARS = 60;

    public Saver {
        if (years < 2 || years > MOST_YEARS) {
            throw new InputException("a career must last 2 to " + MOST_YEARS + " years, not " + years);
        }
        if (!(salary >= 0 && contribution >= 0 && savings >= 0 && salary * contribution + savings > 0)) {
            throw new InputException("the saver needs savings or contributions, and neither may be negative");
        }
        if (salaryGrowth.sample().minimum() <= -1) {
            throw new InputException("the salary's growth is so spread that a salary could fall below zero");
        }
    }
}
