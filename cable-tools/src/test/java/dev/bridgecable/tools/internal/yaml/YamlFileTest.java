package dev.bridgecable.tools.internal.yaml;

import static dev.bridgecable.model.Dimension.LENGTH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bridgecable.model.InvalidInputException;
import dev.bridgecable.tools.internal.input.Source;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class YamlFileTest {
    private static final String MODEL = "name: 01\nnames: [NO, Süd]\nspan: {sag: 104.5 m, spacing: [2@18, 20]}\n";

    private static Entry read(byte[] bytes) {
        return YamlFile.read(new Source("bridge.yaml", null, new ByteArrayInputStream(bytes)));
    }

    private static Entry read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    static Stream<byte[]> asSaved() {
        return Stream.concat(
                Stream.of("UTF-16", "x-UTF-16LE-BOM", "windows-1252")
                        .map(Charset::forName)
                        .map(MODEL::getBytes),
                Stream.of(
                                "\uFEFF" + MODEL.replace("\n", "\r\n"),
                                MODEL.replace(' ', '\u00a0'),
                                MODEL.replace("ü", "u\u0308").replace("104", "１０４"),
                                "```yaml\n" + MODEL + "```\n",
                                "---\n" + MODEL + "---\n",
                                "old: &a [2@18, 20]\n" + MODEL.replace("[2@18, 20]", "*a"))
                        .map(text -> text.getBytes(StandardCharsets.UTF_8)));
    }

    @ParameterizedTest
    @MethodSource("asSaved")
    void aModelReadsTheSameHoweverItWasSaved(byte[] bytes) {
        Entry model = read(bytes);

        assertThat(model.get("name").text()).isEqualTo("01");
        assertThat(model.list("names")).extracting(Entry::text).containsExactly("NO", "Süd");
        assertThat(model.get("span").get("sag").quantity(LENGTH)).isEqualTo(104.5);
        assertThat(model.get("span").get("spacing").series(Owners.ANY).quantities(LENGTH))
                .containsExactly(18, 18, 20);
    }

    @Test
    void chineseNamesStayWhole() {
        String name = "某某长江公路大桥 主缆 吊索";

        assertThat(read("name: 边").get("name").text()).isEqualTo("边");
        assertThat(read(("name: " + name).getBytes(Charset.forName("GBK")))
                        .get("name")
                        .text())
                .isEqualTo(name);
    }

    static Stream<Object[]> slips() {
        return Stream.of(
                new Object[] {"a:\n\tb: 1\n", "line 2", "not tabs"},
                new Object[] {"a: 1\nb：2\nc: 3\n", "line 3", "not as ："},
                new Object[] {"a: [1, 2\nb: 3\n", "line 2", "from line 1"},
                new Object[] {"a: 1\nb: \u0001\n", "line 2", "U+0001"},
                new Object[] {"a: 1\n---\na: 2\n", "line 3", "second document"},
                new Object[] {"a: 1\na: 2\n", "line 2", "repeated from line 1"},
                new Object[] {"{kind: suspension, friction: 0,5}", "'5'", "decimal point"},
                new Object[] {"a: &x [*x]", "line 1", "no finished anchor"},
                new Object[] {"a: " + "[".repeat(50) + "]".repeat(50), "line 1", "50 levels"},
                new Object[] {
                    "a: &x " + "[".repeat(30) + "]".repeat(30) + "\nb: " + "[".repeat(20) + "*x" + "]".repeat(20),
                    "line 2",
                    "50 levels"
                },
                new Object[] {"a: [" + "199999@1, ".repeat(50) + "]", "repeats", "16 MB"});
    }

    @ParameterizedTest
    @MethodSource("slips")
    void aSlipIsNamedWithItsLine(String text, String place, String cause) {
        assertThatThrownBy(() -> read(text).checked())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(place, cause);
    }

    @Test
    void fiftyLevelsAreAllowed() {
        assertThat(read("a: " + "[".repeat(49) + "]".repeat(49)).list("a")).hasSize(1);
    }
}
