package io.regimewatch.studies.pension.tails;

import io.regimewatch.model.risk.Sample;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;

/** Four laws fitted to one fund's daily log returns. */
public record TailStudy(
        Sample sample, StableFit stable, StableFit mixed, StudentFit student, List<Candidate> candidates) {
    /** Fits returns against which there is no {@linkplain StableFit#objection objection}. */
    public static TailStudy of(double[] returns) {
        StableFit stable = StableFit.of(returns);
        double[] moves = StableFit.nonZero(returns);
        StableFit mixed = moves.length == returns.length ? stable : StableFit.mixed(returns);
        StudentFit student = StudentFit.of(returns);
        Sample sample = Sample.of(returns);
        Law normal = new ScaledLaw(
                new NormalDistribution(null, 0, 1), sample.sd() * Math.sqrt(1 - 1.0 / returns.length), sample.mean());
        Goodness ofStable = Goodness.of(stable.law(), returns);
        Goodness ofMixed = moves.length == returns.length ? ofStable : Goodness.of(mixed.law(), moves);
        return new TailStudy(
                sample,
                stable,
                mixed,
                student,
                List.of(
                        new Candidate(Family.NORMAL, normal, 0, Goodness.of(normal, returns)),
                        new Candidate(Family.STUDENT, student.law(), 0, Goodness.of(student.law(), returns)),
                        new Candidate(Family.STABLE, stable.law(), 0, ofStable),
                        new Candidate(
                                Family.MIXED_STABLE,
                                mixed.law(),
                                mixed.zeroShare().value(),
                                ofMixed)));
    }

    /** The law with the least Anderson-Darling statistic; of equals, the simplest. */
    public Candidate closest() {
        return Collections.min(
                candidates, Comparator.comparingDouble(one -> one.goodness().andersonDarling()));
    }

    /** The kinds of law. */
    public enum Family {
        NORMAL(2),
        STUDENT(3),
        STABLE(4),
        MIXED_STABLE(5);

        private final int parameters;

        Family(int parameters) {
            this.parameters = parameters;
        }
    }

    /**
     * A fitted law: zero with some probability, and continuous otherwise.
     *
     * @param goodness of the continuous part, on the returns that it was fitted to
     */
    public record Candidate(Family family, Law continuous, double zeroShare, Goodness goodness) {
        /** Akaike's criterion. NaN for a law with a mass at zero, whose likelihood does not compare with a density's. */
        public double aic() {
            return zeroShare > 0 ? Double.NaN : 2 * family.parameters - 2 * goodness.logLikelihood();
        }

        /** P(X ≤ x), zeros included. */
        public double cumulative(double x) {
            return (1 - zeroShare) * continuous.cumulative(x) + (x >= 0 ? zeroShare : 0);
        }

        /** A quantile, zeros included. */
        public double quantile(double probability) {
            double negative = (1 - zeroShare) * continuous.cumulative(0);
            if (probability < negative) {
                return continuous.quantile(probability / (1 - zeroShare));
            }
            return probability <= negative + zeroShare
                    ? 0
                    : continuous.quantile((probability - zeroShare) / (1 - zeroShare));
        }
    }
}
