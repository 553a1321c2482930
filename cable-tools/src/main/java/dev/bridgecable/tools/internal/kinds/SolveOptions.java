package dev.bridgecable.tools.internal.kinds;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.yaml.Entry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * The flags of a command that bear on its result, by name without the dashes.
 *
 * @param progress told the work done and the whole, during long work
 * @param notes told what was left out or assumed in reading a table
 */
public record SolveOptions(Map<String, String> flags, BiConsumer<Integer, Integer> progress, Consumer<String> notes) {
    public static final SolveOptions DEFAULTS = new SolveOptions(Map.of(), (done, whole) -> {}, note -> {});

    /** Returns some flags with one more. The one that is a switch is {@code true} or {@code false}. */
    public static Map<String, String> with(Map<String, String> flags, String name, String value, String toggle) {
        Map<String, String> changed = new HashMap<>(flags);
        changed.put(name, value);
        if (name.equals(toggle) && !value.equals("true") && !changed.remove(name, "false")) {
            throw Diagnostic.of("{} must be true or false, not {}.", name, Refusal.quote(value))
                    .about(name)
                    .invalid();
        }
        return Map.copyOf(changed);
    }

    /** Refuses a flag that does not apply to a kind of model. */
    public void allow(String kind, String... names) {
        for (String flag : flags.keySet()) {
            if (!List.of(names).contains(flag)) {
                throw Refusal.badInput("--" + flag + " does not apply to a model of kind " + kind + ".");
            }
        }
    }

    public boolean has(String flag) {
        return flags.containsKey(flag);
    }

    /** Returns a flag's value, or an empty text. */
    public String text(String flag) {
        return flags.getOrDefault(flag, "");
    }

    /** Reads a flag as one of an enum's constants, written in lower case with hyphens. */
    public <E extends Enum<E>> E choice(String flag, E otherwise) {
        String given = flags.getOrDefault(flag, Entry.word(otherwise));
        List<E> options = List.of(otherwise.getDeclaringClass().getEnumConstants());
        return options.stream()
                .filter(option -> Entry.word(option).equals(given))
                .findFirst()
                .orElseThrow(() -> Refusal.badInput("--" + flag + " cannot be " + Refusal.quote(given)
                        + " for this model. Use one of: "
                        + options.stream().map(Entry::word).collect(Collectors.joining(", ")) + "."));
    }
}
