package dev.bridgecable.tools.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.github.pjfanning.xlsx.impl.ooxml.OoXmlStrictConverter;
import dev.bridgecable.model.Require;
import dev.bridgecable.tools.internal.input.Refusal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLStreamException;

/** Readies a packed workbook for POI: within the limit of size, without its pictures, and in the usual dialect. */
final class OfficeZip {
    private static final Pattern OF_XML = Pattern.compile("(?is).*\\.(?:xml|rels|vml)");

    /** Hancom Cell wraps its styles in alternatives, of which a reader is to take the fallback. POI skips both. */
    private static final Pattern ALTERNATIVE =
            Pattern.compile("(?s)<mc:Choice\\b.*?(?:</mc:Choice>|\\z)|</?mc:(?:AlternateContent|Fallback)\\b[^<>]*+>");

    private OfficeZip() {}

    static byte[] plain(Path path, String file) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile zip = new ZipFile(path.toFile(), ISO_8859_1);
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            if (zip.getEntry("mimetype") != null && zip.getEntry("content.xml") != null) {
                throw Refusal.at(
                        file, "this is an OpenDocument file (.ods), which is not read. Save it as .xlsx or CSV.");
            }
            out.setLevel(Deflater.NO_COMPRESSION);
            int left = WorkbookFile.MEGABYTES << 20;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                // The sizes that a file states may be false.
                byte[] part = zip.getInputStream(entry)
                        .readNBytes(OF_XML.matcher(entry.getName()).matches() ? left + 1 : 0);
                left -= part.length;
                if (left < 0) {
                    throw WorkbookFile.tooLarge(file);
                }
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(usual(entry.getName(), part));
            }
        } catch (IOException | XMLStreamException e) {
            throw WorkbookFile.damaged(file);
        }
        return bytes.toByteArray();
    }

    private static byte[] usual(String name, byte[] part) throws XMLStreamException {
        String xml = new String(part, ISO_8859_1);
        byte[] usual = name.endsWith("styles.xml")
                ? ALTERNATIVE.matcher(xml).replaceAll("").getBytes(ISO_8859_1)
                : part;
        if (!xml.contains("=\"http://purl.oclc.org/ooxml/")) {
            return usual;
        }
        ByteArrayOutputStream converted = new ByteArrayOutputStream();
        try (OoXmlStrictConverter strict = new OoXmlStrictConverter(new ByteArrayInputStream(usual), converted)) {
            while (strict.convertNextElement()) {
                Require.notInterrupted();
            }
        }
        return converted.toByteArray();
    }
}
