package dev.bridgecable.tools.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The styles of a workbook's cells, as far as they change what a reader takes a cell to mean. */
final class CellStyles {
    record Style(CellFormat format, boolean struck) {}

    private static final Style PLAIN = new Style(CellFormat.of(""), false);

    private final List<Style> styles = new ArrayList<>();
    private final Map<Integer, CellFormat> formats = new HashMap<>();
    private final BitSet struckFonts = new BitSet();
    private int fonts;

    void read(Xml xml) throws IOException {
        String list = "";
        while (xml.nextWithin(0)) {
            list = xml.depth() == 2 ? xml.name() : list;
            switch (list + "/" + xml.name()) {
                case "numFmts/numFmt" ->
                    formats.put(xml.integer("numFmtId", 0), CellFormat.of(Xml.decoded(xml.attribute("formatCode"))));
                case "fonts/font" -> fonts++;
                case "fonts/strike" -> struckFonts.set(Math.max(0, fonts - 1), xml.flag("val", true));
                case "cellXfs/xf" ->
                    styles.add(new Style(
                            formats.computeIfAbsent(xml.integer("numFmtId", 0), CellStyles::builtIn),
                            struckFonts.get(xml.integer("fontId", 0))));
                default -> {}
            }
        }
    }

    Style get(int index) {
        return index < styles.size() ? styles.get(index) : PLAIN;
    }

    /** Of the formats that a workbook does not spell out, only dates and times matter: 27 to 58 are East Asian. */
    private static CellFormat builtIn(int id) {
        boolean date =
                (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 58 && id != 48 && id != 49);
        return CellFormat.of(date ? "d" : "");
    }
}
