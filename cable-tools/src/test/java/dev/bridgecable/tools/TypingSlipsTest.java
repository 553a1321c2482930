package dev.bridgecable.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A model as engineers type it gives the clean one's result, or a message with the true cause. */
class TypingSlipsTest {
    private static final String MODEL = """
            format: 1
            kind: suspension
            sections:
              cable: {modulus: 197000, area: 0.175, weight: 14.1}
            supports:
            - {name: A1, x: 0, z: 170}
            - {name: A2, x: 900, z: 170}
            spans:
            - section: cable
              control: {sag: 100}
              hangers:
                spacing: [50@18]
                force: 1570
            """;

    private static Cable solve(String clean, String typed) {
        assertThat(MODEL).contains(clean.translateEscapes());
        return Cable.pipe(MODEL.replace(clean.translateEscapes(), typed.translateEscapes()), "solve", "-", "--json");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sag: 100 | sag_ratio: 1:9
            sag: 100 | sag_ratio: 1：9
            sag: 100 | sag_ratio: 2/18
            197000   | 1.97×10^5
            197000   | 1.97 x 10⁵ MPa
            x: 900   | x: K0+900.000
            x: 900   | x: 900 metres
            0.175    | 1750 sq cm
            14.1     | 14100 newtons per metre
            """)
    void anotherNotationGivesTheSameCable(String clean, String typed) {
        String key = "finished.spans[0].unstressed_length";

        assertThat(solve(clean, typed).json().number(key))
                .isCloseTo(solve(clean, clean).json().number(key), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            sag: 100          | sag:100                   | a space after the colon: 'sag: 100'
            {sag: 100}        | \\n    sag:100            | a space after the colon: 'sag: 100'
            force: 1570       | force:1570                | a space after the colon: 'force: 1570'
            spacing: [        | spacing:[                 | a space after the colon
            kind: suspension  | kind:suspension           | a space after the colon
            sag: 100          | sag：100                  | full-width
            {sag: 100}        | \\n    sag：100           | full-width
            force: 1570       | force：1570               | full-width
            50@18             | 25@18，25@18              | full-width
            "    force"       | "　　force"               | Line 13 is indented with a full-width space
            "  hangers"       | "　hangers"               | Line 11 is indented with a full-width space
            1570              | 1 570                     | no thousands separator
            50@18             | 50x18                     | as 50@18
            50@18             | 50×18                     | as 50@18
            force: 1570       | froce: 1570               | Did you mean 'force'?
            "    force"       | "  force"                 | It belongs under spans.hangers
            format: 1         | format: 1\\nbackstays: 1  | deflection-theory
            x: 900            | x: 900, hold: 2           | hold
            section: cable    | section: rope             | The sections are cable.
            """)
    void aSlipIsRefusedWithItsCause(String clean, String typed, String cause) {
        Cable run = solve(clean, typed);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
        assertThat(run.err().contains("Did you mean")).isEqualTo(cause.contains("Did you mean"));
    }
}
