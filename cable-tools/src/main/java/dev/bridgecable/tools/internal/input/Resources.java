package dev.bridgecable.tools.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The texts that ship in the jar. */
public final class Resources {
    private Resources() {}

    /** Returns a resource, such as {@code starters/stays.csv}. */
    public static String text(String name) {
        try (InputStream in = Resources.class.getResourceAsStream("/" + name)) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the product's name and version. */
    public static String product() {
        String version = Resources.class.getPackage().getImplementationVersion();
        if (version == null && Resources.class.getModule().isNamed()) {
            version = Resources.class.getModule().getDescriptor().rawVersion().orElse(null);
        }
        return version == null ? "Bridge Cable" : "Bridge Cable " + version;
    }
}
