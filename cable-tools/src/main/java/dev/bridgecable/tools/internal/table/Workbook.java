package dev.bridgecable.tools.internal.table;

import dev.bridgecable.tools.internal.input.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the sheets of an XLSX workbook (ECMA-376) share. */
final class Workbook {
    private record Sheet(String name, boolean visible, String part) {}

    final Archive archive;
    final List<String> texts = new ArrayList<>();
    final CellStyles styles = new CellStyles();
    private final List<Sheet> sheets = new ArrayList<>();
    private boolean uncalculated;

    Workbook(Archive archive) throws IOException {
        this.archive = archive;
        archive.check();
        String main = part(archive.links(""), "officeDocument").orElseThrow(archive::damaged);
        Map<String, Archive.Link> links = archive.links(main);
        readSheets(main, links);
        Optional<String> shared = part(links, "sharedStrings");
        if (shared.isPresent()) {
            readTexts(shared.get());
        }
        Optional<String> styled = part(links, "styles");
        if (styled.isPresent()) {
            try (Xml xml = archive.open(styled.get())) {
                styles.read(xml);
            }
        }
    }

    /** Tells a workbook from a text by its first bytes, whatever its name. */
    static boolean isWorkbook(Spool spool, String file) throws IOException {
        String head;
        try (InputStream in = spool.open()) {
            head = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
        }
        if (head.equals("\320\317\021\340")) {
            throw Refusal.at(
                    file,
                    "this is an old .xls workbook, or one with a password."
                            + " Save it as .xlsx without a password, or as CSV.");
        }
        return head.equals("PK\3\4");
    }

    /** Returns whether the writer says that it left the formulas for a spreadsheet to calculate. */
    boolean isUncalculated() {
        return uncalculated;
    }

    /** Returns the sheet with a name or a number from 1, or without either every visible sheet. */
    List<Grid> sheets(@Nullable String wanted) throws IOException {
        Stream<Sheet> chosen = wanted == null
                ? sheets.stream().filter(Sheet::visible)
                : Stream.concat(
                                sheets.stream()
                                        .filter(sheet -> sheet.name.strip().equalsIgnoreCase(wanted.strip())),
                                IntStream.range(0, sheets.size())
                                        .filter(index -> wanted.equals(Integer.toString(index + 1)))
                                        .mapToObj(sheets::get))
                        .limit(1);
        List<Grid> grids = new ArrayList<>();
        for (Sheet sheet : chosen.toList()) {
            grids.add(new SheetGrid(this, sheet.name, sheet.part));
        }
        if (grids.isEmpty()) {
            throw Refusal.at(
                    archive.file,
                    "there is no " + (wanted == null ? "visible sheet" : "sheet " + Refusal.quote(wanted))
                            + ". Give --sheet one of: "
                            + sheets.stream()
                                    .limit(20)
                                    .map(sheet -> Refusal.quote(sheet.name))
                                    .collect(Collectors.joining(", "))
                            + ".");
        }
        return grids;
    }

    /** Returns the texts of a sheet's comments and text boxes. */
    List<String> remarks(String sheet) {
        List<String> remarks = new ArrayList<>();
        try {
            Map<String, Archive.Link> links = archive.links(sheet);
            for (String part : Stream.of("comments", "drawing")
                    .flatMap(type -> part(links, type).stream())
                    .toList()) {
                try (Xml xml = archive.open(part)) {
                    while (xml.nextWithin(0)) {
                        if (xml.name().equals("text") || xml.name().equals("p")) {
                            remarks.add(xml.richText());
                        }
                    }
                }
            }
        } catch (IOException e) {
            throw archive.damaged();
        }
        return remarks;
    }

    private Optional<String> part(Map<String, Archive.Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type().equals(type))
                .map(Archive.Link::target)
                .filter(archive::has)
                .findFirst();
    }

    private void readSheets(String main, Map<String, Archive.Link> links) throws IOException {
        Set<String> parts = new HashSet<>();
        try (Xml xml = archive.open(main)) {
            while (xml.nextWithin(0)) {
                // A part serves one sheet only, so the time stays linear in the size.
                Archive.Link link = xml.name().equals("sheet") ? links.get(xml.attribute("id")) : null;
                if (link != null && parts.add(link.target())) {
                    boolean hidden = xml.attribute("state").matches("hidden|veryHidden");
                    sheets.add(new Sheet(Xml.decoded(xml.attribute("name")), !hidden, link.target()));
                } else if (xml.name().equals("calcPr")) {
                    uncalculated = xml.flag("fullCalcOnLoad", false) || !xml.flag("calcOnSave", true);
                }
            }
        }
    }

    private void readTexts(String part) throws IOException {
        try (Xml xml = archive.open(part)) {
            while (xml.nextWithin(0)) {
                if (xml.name().equals("si")) {
                    texts.add(xml.richText());
                }
            }
        }
    }
}
