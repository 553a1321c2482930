package dev.bridgecable.tools.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.History;
import dev.bridgecable.model.Units;
import dev.bridgecable.report.Data;
import dev.bridgecable.report.Keys;
import dev.bridgecable.report.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Streams a result as JSON, at full precision and in the files' units. Every method writes into the open object. */
public final class Json {
    private interface Step {
        void run() throws IOException;
    }

    private final JsonGenerator out;

    private Json(JsonGenerator out) {
        this.out = out;
    }

    /** Writes a whole outcome as one object. */
    public static void write(Outcome outcome, Writer writer) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .build();
        try (JsonGenerator out = factory.createGenerator(writer).useDefaultPrettyPrinter()) {
            Json json = new Json(out);
            out.writeStartObject();
            json.text("kind", outcome.kind()).text("name", outcome.name());
            if (!outcome.preface().job().isEmpty()) {
                json.object("job", () -> outcome.preface().job().forEach(json::text));
            }
            outcome.json().accept(json);
            new Synopsis(outcome).write(json);
            json.texts("warnings", outcome.in(Units.KILONEWTON_METRE).warnings());
            out.writeEndObject();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        writer.write('\n');
    }

    public Json text(String key, String value) {
        return run(() -> out.writeStringField(key, value));
    }

    public Json texts(String key, List<String> values) {
        return run(() -> {
            out.writeFieldName(key);
            out.writeArray(values.toArray(String[]::new), 0, values.size());
        });
    }

    public Json count(String key, long value) {
        return run(() -> out.writeNumberField(key, value));
    }

    public Json flag(String key, boolean value) {
        return run(() -> out.writeBooleanField(key, value));
    }

    /** Writes a value that needs no conversion: anything but an angle or a stress. */
    public Json number(String key, double value) {
        return run(() -> out.writeNumberField(key, checked(key, value)));
    }

    public Json number(String key, double value, Dimension dimension) {
        return number(key, Units.KILONEWTON_METRE.shown(value, dimension));
    }

    /** Leaves the key out if there is no value. */
    public Json number(String key, OptionalDouble value, Dimension dimension) {
        return value.isPresent() ? number(key, value.getAsDouble(), dimension) : this;
    }

    public Json numbers(String key, double[] values) {
        return run(() -> {
            out.writeArrayFieldStart(key);
            for (double value : values) {
                out.writeNumber(checked(key, value));
            }
            out.writeEndArray();
        });
    }

    public Json object(String key, Runnable fields) {
        return run(() -> {
            out.writeObjectFieldStart(key);
            fields.run();
            out.writeEndObject();
        });
    }

    /** Writes an array with one object for each item. */
    public <T> Json objects(String key, List<T> items, Consumer<T> fields) {
        return run(() -> {
            out.writeArrayFieldStart(key);
            for (T item : items) {
                out.writeStartObject();
                fields.accept(item);
                out.writeEndObject();
            }
            out.writeEndArray();
        });
    }

    /** Writes an array with one object for each row, keyed by the columns; empty cells are left out. */
    public Json rows(String key, Table table) {
        List<String> columns = table.columns();
        return objects(key, IntStream.range(0, table.rowCount()).boxed().toList(), row -> {
            for (int column = 0; column < columns.size(); column++) {
                Object cell = table.shown(row, column, Units.KILONEWTON_METRE);
                if (cell instanceof Double number) {
                    number(columns.get(column), number);
                } else if (cell instanceof Integer count) {
                    count(columns.get(column), count);
                } else if (cell != null) {
                    text(columns.get(column), cell.toString());
                }
            }
        });
    }

    /** Writes a result's keys. */
    public <T> Json keys(T result, Keys<T> keys) { return data(keys.data(result)); }

 /** Writes a result's values. */
 public Json data(Data data) {
    data.forEach((key, dimension, value) -> run(() -> { out.writeFieldName(key); value(key, dimension, value); }));
    return this;
 }

    public Json closure(Closure closure) {
        return object("closure", () -> keys(closure, Keys.of(Closure.class)));
    }

    public Json history(String key, History history) {
        return object(key, () -> keys(history, Keys.of(History.class)));
    }

    private void value(String key, Dimension dimension, Object value) throws IOException {
        if (value instanceof Double number) {
            out.writeNumber(checked(key, Units.KILONEWTON_METRE.shown(number, dimension)));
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
        } else if (value instanceof Data part) { out.writeStartObject(); data(part); out.writeEndObject();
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

    private Json run(Step step) {
        try {
            step.run();
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
