package io.regimewatch.files;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads prices from files. */
public final class PriceReader {
    private PriceReader() {}

    public static PriceSet read(List<PriceSource> sources, ReadOptions options) {
        Map<String, TreeMap<LocalDate, Double>> found = new LinkedHashMap<>();
        List<String> notes = new ArrayList<>();
        for (PriceSource source : sources) {
            List<String[]> rows = TextFile.read(source.path(), options.encoding(), notes::add).lines()
                    .filter(line -> !line.isBlank()).map(line -> line.split(",", -1)).toList();
            String[] header = rows.get(0);
            boolean stacked = header.length == 3 && Names.key(header[1]).equals("instrument");
            for (String[] row : rows.subList(1, rows.size())) {
                for (int column = stacked ? 2 : 1; column < row.length; column++) {
                    if (!row[column].isBlank()) {
                        found.computeIfAbsent(stacked ? row[1] : header[column], name -> new TreeMap<>())
                                .put(LocalDate.parse(row[0]), Double.valueOf(row[column]));
                    }
                }
            }
        }
        List<PriceSeries> series = new ArrayList<>();
        found.forEach((name, prices) -> series.add(new PriceSeries(name,
                prices.keySet().stream().mapToInt(date -> (int) date.toEpochDay()).toArray(),
                prices.values().stream().mapToDouble(Double::doubleValue).toArray())));
        return new PriceSet(series, List.of(), 0, notes);
    }
}
