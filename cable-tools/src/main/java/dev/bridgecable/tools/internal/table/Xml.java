package dev.bridgecable.tools.internal.table;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Walks one part of a workbook. Names count without their namespaces, which are all that differs in strict files. */
final class Xml implements AutoCloseable {
    private static final int DEEPEST = 50;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";

    private final InputStream in;
    private final XMLStreamReader reader;
    private int depth;

    Xml(InputStream part) throws IOException {
        in = new BufferedInputStream(part, 1 << 16);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // Newer Javas count every &amp; against these. Without a DTD no entity can grow.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        // Given bytes, the parser would print its own complaint of a bad one.
        in.mark(3);
        int first = in.read();
        in.reset();
        in.skipNBytes(first == 0xEF ? 3 : 0);
        try {
            reader = factory.createXMLStreamReader(
                    new InputStreamReader(in, first >= 0xFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    int depth() {
        return depth;
    }

    /** Goes to the next element inside the one that is open at a depth, or returns false at that one's end. */
    boolean nextWithin(int outer) throws IOException {
        try {
            while (depth >= outer && reader.hasNext()) {
                int event = reader.next();
                if (event == XMLStreamConstants.END_ELEMENT) {
                    depth--;
                } else if (event == XMLStreamConstants.START_ELEMENT) {
                    if (++depth > DEEPEST) {
                        throw new IOException("no workbook nests so deep");
                    }
                    return true;
                }
            }
            return false;
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    String name() {
        return reader.getLocalName();
    }

    /** Returns an empty text if the element lacks it. */
    String attribute(String name) {
        return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
    }

    boolean flag(String name, boolean otherwise) {
        String value = attribute(name);
        return value.isEmpty() ? otherwise : value.equals("1") || value.equals("true");
    }

    int integer(String name, int otherwise) throws IOException {
        String value = attribute(name);
        return value.isEmpty() ? otherwise : index(value, Integer.MAX_VALUE);
    }

    /** Reads a whole number from 0 up to, but not as far as, a size. */
    static int index(String text, int size) throws IOException {
        try {
            int index = Integer.parseInt(text.strip());
            if (index >= 0 && index < size) {
                return index;
            }
        } catch (NumberFormatException e) {
            throw new IOException(e);
        }
        throw new IOException("an index is out of range");
    }

    /** Reads the element to its end, with escapes such as {@code _x000D_} decoded. */
    String text() throws IOException {
        try {
            depth--;
            return decoded(reader.getElementText());
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    static String decoded(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    /** Reads a text in runs. Raised digits stay raised, or 10⁵ would be 105. A guide to pronunciation is left out. */
    String richText() throws IOException {
        StringBuilder text = new StringBuilder();
        boolean raised = false;
        boolean spoken = false;
        for (int outer = depth; nextWithin(outer); ) {
            if (depth == outer + 1) {
                raised = false;
                spoken = name().equals("rPh");
            }
            raised |= name().equals("vertAlign") && attribute("val").equals("superscript");
            if (name().equals("t") && !spoken) {
                text.append(raised ? raise(text()) : text());
            }
        }
        return text.toString();
    }

    private static String raise(String text) {
        StringBuilder raised = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int digit = "0123456789-".indexOf(c);
            raised.append(digit < 0 ? c : RAISED.charAt(digit));
        }
        return raised.toString();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
