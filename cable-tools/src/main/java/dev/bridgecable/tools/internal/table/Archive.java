package dev.bridgecable.tools.internal.table;

import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.tools.internal.input.Refusal;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The packed parts of a workbook. Damage of any kind is an {@link IOException}. */
final class Archive implements AutoCloseable {
    private static final long MOST_BYTES = (long) TableFile.MEGABYTES << 20;
    private static final int LONGEST_TEXT = 1 << 20;

    /** A link from one part to another, with the last word of its type, which is the same in strict files. */
    record Link(String type, String target) {}

    final String file;
    private final ZipFile zip;
    private final Map<String, ZipEntry> parts = new HashMap<>();
    private long unpacked;

    private Archive(ZipFile zip, String file) {
        this.zip = zip;
        this.file = file;
    }

    static Archive open(Path path, String file) throws IOException {
        try {
            return new Archive(new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1), file);
        } catch (ZipException | EOFException e) {
            throw damaged(file);
        }
    }

    /** Lists the parts, and refuses a workbook past a limit before any of it is kept. */
    void check() throws IOException {
        List<? extends ZipEntry> entries = zip.stream().toList();
        // The stated sizes refuse most at once, but they may be false.
        if (entries.stream().mapToDouble(ZipEntry::getSize).sum() > MOST_BYTES) {
            throw tooLarge();
        }
        for (ZipEntry entry : entries) {
            String name = key(entry.getName());
            parts.put(name, entry);
            try (InputStream in = zip.getInputStream(entry)) {
                measure(in, name.endsWith(".xml") || name.endsWith(".rels"));
            }
        }
    }

    boolean has(String part) {
        return parts.containsKey(part);
    }

    Xml open(String part) throws IOException {
        ZipEntry entry = parts.get(part);
        if (entry == null) {
            throw new IOException("a part is missing");
        }
        return new Xml(zip.getInputStream(entry));
    }

    /** Returns a part's links by their ids. The empty name is the whole archive. */
    Map<String, Link> links(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Link> links = new HashMap<>();
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        if (!has(list)) {
            return links;
        }
        try (Xml xml = open(list)) {
            while (xml.nextWithin(0)) {
                String type = xml.attribute("Type");
                String target = xml.attribute("Target");
                links.put(
                        xml.attribute("Id"),
                        new Link(
                                type.substring(type.lastIndexOf('/') + 1),
                                key(target.startsWith("/") ? target : folder + target)));
            }
        }
        return links;
    }

    InvalidInputException damaged() {
        return damaged(file);
    }

    private static InvalidInputException damaged(String file) {
        return Refusal.at(file, "this is not an XLSX workbook, or it is damaged. Save it again as .xlsx or as CSV.");
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static String key(String name) {
        return name.replace('\\', '/')
                .replaceAll("^/|(?<![^/])(?:[^/]++/\\.)?\\./", "")
                .toLowerCase(Locale.ROOT);
    }

    private void measure(InputStream in, boolean xml) throws IOException {
        byte[] buffer = new byte[1 << 16];
        int sinceTag = 0;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            unpacked += count;
            if (unpacked > MOST_BYTES) {
                throw tooLarge();
            }
            int tag = count - 1;
            while (xml && tag >= 0 && buffer[tag] != '<') {
                tag--;
            }
            sinceTag = tag < 0 ? sinceTag + count : count - tag;
            if (sinceTag > LONGEST_TEXT) {
                throw Refusal.at(file, "a text in the workbook is over the limit of 1 MB.");
            }
        }
    }

    private InvalidInputException tooLarge() {
        return Refusal.at(file, "the workbook unpacks to over the limit of " + TableFile.MEGABYTES + " MB.");
    }
}
