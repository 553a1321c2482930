package dev.bridgecable.tools.internal.input;

import dev.bridgecable.model.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Keeps the first twenty messages of a kind, and counts the rest. */
public final class Messages {
    private static final int SHOWN = 20;

    private final String things;
    private final List<Diagnostic> shown = new ArrayList<>();
    private int count;

    /** Takes the plural of what the messages are about. */
    public Messages(String things) {
        this.things = things;
    }

    public void add(Supplier<String> message) {
        addLocated(() -> Diagnostic.of("{}", message.get()));
    }

    /** Adds a message whose values can still be shown in other units. */
    public void addLocated(Supplier<Diagnostic> message) {
        if (count++ < SHOWN) {
            shown.add(message.get());
        }
    }

    public List<String> lines() {
        return all().stream().map(Object::toString).toList();
    }

    public List<Diagnostic> all() {
        List<Diagnostic> lines = new ArrayList<>(shown);
        if (count > SHOWN) {
            lines.add(Diagnostic.of("... and {} more {}, {} in all.", count - SHOWN, things, count));
        }
        return lines;
    }
}
