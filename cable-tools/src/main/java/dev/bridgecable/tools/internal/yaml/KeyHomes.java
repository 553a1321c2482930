package dev.bridgecable.tools.internal.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Tells where a key that is unknown in its place would be known. */
final class KeyHomes {

    /** The parent is a path without indices, in which {@code *} is a name of the user's. */
    private record Home(String kind, String parent, String key) {
        boolean isAt(String path) {
            return path.replaceAll("\\[\\d+]", "")
                    .matches(parent.replace(".", "\\.").replace("*", ".+"));
        }
    }

    /** Read at the first unknown key, and not before. */
    private static final List<Home> HOMES = read();

    private KeyHomes() {}

    /** Returns a sentence on the other kinds that take a key in this very place, or an empty text. */
    static String otherKinds(String kind, String parent, String key) {
        String kinds = list(home -> home.key.equals(key) && !home.kind.equals(kind) && home.isAt(parent), Home::kind);
        return kinds.isEmpty() ? "" : " A model of kind " + kinds + " takes it here, but not one of kind " + kind + ".";
    }

    /** Returns a sentence on the other places that take a key, or an empty text. */
    static String otherPlaces(String kind, String parent, String key) {
        String places = list(
                home -> home.key.equals(key) && home.kind.equals(kind) && !home.isAt(parent),
                home -> home.parent.isEmpty() ? "at the top level" : "under " + home.parent.replace("*", "NAME"));
        String kinds = list(home -> home.key.equals(key) && !home.kind.equals(kind), Home::kind);
        if (!places.isEmpty()) {
            return " It belongs " + places + ".";
        }
        return kinds.isEmpty() ? "" : " It belongs to a model of kind " + kinds + ".";
    }

    private static String list(Predicate<Home> wanted, Function<Home, String> words) {
        return HOMES.stream().filter(wanted).map(words).distinct().limit(4).collect(Collectors.joining(" or "));
    }

    private static List<Home> read() {
        List<Home> homes = new ArrayList<>();
        ModelKey.KINDS.keySet().forEach(kind -> collect(kind, ModelKey.ROOT, "", homes));
        return homes;
    }

    private static void collect(String kind, String type, String path, List<Home> homes) {
        for (ModelKey key : ModelKey.of(kind, ModelKey.mappingIn(type)).values()) {
            homes.add(new Home(kind, path, key.name()));
            collect(
                    kind,
                    key.type(),
                    (path.isEmpty() ? "" : path + ".")
                            + key.name()
                            + (key.type().startsWith("{") ? ".*" : ""),
                    homes);
        }
    }
}
