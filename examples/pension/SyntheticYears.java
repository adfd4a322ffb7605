import java.util.Locale;
import java.util.Random;

/**
 * Writes the examples' synthetic yearly rates:
 * {@code java examples/pension/SyntheticYears.java > examples/pension/synthetic-annual-returns.csv}.
 *
 * <p>Inflation switches between a quiet and a turbulent state, and its surprises hurt bonds and stocks. Every figure
 * here is invented.
 */
final class SyntheticYears {
    public static void main(String[] arguments) {
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder("year,inflation,bonds,stocks\n");
        double inflation = 0.025;
        boolean turbulent = false;
        for (int year = 1956; year <= 2025; year++) {
            turbulent ^= random.nextDouble() > (turbulent ? 0.75 : 0.9);
            double surprise = (turbulent ? 0.02 : 0.006) * random.nextGaussian();
            double bonds = 0.035 + 0.7 * inflation - surprise + 0.055 * random.nextGaussian();
            double stocks = 0.09 - surprise + 0.16 * random.nextGaussian();
            inflation = (turbulent ? 0.026 : 0.009) + 0.55 * inflation + surprise;
            csv.append(String.format(Locale.ROOT, "%d,%.4f,%.4f,%.4f\n", year, inflation, bonds, stocks));
        }
        System.out.print(csv);
    }
}
