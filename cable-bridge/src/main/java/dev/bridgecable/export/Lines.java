package dev.bridgecable.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.StringJoiner;

/** Writes a text file by lines, with numbers that read back exactly and are the same in every locale. */
final class Lines {
    /** For a file's heading. */
    static final String STILL =
            "Dead load must not move a finished bridge. Members of one's own settle from where drawn.";

    private final Writer out;

    Lines(Writer out) {
        this.out = out;
    }

    Lines line(String text) {
        try {
            out.write(text);
            out.write('\n');
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes values with commas between them. */
    Lines row(Object... values) {
        return line(joined(", ", values));
    }

    static String joined(String separator, Object... values) {
        StringJoiner text = new StringJoiner(separator);
        for (Object value : values) {
            text.add(value instanceof Double number ? number(number) : value.toString());
        }
        return text.toString();
    }

    /**  Adding zero turns -0.0 into 0.0. */
    static String number(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalStateException("an export holds " + value);
        }
        return Double.toString(value + 0.0);
    }
}
