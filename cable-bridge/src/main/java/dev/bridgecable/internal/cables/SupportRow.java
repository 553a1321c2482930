package dev.bridgecable.internal.cables;

import dev.bridgecable.model.Amount;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** The names and places of a main cable's supports, checked as they come from the left. */
public final class SupportRow {
    private final Map<String, Double> places = new LinkedHashMap<>();
    private double lastX = Double.NEGATIVE_INFINITY;

    /** Adds the next support, and returns its place. Refuses a repeated name, and an x that does not rise. */
    public Place add(String name, double x) {
        Place place = Place.support(places.size(), Objects.requireNonNull(name, "name"));
        if (places.containsKey(name)) {
            throw Diagnostic.of("an earlier support has this name. Give each its own.")
                    .about("name")
                    .at(place)
                    .invalid();
        }
        if (!(x > lastX)) {
            throw Diagnostic.of(
                            "x = {} is not to the right of the support before it, at {}. List the supports from left to right.",
                            Amount.length(x),
                            Amount.length(lastX))
                    .about("x", x)
                    .at(place)
                    .invalid();
        }
        places.put(name, x);
        lastX = x;
        return place;
    }

    /** Refuses fewer supports than the least, or spans that do not fill the gaps between them. */
    public void requireSpans(int spans, int leastSupports) {
        if (places.size() < leastSupports || places.size() != spans + 1) {
            throw Diagnostic.of(
                            "there are {} supports and {} spans. A bridge needs two anchors, {}and a span between each two supports.",
                            places.size(),
                            spans,
                            leastSupports > 2 ? "at least one tower between them, " : "")
                    .about(places.size() < leastSupports ? "supports" : "spans", spans)
                    .invalid();
        }
    }

    /** Returns each support's x by its name, from the left. */
    public Map<String, Double> byName() {
        return Collections.unmodifiableMap(places);
    }
}
