package io.regimewatch.model.scenario;

final class CountingMatrix {
    /** Where the chances stand among the layers, after one layer for each count. */
    static final int CHANCE = Walk.COUNTS;

    private final int rows;
    private final int columns;
    private final double[][] layers;

    CountingMatrix(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        layers = new double[CHANCE + 1][rows * columns];
    }

    double get(int layer, int row, int column) {
        return layers[layer][row * columns + column];
    }

    void add(int layer, int row, int column, double value) {
        layers[layer][row * columns + column] += value;
    }

    /** This × (1 + step + step² + …), with as many terms as days, by repeated squaring. */
    CountingMatrix summedOver(CountingMatrix step, int days) {
        CountingMatrix total = new CountingMatrix(rows, columns);
        CountingMatrix block = this;
        CountingMatrix power = step;
        for (int left = days; left > 0; left >>= 1) {
            if ((left & 1) == 1) {
                total = total.times(power).plus(block);
            }
            if (left > 1) {
                block = block.times(power).plus(block);
                power = power.times(power);
            }
        }
        return total;
    }

    /** One stretch of days after another: the chances multiply, and the counts of both add up. */
    private CountingMatrix times(CountingMatrix next) {
        CountingMatrix product = new CountingMatrix(rows, columns);
        for (int layer = 0; layer <= CHANCE; layer++) {
            addProduct(layers[layer], next.layers[CHANCE], product.layers[layer]);
            if (layer != CHANCE) {
                addProduct(layers[CHANCE], next.layers[layer], product.layers[layer]);
            }
        }
        return product;
    }

    private CountingMatrix plus(CountingMatrix other) {
        for (int layer = 0; layer <= CHANCE; layer++) {
            for (int i = 0; i < layers[layer].length; i++) {
                layers[layer][i] += other.layers[layer][i];
            }
        }
        return this;
    }

    private void addProduct(double[] left, double[] right, double[] into) {
        for (int row = 0; row < rows; row++) {
            for (int via = 0; via < columns; via++) {
                double factor = left[row * columns + via];
                for (int column = 0; column < columns; column++) {
                    into[row * columns + column] += factor * right[via * columns + column];
                }
            }
        }
    }
}
