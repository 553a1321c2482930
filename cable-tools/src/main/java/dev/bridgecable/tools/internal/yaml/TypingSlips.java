package dev.bridgecable.tools.internal.yaml;

import dev.bridgecable.tools.internal.input.Refusal;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names the usual slips of typing, whose symptoms in YAML are far from their causes. Each hint starts with a space. */
final class TypingSlips {
    private static final Pattern TIGHT_COLON = Pattern.compile("(?:^[ -]*+|[{,] *+)([a-z_]++):([^\\s,}]++)");
    private static final Pattern WIDE_INDENT = Pattern.compile("[ -]*+\u3000[ \u3000-]*+[^#]");

    /** The lines, from 1, whose indentation has a space that looks like two and counts as one. */
    private final BitSet wideIndents = new BitSet();

    TypingSlips(String text) {
        Iterator<String> lines = (text.contains("\u3000") ? text : "").lines().iterator();
        for (int line = 1; lines.hasNext(); line++) {
            wideIndents.set(line, WIDE_INDENT.matcher(lines.next()).lookingAt());
        }
    }

    /** Looks at a line and its neighbours, since a wrong indentation also breaks the entries round it. */
    String indentation(int line) {
        int wide = wideIndents.get(line) ? line : wideIndents.nextSetBit(Math.max(0, line - 1));
        return wide < 0 || wide > line + 1
                ? ""
                : " Line " + wide
                        + " is indented with a full-width space, which looks like two spaces but counts as one."
                        + " Retype it with plain ones.";
    }

    /** For the lines where the parser stopped, and where it began what it could not end. */
    static String inLines(List<String> lines) {
        if (lines.stream().anyMatch(typed -> typed.matches(" *+\t.*"))) {
            return " Indent with spaces, not tabs.";
        }
        return lines.stream()
                .map(typed -> inText(typed.replaceFirst("(?:^| )#.*", "")))
                .filter(hint -> !hint.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** For a key, or a value that should have been a mapping. */
    static String inText(String text) {
        if (text.contains("：") || text.contains("，")) {
            return " Type the colon and the comma as : and , with a space after them, not as ： and ，, which are full-width.";
        }
        Matcher tight = TIGHT_COLON.matcher(text);
        return tight.find()
                ? " Put a space after the colon: " + Refusal.quote(tight.group(1) + ": " + tight.group(2)) + "."
                : "";
    }
}
