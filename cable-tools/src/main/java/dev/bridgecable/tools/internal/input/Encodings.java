package dev.bridgecable.tools.internal.input;

import dev.bridgecable.model.InvalidInputException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text: Unicode with or without a byte order mark, GBK or Windows-1252. */
public final class Encodings {
    private static final int HEAD = 4096;

    /** Bytes that can be read more than once. */
    public interface Bytes {
        InputStream open() throws IOException;
    }

    private Encodings() {}

    /** Returns the text, without its byte order mark. */
    public static String decode(byte[] bytes, String source) {
        try {
            Charset charset = detect(() -> new ByteArrayInputStream(bytes));
            if (charset.name().startsWith("UTF") && !decodes(() -> new ByteArrayInputStream(bytes), charset)) {
                throw new CharacterCodingException();
            }
            String text = new String(bytes, charset);
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (IOException e) {
            throw notText(source);
        }
    }

    public static InvalidInputException notText(String source) {
        return Refusal.at(source, "this is not text in UTF-8, UTF-16, GBK or Windows-1252. Save it as UTF-8.");
    }

    /** Returns the likeliest encoding. Its decoder leaves a byte order mark in the text. */
    public static Charset detect(Bytes bytes) throws IOException {
        Charset marked;
        try (InputStream in = bytes.open()) {
            marked = unicodeByHead(new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1));
        }
        if (marked != null) {
            return marked;
        }
        if (decodes(bytes, StandardCharsets.UTF_8)) {
            return StandardCharsets.UTF_8;
        }
        Charset chinese = Charset.forName("GB18030");
        return looksChinese(bytes) && decodes(bytes, chinese) ? chinese : Charset.forName("windows-1252");
    }

    private static @Nullable Charset unicodeByHead(String head) {
        if (head.startsWith("\357\273\277")) {
            return StandardCharsets.UTF_8;
        }
        if (head.startsWith("\377\376\0\0") || head.startsWith("\0\0\376\377")) {
            return Charset.forName(head.charAt(0) == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        // In UTF-16 every other byte of a digit or a Latin letter is zero.
        int[] zeros = new int[2];
        for (int i = 0; i < head.length(); i++) {
            zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
        }
        int many = head.length() / 8;
        if (head.startsWith("\377\376") || zeros[1] > many + 4 * zeros[0]) {
            return StandardCharsets.UTF_16LE;
        }
        return head.startsWith("\376\377") || zeros[0] > many + 4 * zeros[1] ? StandardCharsets.UTF_16BE : null;
    }

    private static boolean decodes(Bytes bytes, Charset charset) throws IOException {
        try (Reader reader = new InputStreamReader(bytes.open(), charset.newDecoder())) {
            reader.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /**
     * Most Western text is valid GBK too. But a common Chinese character is two high bytes, while an accented letter
     * stands alone (Süd), or in a pair inside a word (Größe).
     */
    private static boolean looksChinese(Bytes bytes) throws IOException {
        long votes = 0;
        try (InputStream in = new BufferedInputStream(bytes.open())) {
            int before = 0;
            long run = 0;
            int next;
            do {
                next = in.read();
                if (next >= 0x80) {
                    run++;
                } else {
                    boolean inWord = before >= 'a' && before <= 'z';
                    votes += run == 1 || (run == 2 && inWord) ? -1 : run / 2;
                    run = 0;
                    before = next;
                }
            } while (next >= 0);
        }
        return votes > 0;
    }
}
