package dev.bridgecable.tools.internal.yaml;

import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.input.Typography;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The way to one value of a model, as in {@code spans[1].control.sag}, {@code supports.T1.z} or {@code sections[a.1].area}. */
final class KeyPath {
    private static final Pattern STEP = Pattern.compile("\\G(?:(?:^|(?<!^)\\.)([^.\\[\\]]++)|(?<!^)\\[([^\\[\\]]++)])");
    private static final Pattern REPEAT = Pattern.compile("(\\d{1,6})\\s*+@\\s*+(.++)");
    private static final int MOST_STEPS = 50;

    /** Only a number in brackets is an index, so that spans.1 cannot be taken for the first span. */
    private record Step(String word, boolean isIndex) {}

    private final String text;
    private final List<Step> steps = new ArrayList<>();

    KeyPath(String text) {
        this.text = text;
        Matcher step = STEP.matcher(text);
        int end = 0;
        while (steps.size() < MOST_STEPS && step.find()) {
            String word = Typography.name(step.group(1) == null ? step.group(2) : step.group(1));
            steps.add(new Step(word, step.group(1) == null && word.matches("\\d{1,9}")));
            end = step.end();
        }
        if (end == 0 || end < text.length()) {
            throw Refusal.badInput(
                    Refusal.quote(text) + " is not a path. Write one such as spans[1].control.sag or supports.T1.z.");
        }
    }

    Optional<Node> find(Node root) {
        Node at = root;
        for (Step step : steps) {
            at = step.isIndex ? expanded(at) : at;
            int place = place(at, step);
            if (place < 0) {
                return Optional.empty();
            }
            at = at.items().get(place);
        }
        return Optional.of(at);
    }

    /** Returns a tree with this value changed, or with null removed. The keys that it adds get the given line. */
    Node set(Node root, @Nullable Node value, int line) {
        return set(root, 0, value, line);
    }

    private Node set(Node given, int depth, @Nullable Node value, int line) {
        Step step = steps.get(depth);
        Node parent = step.isIndex ? expanded(given) : given;
        boolean mapping = parent.kind() == Node.Kind.MAPPING;
        List<Node> items = new ArrayList<>(parent.items());
        int place = place(parent, step);
        Node key = Node.scalar(step.word, line);
        if (place < 0) {
            if (!mapping || step.isIndex || value == null) {
                throw Refusal.at(Refusal.shorten(text), whyMissing(parent, depth));
            }
            items.addAll(List.of(key, new Node(Node.Kind.MAPPING, line, "", List.of())));
            place = items.size() - 1;
        }
        if (depth + 1 < steps.size()) {
            items.set(place, set(items.get(place), depth + 1, value, line));
        } else {
            items.subList(mapping ? place - 1 : place, place + 1).clear();
            items.addAll(
                    mapping ? place - 1 : place,
                    value == null ? List.of() : mapping ? List.of(key, value) : List.of(value));
        }
        return new Node(parent.kind(), parent.line(), "", List.copyOf(items));
    }

    /** Returns the index of a step's value among a node's items, or -1. */
    private int place(Node parent, Step step) {
        List<Node> items = parent.items();
        if (parent.kind() == Node.Kind.MAPPING) {
            return parent.placeOf(step.word);
        }
        if (step.isIndex) {
            return Integer.parseInt(step.word) < items.size() ? Integer.parseInt(step.word) : -1;
        }
        int[] named = IntStream.range(0, items.size())
                .filter(i -> items.get(i).textOf("name").equals(step.word))
                .toArray();
        if (named.length > 1) {
            throw Refusal.at(
                    Refusal.shorten(text),
                    named.length + " items are named " + Refusal.quote(step.word) + ". Use an index, such as ["
                            + named[0] + "].");
        }
        return named.length == 0 ? -1 : named[0];
    }

    /** An index counts values, so 49@18 is 49 items. */
    private static Node expanded(Node node) {
        if (node.kind() != Node.Kind.LIST && !REPEAT.matcher(node.text()).matches()) {
            return node;
        }
        List<Node> items = new ArrayList<>();
        for (Node item : node.kind() == Node.Kind.LIST ? node.items() : List.of(node)) {
            Matcher repeat = REPEAT.matcher(item.text());
            items.addAll(
                    repeat.matches()
                            ? Collections.nCopies(
                                    Integer.parseInt(repeat.group(1)), Node.scalar(repeat.group(2), item.line()))
                            : List.of(item));
        }
        return new Node(Node.Kind.LIST, node.line(), "", items);
    }

    private String whyMissing(Node parent, int depth) {
        Step step = steps.get(depth);
        String owner = depth == 0
                ? "the model"
                : steps.get(depth - 1).isIndex ? "that item" : Refusal.shorten(steps.get(depth - 1).word);
        List<String> names = parent.items().stream()
                .map(item -> item.textOf("name"))
                .filter(name -> !name.isEmpty())
                .toList();
        return switch (parent.kind()) {
            case SCALAR ->
                owner + " is one value, " + Refusal.quote(parent.text()) + ", and has no parts. Set the whole of it.";
            case MAPPING ->
                owner
                        + (step.isIndex
                                ? " is not a list in this model. Set the whole of it."
                                : " has no " + Refusal.quote(step.word) + " to remove.");
            case LIST ->
                owner + " has no item " + Refusal.quote(step.word) + "."
                        + (parent.items().isEmpty()
                                ? ""
                                : " Use [0] to [" + (parent.items().size() - 1) + "]"
                                        + (names.isEmpty()
                                                ? "."
                                                : ", or a name: " + Refusal.printable(String.join(", ", names)) + "."));
        };
    }
}
