package dev.bridgecable.model;

import java.io.Serializable;

/**
 * Where in a model something is. Indices count from 0 and labels from 1.
 *
 * @param label for a reader: {@code span 3, hanger 12}
 * @param path the keys of a model file, by which the command finds the line: {@code spans[2].hangers}
 */
public record Place(String label, String path) implements Serializable {
    public static final Place NOWHERE = new Place("", "");

    public static Place key(String path) {
        return new Place("", path);
    }

    public static Place span(int index) {
        return new Place("span " + (index + 1), "spans[" + index + "]");
    }

    public static Place support(int index, String name) {
        return new Place("support " + name, "supports[" + index + "]");
    }

    public static Place tower(int index, String name) {
        return new Place("tower " + name, "towers[" + index + "]");
    }

    /** A hanger whose name is empty goes by its number. */
    public static Place hanger(int span, int index, String name) {
        return span(span).then(new Place("hanger " + (name.isEmpty() ? String.valueOf(index + 1) : name), "hangers"));
    }

    public static Place gradePoint(int index) {
        return ofGirder("grade point", "profile", index);
    }

    /** Returns the place of an item in one of the girder's lists. */
    public static Place ofGirder(String noun, String key, int index) {
        return new Place(noun + " " + (index + 1), "girder." + key + "[" + index + "]");
    }

    /** Returns a key inside this place. */
    public Place then(String key) {
        return then(key(key));
    }

    /** Returns a place inside this one. */
    public Place then(Place inner) {
        return new Place(join(label, ", ", inner.label), join(path, ".", inner.path));
    }

    private static String join(String first, String separator, String second) {
        return first.isEmpty() || second.isEmpty() ? first + second : first + separator + second;
    }

    public static Place loadCase(int index, String name) {
        return new Place("load case '" + name + "'", "load_cases[" + index + "]");
    }

    public static Place traffic(int index, String name) {
        return new Place("traffic '" + name + "'", "traffic[" + index + "]");
    }
}
