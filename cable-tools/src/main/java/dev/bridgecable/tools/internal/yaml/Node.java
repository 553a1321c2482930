package dev.bridgecable.tools.internal.yaml;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.bridgecable.tools.internal.input.Typography;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A value of a YAML file and its line. The parser's own nodes hold on to its buffers, at several times the memory.
 *
 * @param text a scalar as typed
 * @param items a list's items, or a mapping's keys and values in turn
 */
record Node(Kind kind, int line, String text, List<Node> items) {
    enum Kind {
        SCALAR,
        LIST,
        MAPPING
    }

    static Node scalar(String text, int line) {
        return new Node(Kind.SCALAR, line, text, List.of());
    }

    /** Returns the index of a key's value among a mapping's items, or -1. */
    int placeOf(String key) {
        for (int i = 0; kind == Kind.MAPPING && i < items.size(); i += 2) {
            if (Typography.name(items.get(i).text).equals(key)) {
                return i + 1;
            }
        }
        return -1;
    }

    /** Returns a key's text, or an empty one. */
    String textOf(String key) {
        int place = placeOf(key);
        return place < 0 ? "" : Typography.name(items.get(place).text);
    }

    /** Returns a copy with everything on one line. */
    Node on(int other) {
        return new Node(
                kind, other, text, items.stream().map(item -> item.on(other)).toList());
    }

    /** Returns it as one line of YAML. */
    String toYaml() {
        return switch (kind) {
            case SCALAR ->
                text.matches("(?!null$)(?:[\\p{L}\\p{N}_.+]|-(?! |--|$))[^\\p{Cc},:#\\[\\]{}]*+(?<! )")
                        ? text
                        : quoted();
            case LIST -> items.stream().map(Node::toYaml).collect(Collectors.joining(", ", "[", "]"));
            case MAPPING ->
                IntStream.range(0, items.size() / 2)
                        .mapToObj(i -> items.get(2 * i).toYaml() + ": "
                                + items.get(2 * i + 1).toYaml())
                        .collect(Collectors.joining(", ", "{", "}"));
        };
    }

    private String quoted() {
        return '"' + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
