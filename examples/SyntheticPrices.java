import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Writes the examples' synthetic prices: {@code java examples/SyntheticPrices.java > examples/synthetic-prices.csv}.
 *
 * <p>Regimes follow the chain of Kabasinskas et al. (2024). Every other figure here is invented.
 */
final class SyntheticPrices {
    private static final LocalDate FIRST = LocalDate.of(2014, 1, 2);
    private static final LocalDate LAST = LocalDate.of(2025, 12, 31);

    // Picked for a history that visits every regime and ends in a joint crisis, so that the examples show one.
    private static final long SEED = 275;

    private static final int[][] TRANSITIONS = {{2357, 20, 19, 2}, {22, 430, 0, 7}, {18, 1, 413, 7}, {0, 8, 7, 752}};
    private static final double[] CORRELATION = {-0.15, -0.35, 0.1, 0.35};

    /** A log return is the drift, plus each beta times its index's return, plus noise. */
    private record Instrument(String name, int firstYear, double stock, double bond, double drift, double noise) {}

    private static final List<Instrument> INSTRUMENTS = List.of(
            new Instrument("Stocks", 2014, 1, 0, 0, 0),
            new Instrument("Bonds", 2014, 0, 1, 0, 0),
            new Instrument("Income", 2014, 0.2, 0.6, 3e-5, 0.0004),
            new Instrument("Target 2030", 2014, 0.45, 0.5, 1e-5, 0.0006),
            new Instrument("Target 2040", 2014, 0.7, 0.3, 1e-5, 0.0008),
            new Instrument("Target 2050", 2014, 0.85, 0.15, 0, 0.001),
            new Instrument("Target 2065", 2022, 0.98, 0.02, 0, 0.0012),
            new Instrument("Emerging", 2014, 1.1, 0, 0, 0.006),
            new Instrument("Property", 2014, 0.7, 0.6, 0, 0.005),
            new Instrument("Credit", 2014, 0.15, 0.9, 4e-5, 0.0012),
            new Instrument("Gold", 2014, -0.05, 0.5, 2e-4, 0.007),
            new Instrument("Infrastructure", 2021, 0.55, 0.5, 5e-5, 0.004));

    public static void main(String[] arguments) {
        Random random = new Random(SEED);
        double[] logPrices = new double[INSTRUMENTS.size()];
        StringBuilder csv = new StringBuilder("date");
        INSTRUMENTS.forEach(instrument -> csv.append(',').append(instrument.name()));
        int regime = 0;
        for (LocalDate date = FIRST; !date.isAfter(LAST); date = nextWeekday(date)) {
            csv.append('\n').append(date);
            regime = next(regime, random);
            boolean stockCrisis = regime % 2 == 1;
            double first = studentT(random);
            double rho = CORRELATION[regime];
            double second = rho * first + Math.sqrt(1 - rho * rho) * studentT(random);
            double stock = stockCrisis ? -0.0006 + 0.017 * first : 0.0007 + 0.0065 * first;
            double bond = regime >= 2 ? -0.0001 + 0.0045 * second : 0.0002 + 0.0018 * second;
            for (int i = 0; i < logPrices.length; i++) {
                Instrument one = INSTRUMENTS.get(i);
                double noise = one.noise() * (stockCrisis ? 1.5 : 1) * studentT(random);
                csv.append(',');
                if (date.getYear() >= one.firstYear()) {
                    csv.append(String.format(Locale.ROOT, "%.2f", 60 * StrictMath.exp(logPrices[i])));
                    logPrices[i] += one.drift() + one.stock() * stock + one.bond() * bond + noise;
                }
            }
        }
        System.out.print(csv.append('\n'));
    }

    private static int next(int regime, Random random) {
        int draw = random.nextInt(Arrays.stream(TRANSITIONS[regime]).sum());
        int to = 0;
        while (draw >= TRANSITIONS[regime][to]) {
            draw -= TRANSITIONS[regime][to++];
        }
        return to;
    }

    /** Student's t with 8 degrees of freedom, scaled to a variance of 1. */
    private static double studentT(Random random) {
        double chiSquared = 0;
        for (int i = 0; i < 8; i++) {
            double normal = random.nextGaussian();
            chiSquared += normal * normal;
        }
        return random.nextGaussian() * Math.sqrt(6 / chiSquared);
    }

    private static LocalDate nextWeekday(LocalDate date) {
        return date.plusDays(date.getDayOfWeek() == DayOfWeek.FRIDAY ? 3 : 1);
    }
}
