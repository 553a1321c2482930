package dev.bridgecable.export;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Users' names, made into text that no program takes for code. */
final class Names {
    /** Abaqus reads 256 characters of a line, and DXF 255. */
    private static final int LONGEST = 180;

    private Names() {}

    /** For a comment that runs to the end of its line. The quotes keep a last backslash from joining the next line. */
    static String quoted(String name) {
        return '"' + rewritten(name, Character::toString) + '"';
    }

    /** For fixed formats of unknown encoding: their separators become spaces, and 索 becomes {@code <U+7D22>}. */
    static String ascii(String name) {
        return rewritten(
                name.replaceAll("[,;*\\\\]", " "),
                code -> code < 0x7F ? Character.toString(code) : String.format(Locale.ROOT, "<U+%04X>", code));
    }

    /** For a DXF text, in which a percent sign, a caret and a backslash start codes. */
    static String dxf(String name) {
        return rewritten(
                name,
                code -> code < 0x7F && "%^\\".indexOf(code) < 0
                        ? Character.toString(code)
                        : Character.toString(code)
                                .chars()
                                .mapToObj(unit -> String.format(Locale.ROOT, "\\U+%04X", unit))
                                .collect(Collectors.joining()));
    }

    /** For a VTK array, whose name is one word of under 256 characters; a reader decodes {@code %20} and the like. */
    static String vtk(String name) {
        return rewritten(
                name,
                code -> code > ' ' && code < 0x7F && code != '%' && code != '"'
                        ? Character.toString(code)
                        : HexFormat.of()
                                .withPrefix("%")
                                .withUpperCase()
                                .formatHex(Character.toString(code).getBytes(StandardCharsets.UTF_8)));
    }

    private static String rewritten(String name, IntFunction<String> spelling) {
        StringBuilder text = new StringBuilder();
        for (int code : name.codePoints().limit(LONGEST + 1).toArray()) {
            String next = spelling.apply(breaksText(code) ? ' ' : code);
            if (text.length() + next.length() > LONGEST) {
                return text + "...";
            }
            text.append(next);
        }
        return text.toString();
    }

    private static boolean breaksText(int code) {
        return switch (Character.getType(code)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> true;
            default -> false;
        };
    }
}
