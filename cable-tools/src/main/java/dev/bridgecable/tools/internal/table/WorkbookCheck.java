package dev.bridgecable.tools.internal.table;

import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.tools.internal.input.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Holds a workbook to the limits before the library opens it. The library has none: it takes whatever memory a part, a
 * cell's address or the index of a shared text asks for.
 */
final class WorkbookCheck {
    private static final long MOST_BYTES = (long) TableFile.MEGABYTES << 20;
    private static final int LONGEST_TEXT = 1 << 20;
    private static final int DEEPEST = 50;
    private static final Pattern ADDRESS = Pattern.compile("[A-Z]{1,3}+\\d{1,8}+");

    private final String file;
    private long unpacked;
    private long sharedTexts;
    private long lastSharedText = -1;
    private boolean styled;
    private boolean unsavedFormulas;

    WorkbookCheck(String file) {
        this.file = file;
    }

    /** Returns whether the workbook has number formats. */
    boolean isStyled() {
        return styled;
    }

    /** Returns whether a formula has no value saved. The library cannot tell that from a saved empty text. */
    boolean hasUnsavedFormulas() {
        return unsavedFormulas;
    }

    /** Refuses a workbook past a limit. */
    WorkbookCheck run(Path path) throws IOException, XMLStreamException {
        try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
            List<? extends ZipEntry> parts = zip.stream().toList();
            // The stated sizes refuse most at once, but they may be false.
            if (parts.stream().mapToDouble(ZipEntry::getSize).sum() > MOST_BYTES) {
                throw tooLarge();
            }
            List<ZipEntry> markup = new ArrayList<>();
            for (ZipEntry part : parts) {
                try (InputStream in = zip.getInputStream(part)) {
                    boolean xml = part.getName().toLowerCase(Locale.ROOT).matches(".*\\.(xml|rels)");
                    measure(in, xml);
                    if (xml && part.getSize() > 0) {
                        markup.add(part);
                    }
                }
            }
            for (ZipEntry part : markup) {
                try (InputStream in = zip.getInputStream(part)) {
                    inspect(in);
                }
            }
        }
        if (lastSharedText >= sharedTexts) {
            throw new IOException("a cell points past the shared texts");
        }
        return this;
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

    private void inspect(InputStream in) throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        XMLStreamReader xml = factory.createXMLStreamReader(in);
        String type = "";
        boolean awaitsValue = false;
        int depth = 0;
        int rows = 0;
        int cells = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
                unsavedFormulas |= awaitsValue && xml.getLocalName().equals("c");
            }
            if (event != XMLStreamConstants.START_ELEMENT) {
                continue;
            }
            depth++;
            switch (xml.getLocalName()) {
                case "cellXfs" -> styled = true;
                case "si" -> sharedTexts++;
                case "row" -> {
                    rows++;
                    cells = 0;
                }
                case "c" -> {
                    cells++;
                    type = Objects.requireNonNullElse(xml.getAttributeValue(null, "t"), "n");
                    awaitsValue = false;
                    checkAddress(xml.getAttributeValue(null, "r"));
                }
                case "f" -> awaitsValue = type.equals("n");
                case "v" -> {
                    if (awaitsValue || type.equals("s")) {
                        String value = xml.getElementText();
                        depth--;
                        awaitsValue &= value.isEmpty();
                        if (type.equals("s") && !value.isEmpty()) {
                            lastSharedText = Math.max(lastSharedText, Integer.parseInt(value));
                        }
                    }
                }
                default -> {}
            }
            if (rows > Grid.MOST_ROWS + Header.SEARCHED_ROWS) {
                throw InputTable.tooManyRows(file);
            }
            if (depth > DEEPEST || cells > Grid.MOST_COLUMNS) {
                throw new IOException("no spreadsheet nests so deep or has so many columns");
            }
        }
    }

    private static void checkAddress(@Nullable String address) throws IOException {
        // Other parts have a "c" too, whose "r" is a plain number.
        if (address != null && !ADDRESS.matcher(address).matches() && !address.matches("\\d{1,9}")) {
            throw new IOException("no spreadsheet has such a cell");
        }
    }

    private InvalidInputException tooLarge() {
        return Refusal.at(file, "the workbook unpacks to over the limit of " + TableFile.MEGABYTES + " MB.");
    }
}
