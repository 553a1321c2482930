package dev.bridgecable.tools.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Streams values as JSON, at full precision and in the model's own units. */
public final class Json {
    private static final String COMPARE = "compare_";

    private final JsonGenerator out;
    private final Units units;

    private Json(JsonGenerator out, Units units) {
        this.out = out;
        this.units = units;
    }

    /** Writes a whole outcome as one object. */
    public static void write(Outcome outcome, Writer writer) throws IOException {
        Data data = Data.NONE.with("kind", outcome.kind()).with("name", outcome.name());
        Map<String, String> job = outcome.preface().job();
        data = job.isEmpty()
                ? data
                : data.with(
                        "job",
                        job.entrySet().stream()
                                .map(one -> Data.NONE.with(one.getKey(), one.getValue()))
                                .reduce(Data.NONE, Data::and));
        data = outcome.preface().changes().isEmpty()
                ? data
                : data.with("set", outcome.preface().changes());
        data = outcome.chapters().stream().map(chapter -> chapter.data().get()).reduce(data, Data::and);
        Optional<Data> compared = outcome.tables().stream()
                .filter(table -> table.name().startsWith(COMPARE))
                .map(table -> Data.NONE.with(table.name().replace(COMPARE, ""), rows(table, outcome.ownUnits())))
                .reduce(Data::and);
        write(
                data.with("compare", compared, (Data tables) -> tables)
                        .and(new Synopsis(outcome).data())
                        .with("warnings", outcome.in(outcome.ownUnits()).warnings()),
                outcome.ownUnits(),
                writer);
    }

    /** Returns values that have no units as text. */
    public static String text(Data data) {
        return SafeFiles.text(writer -> write(data, Units.UNSTATED, writer));
    }

    /** Returns one object for each row, keyed by the columns; empty cells are left out. */
    public static List<Data> rows(Table table, Units units) {
        List<String> columns = table.columns();
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> {
                    Data data = Data.NONE;
                    for (int column = 0; column < columns.size(); column++) {
                        Object cell = table.shown(row, column, units);
                        data = cell == null ? data : data.with(columns.get(column), cell);
                    }
                    return data;
                })
                .toList();
    }

    private static void write(Data data, Units units, Writer writer) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .build();
        try (JsonGenerator out = factory.createGenerator(writer).useDefaultPrettyPrinter()) {
            new Json(out, units).value("", Dimension.NONE, data);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        writer.write('\n');
    }

    private void field(String key, Dimension dimension, Object value) {
        try {
            out.writeFieldName(key);
            value(key, dimension, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void value(String key, Dimension dimension, Object value) throws IOException {
        if (value instanceof Double number) {
            out.writeNumber(checked(key, units.shown(number, dimension)));
        } else if (value instanceof Integer count) {
            out.writeNumber(count);
        } else if (value instanceof Boolean flag) {
            out.writeBoolean(flag);
        } else if (value instanceof List<?> list) {
            out.writeStartArray();
            for (Object item : list) {
                value(key, dimension, item);
            }
            out.writeEndArray();
        } else if (value instanceof Data part) {
            out.writeStartObject();
            part.forEach(this::field);
            out.writeEndObject();
        } else {
            out.writeString(value.toString());
        }
    }

    /** Adding zero turns -0.0 into 0.0. */
    private static double checked(String key, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalStateException(key + " is " + value);
        }
        return value + 0.0;
    }
}
