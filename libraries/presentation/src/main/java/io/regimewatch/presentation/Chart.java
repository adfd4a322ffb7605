package io.regimewatch.presentation;

import java.util.List;

/** A picture of some numbers. HTML draws it; text, CSV and JSON leave it out, so put what matters in a table too. */
public sealed interface Chart extends Block
        permits Lines, Chart.Bars, Chart.Histograms, Chart.Boxes, Chart.HeatMap, Chart.Scatter, Chart.Graph {
    String title();

    /** How to read the chart; may be empty. */
    String note();

    /** A group of bars for each category, and in it a bar for each series. */
    record Bars(String title, String note, List<String> categories, Axis y, List<Series> series) implements Chart {
        public Bars {
            categories = List.copyOf(categories);
            series = List.copyOf(series);
        }
    }

    /** Distributions over each other. Each series holds counts in the same bins, and is drawn as shares of its total. */
    record Histograms(String title, String note, Axis x, double from, double binWidth, List<Series> series)
            implements Chart {
        public Histograms {
            series = List.copyOf(series);
        }
    }

    /** Box plots, side by side in each category. */
    record Boxes(String title, String note, List<String> categories, Axis y, List<BoxSeries> series) implements Chart {
        public Boxes {
            categories = List.copyOf(categories);
            series = List.copyOf(series);
        }
    }

    /** One box for each category. */
    record BoxSeries(String name, Tone tone, List<Box> boxes) {
        public BoxSeries {
            boxes = List.copyOf(boxes);
        }
    }

    /** A box from the lower to the upper quartile, and the ends of its whiskers. */
    record Box(double low, double lowerQuartile, double median, double upperQuartile, double high) {}

    /** A grid of coloured values: a series for each row, from the top, with a value for each column. */
    record HeatMap(String title, String note, List<String> columns, Axis value, List<Series> rows) implements Chart {
        public HeatMap {
            columns = List.copyOf(columns);
            rows = List.copyOf(rows);
        }
    }

    /** Points, coloured by their group. */
    record Scatter(String title, String note, Axis x, Axis y, List<Point> points) implements Chart {
        public Scatter {
            points = List.copyOf(points);
        }
    }

    /** A point of a scatter plot. Its group and label may be empty. */
    record Point(String group, String label, double x, double y) {}

    /** Nodes on a circle, and arrows between them. */
    record Graph(String title, String note, List<Node> nodes, List<Edge> edges) implements Chart {
        public Graph {
            nodes = List.copyOf(nodes);
            edges = List.copyOf(edges);
        }
    }

    /** A node, with a few words under its name and a weight from 0 to 1 that sets its size. */
    record Node(String name, String remark, Tone tone, double weight) {}

    /** An arrow between two nodes, by their places in the list. The heaviest is drawn widest. */
    record Edge(int from, int to, String label, double weight) {}
}
