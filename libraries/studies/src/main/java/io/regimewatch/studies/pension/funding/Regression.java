package io.regimewatch.studies.pension.funding;

import io.regimewatch.model.InputException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/** One equation by least squares. The caller supplies the column of ones. */
final class Regression {
    final double[] coefficients;
    final double[] errors;
    final double[] residuals;

    Regression(double[] responses, double[][] regressors) {
        if (new SingularValueDecomposition(new Array2DRowRealMatrix(regressors, false)).getInverseConditionNumber()
                < 1e-9) {
            throw degenerate();
        }
        OLSMultipleLinearRegression fit = new OLSMultipleLinearRegression();
        fit.setNoIntercept(true);
        fit.newSampleData(responses, regressors);
        try {
            coefficients = fit.estimateRegressionParameters();
            errors = fit.estimateRegressionParametersStandardErrors();
        } catch (SingularMatrixException singular) {
            throw degenerate();
        }
        residuals = fit.estimateResiduals();
    }

    static InputException degenerate() {
        return new InputException("no model can be fitted: one of inflation, bonds and stocks is constant,"
                + " or follows exactly from the others or from its own past");
    }
}
