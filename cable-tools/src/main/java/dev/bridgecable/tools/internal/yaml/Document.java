package dev.bridgecable.tools.internal.yaml;

import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.input.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * What the entries of one file share.
 *
 * @param settings the values that replace the file's own; the nodes of setting i are on the line {@code ~i}
 */
record Document(String file, Node root, TypingSlips slips, List<Setting> settings, ListFiles files, ReadingLog log) {

    String where(int line) {
        return file + (line < 0 ? ", with " + settings.get(~line) : ", line " + line);
    }

    InvalidInputException refuse(int line, String message) {
        return Refusal.at(where(line), message + (line < 0 ? "" : slips.indentation(line)));
    }

    /** Returns a sentence on why a key is not known in its place, or an empty text. */
    String likelyCause(String path, String key, List<String> known) {
        // In braces, x:5 is one key, and x: 1,5 leaves a key 5.
        String slip = Character.isDigit(key.charAt(0))
                ? " Write numbers with a decimal point, and no comma."
                : TypingSlips.inText(key);
        String kind = kind();
        return Stream.of(
                        slip,
                        KeyHomes.otherKinds(kind, path, key),
                        Spelling.suggestion(key, known) + KeyHomes.otherPlaces(kind, path, key))
                .filter(cause -> !cause.isEmpty())
                .findFirst()
                .orElse("");
    }

    String kind() {
        return root.textOf("kind").strip().toLowerCase(Locale.ROOT);
    }
}
