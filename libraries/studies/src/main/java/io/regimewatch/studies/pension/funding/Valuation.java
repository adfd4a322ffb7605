package io.regimewatch.studies.pension.funding;

/**
 * A plan's books at the start of a year, before that year's payments.
 *
 * @param normalCost the value of the pension that the members earn in the year
 */
public record Valuation(double liability, double payroll, double pensions, double normalCost) {}
