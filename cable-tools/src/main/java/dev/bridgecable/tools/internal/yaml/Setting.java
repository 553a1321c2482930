package dev.bridgecable.tools.internal.yaml;

import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.input.Typography;
import java.util.List;

/**
 * A value that takes the place of a model file's own.
 *
 * @param value in YAML, as it would follow the key in the file; {@code null} removes the key
 */
public record Setting(String path, String value) {
    /** Reads {@code PATH=VALUE}. */
    public static Setting of(String flag, String typed) {
        int at = typed.indexOf('=');
        if (at < 0) {
            throw Refusal.badInput(
                    flag + " needs a path and =, as in spans[1].control.sag=100, not " + Refusal.quote(typed) + ".");
        }
        return new Setting(
                typed.substring(0, at).strip(), typed.substring(at + 1).strip());
    }

    /** Returns the values that this one lists. A comma inside brackets, braces or quotes parts nothing. */
    public List<String> values() {
        return parse("[" + value + "]").items().stream()
                .map(item -> item.text().equals("null") ? "null" : item.toYaml())
                .toList();
    }

    /** Returns a tree with this value, whose nodes have a line that no file has. */
    Node applyTo(Node root, int line) {
        return new KeyPath(path)
                .set(root, value.equals("null") ? null : parse(value).on(line), line);
    }

    private Node parse(String yaml) {
        Node node = value.isBlank() ? null : YamlFile.parse(toString(), Typography.spaces(yaml), new TypingSlips(yaml));
        if (node == null) {
            throw Refusal.at(Refusal.shorten(path), "no value is given. Give one, or null to remove it.");
        }
        return node;
    }

    @Override
    public String toString() {
        return Refusal.shorten(path) + "=" + Refusal.shorten(value);
    }
}
