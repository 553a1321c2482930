package dev.bridgecable.tools.internal.yaml;

import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.model.Limits;
import dev.bridgecable.model.Require;
import dev.bridgecable.tools.internal.input.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.parser.Parser;

/** Builds the tree from the parser's events, and refuses each limit as it is passed, before the rest is read. */
final class TreeBuilder {
    private static final int DEEPEST = 50;
    private static final int LONGEST_LIST = Limits.CABLE_NODES + 1;

    /** Ten for each cable node. So many fit a heap of 256 MB; the eight million that 16 MB can hold do not. */
    private static final int MOST_VALUES = 2_000_000;

    private static final Pattern REPEAT = Pattern.compile("\\+?0*+(\\d{1,6})\\s*+@");

    /** What an alias stands for, with the size and the levels that it adds wherever it is used. */
    private record Anchored(Node node, long size, int levels) {}

    private final String file;
    private final Parser parser;
    private final Map<String, Anchored> anchors = new HashMap<>();

    /** A low estimate of the characters so far, with aliases and repeats written out. */
    private long size;

    private int values;

    /** The deepest level reached inside the value that is being read. */
    private int reached;

    TreeBuilder(String file, Parser parser) {
        this.file = file;
        this.parser = parser;
    }

    /** Returns the file's one document, or null if it has none. */
    @Nullable
    Node document() {
        Node root = null;
        while (parser.hasNext()) {
            if (parser.next().getEventId() != Event.ID.DocumentStart) {
                continue;
            }
            Node node = value(0);
            if (node.kind() != Node.Kind.SCALAR || !node.text().isEmpty()) {
                if (root != null) {
                    throw refuse(
                            node.line(), "a second document starts here. A file holds one model: remove the '---'.");
                }
                root = node;
            }
        }
        return root;
    }

    private Node value(int depth) {
        NodeEvent event = (NodeEvent) parser.next();
        int line = event.getStartMark().map(Mark::getLine).orElse(0) + 1;
        if (++values > MOST_VALUES) {
            throw refuse(
                    line, "the model is over the limit of 2,000,000 keys and values. Write 49 values of 18 as 49@18.");
        }
        if (event instanceof AliasEvent alias) {
            return alias(alias.getAlias().getValue(), depth, line);
        }
        long sizeBefore = size;
        int reachedBefore = reached;
        reached = depth;
        Node node = event instanceof ScalarEvent scalar
                ? scalar(scalar.getValue(), line)
                : collection(event.getEventId() == Event.ID.MappingStart, depth + 1, line);
        event.getAnchor()
                .ifPresent(anchor ->
                        anchors.put(anchor.getValue(), new Anchored(node, size - sizeBefore, reached - depth)));
        reached = Math.max(reached, reachedBefore);
        return node;
    }

    private Node alias(String name, int depth, int line) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw refuse(line, "the alias " + Refusal.quote("*" + name) + " has no finished anchor before it.");
        }
        grow(anchored.size, line);
        descend(depth + anchored.levels, line);
        return anchored.node;
    }

    private Node scalar(String text, int line) {
        Matcher repeat = text.indexOf('@') > 0 ? REPEAT.matcher(text) : null;
        // A value and its comma take two characters at least. A longer count is refused where it is read.
        grow(
                Math.max(
                        text.length(),
                        repeat != null && repeat.lookingAt() ? 2 * Integer.parseInt(repeat.group(1)) : 1),
                line);
        return new Node(Node.Kind.SCALAR, line, text, List.of());
    }

    private Node collection(boolean mapping, int depth, int line) {
        descend(depth, line);
        grow(1, line);
        List<Node> items = new ArrayList<>();
        while (!parser.checkEvent(mapping ? Event.ID.MappingEnd : Event.ID.SequenceEnd)) {
            Require.notInterrupted();
            items.add(value(depth));
            if (items.size() > (mapping ? 2 : 1) * LONGEST_LIST) {
                throw refuse(line, "this has too many items. The limit is " + Limits.CABLE_NODES + " cable nodes.");
            }
        }
        parser.next();
        return new Node(mapping ? Node.Kind.MAPPING : Node.Kind.LIST, line, "", List.copyOf(items));
    }

    private void descend(int depth, int line) {
        reached = Math.max(reached, depth);
        if (depth > DEEPEST) {
            throw refuse(line, "the model is nested over the limit of " + DEEPEST + " levels deep.");
        }
    }

    private void grow(long characters, int line) {
        size += characters;
        if (size > YamlFile.MEGABYTES << 20) {
            throw refuse(
                    line,
                    "aliases or repeats (such as 49@18) expand the model over the limit of " + YamlFile.MEGABYTES
                            + " MB.");
        }
    }

    private InvalidInputException refuse(int line, String message) {
        return Refusal.at(file + ", line " + line, message);
    }
}
