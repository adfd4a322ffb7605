package io.regimewatch.presentation;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;

/** A chart as the script that draws it reads it. */
final class ChartJson {
    private static final ObjectMapper MAPPER = new ObjectMapper()
            .registerModule(new SimpleModule()
                    .addSerializer(Double.class, new Rounded())
                    .addSerializer(double.class, new Rounded()));

    private ChartJson() {}

    static String of(Chart chart) {
        try {
            return MAPPER.writeValueAsString(chart);
        } catch (JacksonException e) {
            throw new IllegalStateException("cannot write the chart " + chart.title(), e);
        }
    }

    /** Seven digits are more than any screen shows, and halve the size of a report. A gap is null. */
    private static final class Rounded extends JsonSerializer<Double> {
        @Override
        public void serialize(Double value, JsonGenerator json, SerializerProvider unused) throws IOException {
            if (!Double.isFinite(value)) {
                json.writeNull();
            } else if (value == Math.rint(value) && Math.abs(value) < 1e15) {
                json.writeNumber(value.longValue());
            } else {
                json.writeNumber(value.floatValue());
            }
        }
    }
}
