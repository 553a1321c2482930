package dev.bridgecable.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The rows of an MCT file, gathered under their keywords. A block stands after all that it refers to. */
final class MidasBlocks {
    private static final String CASE = "*USE-STLD, " + MidasText.DEAD;

    private static final List<String> ORDER = List.of(
            "*VERSION",
            "*UNIT",
            "*NODE",
            "*ELEMENT",
            "*BNDR-GROUP",
            "*LOAD-GROUP",
            "*MATERIAL",
            "*SECTION",
            "*STLDCASE",
            "*CONSTRAINT",
            "*SPRING",
            "*ELASTICLINK",
            "*RIGIDLINK",
            "*NODALMASS",
            "*INIFORCE",
            "*EQUI-MFORCE",
            "*INI-EFORCE",
            CASE,
            "*SELFWEIGHT",
            "*CONLOAD",
            "*BEAMLOAD");

    private final Map<String, List<String>> rows = new HashMap<>();

    MidasBlocks() {
        ORDER.forEach(keyword -> rows.put(keyword, new ArrayList<>()));
    }

    void add(String keyword, Object... values) {
        rows(keyword).add(Lines.joined(", ", values));
    }

    void write(Lines out) {
        for (String keyword : ORDER) {
            if (keyword.equals(CASE) || !rows(keyword).isEmpty()) {
                out.line("").line(keyword);
                rows(keyword).forEach(out::line);
            }
        }
        out.line("").line("*ENDDATA");
    }

    private List<String> rows(String keyword) {
        return Objects.requireNonNull(rows.get(keyword), keyword);
    }
}
