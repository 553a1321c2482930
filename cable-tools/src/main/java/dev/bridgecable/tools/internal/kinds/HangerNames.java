package dev.bridgecable.tools.internal.kinds;

import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.yaml.Entry;
import dev.bridgecable.tools.internal.yaml.Owners;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The names of a model's hangers, by which its stages and influence lines may call them. */
final class HangerNames {
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(?:\\.0*)?");

    private record Known(List<String> names, Map<String, Integer> numbers, boolean anyIsANumber) {}

    private final Entry model;
    private final Map<Integer, Known> spans = new HashMap<>();

    public HangerNames(Entry model) {
        this.model = model;
    }

    /** Reads the names in a span's {@code hangers}; none if it gives none. */
    static List<String> read(Entry hangers) {
        return hangers.find("names")
                .map(list -> list.series(Owners.ANY).names())
                .orElse(List.of());
    }

    /** Returns those of a span, counted from 1. */
    public List<String> of(int span) {
        return known(span).names;
    }

    /** Reads a hanger's number from 1, or its name. Where names are numbers themselves, only names are read. */
    public int number(Entry hanger, int span) {
        Known known = known(span);
        Integer named = known.numbers.get(hanger.text());
        if (named != null) {
            return named;
        }
        if (known.names.isEmpty()
                || (!known.anyIsANumber && NUMBER.matcher(hanger.text()).matches())) {
            return hanger.integer();
        }
        throw hanger.refuse("span " + span + " has no hanger " + Refusal.quote(hanger.text()) + ". Its names run from "
                + Refusal.quote(known.names.get(0)) + " to " + Refusal.quote(known.names.get(known.names.size() - 1))
                + ".");
    }

    private Known known(int span) {
        return spans.computeIfAbsent(span, number -> {
            List<Entry> all = model.list("spans");
            List<String> names = number < 1 || number > all.size()
                    ? List.of()
                    : all.get(number - 1).find("hangers").map(HangerNames::read).orElse(List.of());
            Map<String, Integer> numbers = new HashMap<>();
            names.forEach(name -> numbers.put(name, numbers.size() + 1));
            return new Known(names, numbers, names.stream().anyMatch(NUMBER.asMatchPredicate()));
        });
    }
}
