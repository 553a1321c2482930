package dev.bridgecable.tools.internal.table;

import dev.bridgecable.tools.internal.input.Refusal;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said of a table that its file does not say.
 *
 * @param sheet a sheet's name, or its number from 1
 */
public record TableOptions(
        @Nullable String sheet,
        @Nullable DecimalMark decimal,
        @Nullable Charset encoding) {
    public static final TableOptions NONE = new TableOptions(null, null, null);

    public static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw Refusal.badInput("--encoding is not known. Use a name such as UTF-8, GBK, Big5 or windows-1251.");
        }
    }
}
