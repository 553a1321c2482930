package dev.bridgecable.tools.internal.yaml;

import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.tools.internal.input.Encodings;
import dev.bridgecable.tools.internal.input.InputFolder;
import dev.bridgecable.tools.internal.input.Refusal;
import dev.bridgecable.tools.internal.input.Source;
import dev.bridgecable.tools.internal.input.Typography;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.YamlUnicodeReader;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Reads a model file into a tree that keeps each value's text and line. */
public final class YamlFile {
    public static final int MEGABYTES = 16;

    /** The parser copies a token each time it fills its buffer, so a small one makes a long token quadratic. */
    private static final int BUFFER = 1 << 19;

    private YamlFile() {}

    /** Reads a file as it is. */
    public static Entry read(Source source) {
        return read(source, List.of(), new ListFiles(new InputFolder(source, null, "model", "--folder"), note -> {}));
    }

    /** Reads a file with some of its values changed, in their order. */
    public static Entry read(Source source, List<Setting> settings, ListFiles files) {
        try {
            String text = text(source);
            TypingSlips slips = new TypingSlips(text);
            Node root = parse(source.name(), withoutFence(Typography.spaces(text)), slips);
            if (root == null) {
                throw Refusal.at(
                        source.name(), "the file is empty. 'cable new suspension' prints a model to start from.");
            }
            for (int i = 0; i < settings.size(); i++) {
                root = settings.get(i).applyTo(root, ~i);
            }
            return new Entry(
                    new Document(source.name(), root, slips, settings, files, new ReadingLog()),
                    "",
                    root,
                    root,
                    null,
                    ModelKey.ROOT);
        } catch (OutOfMemoryError e) {
            throw Refusal.outOfMemory(source.name());
        }
    }

    /** Returns null for an empty text. */
    static @Nullable Node parse(String file, String text, TypingSlips slips) {
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(Math.min(BUFFER, text.length() + 16))
                .build();
        try {
            return new TreeBuilder(file, new ParserImpl(settings, new StreamReader(settings, text))).document();
        } catch (MarkedYamlEngineException e) {
            int line = e.getProblemMark().map(Mark::getLine).orElse(0);
            int start = e.getContextMark().map(Mark::getLine).orElse(line);
            String inside = start < line ? " (" + e.getContext() + " from line " + (start + 1) + ")" : "";
            List<String> near = text.lines()
                    .skip(Math.max(0, line - 1))
                    .limit(line == 0 ? 1 : 2)
                    .collect(Collectors.toCollection(ArrayList::new));
            text.lines().skip(start).findFirst().ifPresent(near::add);
            String hint = slips.indentation(line + 1) + TypingSlips.inLines(near);
            throw invalid(file + ", line " + (line + 1), Refusal.printable(e.getProblem()) + inside + "." + hint);
        } catch (ReaderException e) {
            int at = Math.max(0, text.indexOf(e.getCodePoint()));
            throw invalid(
                    file + ", line " + text.substring(0, at + 1).lines().count(),
                    "it has the control character U+"
                            + HexFormat.of().withUpperCase().toHexDigits((char) e.getCodePoint())
                            + ". Is it a text file?");
        } catch (InvalidInputException e) {
            throw e;
        } catch (YamlEngineException | IllegalArgumentException e) {
            // The parser meets an escape past the end of Unicode with the second.
            throw invalid(file, Refusal.printable(String.valueOf(e.getMessage())));
        }
    }

    /** A model copied from a manual may keep its code fence. The lines stay, so that their numbers do. */
    private static String withoutFence(String text) {
        return text.contains("```") ? text.replaceAll("(?m)^```[A-Za-z]*+ *+$", "") : text;
    }

    private static InvalidInputException invalid(String where, String cause) {
        return Refusal.at(where, "this is not valid YAML: " + cause);
    }

    /** YAML is Unicode, and a guess would garble some short names in it. Format 1 also takes a system's own encoding. */
    private static String text(Source source) {
        byte[] bytes = source.read(MEGABYTES);
        StringWriter text = new StringWriter();
        try (Reader reader = new YamlUnicodeReader(new ByteArrayInputStream(bytes))) {
            reader.transferTo(text);
        } catch (IOException notUnicode) {
            return Encodings.decode(bytes, source.name());
        }
        return text.toString();
    }
}
