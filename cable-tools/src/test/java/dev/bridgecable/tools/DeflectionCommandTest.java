package dev.bridgecable.tools;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeflectionCommandTest {
    private static final String MODEL = """
            format: 1
            kind: deflection-theory
            dead_load: 180
            cable: {modulus: 200000, area: 0.11, weight: 8.7}
            girder: {modulus: 210000, area: 1.1, inertia: 1.6}
            supports:
            - {name: A1, x: 0, z: 0}
            - {name: T1, x: 80, z: 40}
            - {name: T2, x: 280, z: 41}
            - {name: A2, x: 360, z: 0}
            spans: [{sag: 5.6}, {sag: 34}, {sag: 5.5}]
            """;

    private static void assertRefused(String model, int line, String words) {
        Cable run = Cable.pipe(model, "solve", "-");

        assertThat(run.status()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains("line " + line, words).doesNotContain("Exception");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x: 80, z: 40      | x: 80                     | 8  | support T1: the cable's run has a gap
            x: 280            | x: 60                     | 9  | from left to right
            name: T2          | name: T1                  | 9  | an earlier support has this name
            x: 360, z: 0      | x: 360, z: 2              | 10 | ends on the girder's axis
            z: 40             | z: 40, hinge: true        | 8  | anchorage: earth only
            x: 360, z: 0      | x: 360                    | 9  | z is 41 m and deck_z is 0 m
            {sag: 34},        | ''                        | 11 | 4 supports and 2 spans
            sag: 34           | sag: -34                  | 11 | sag must be a positive number
            sag: 34           | sag: 34, camber: -34      | 11 | lifts nothing
            area: 1.1,        | ''                        | 11 | the girder's area is missing
            inertia: 1.6      | inertia: 0                | 5  | inertia must be a positive number
            dead_load: 180    | anchorage: earth          | 1  | dead_load is missing
            dead_load: 180    | fe_check: {hanger_spacing: 8} | 3 | fe_check needs dead_load
            """)
    void aBadBridgeIsRefusedAtItsLine(String text, String replacement, int line, String words) {
        assertRefused(MODEL.replace(text, replacement), line, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            load_cases: [{points: [{x: 361, force: 1}]}]           | x = 361 m is off the girder
            load_cases: [{patches: [{from: -5, to: 9, load: 1}]}]  | from = -5 m is off the girder
            load_cases: [{patches: [{from: 9, to: 5, load: 1}]}]   | left end first
            load_cases: [{points: [{x: 30, force: 1e308}]}]        | overflow
            influence_lines: [{quantity: moment, x: 400}]          | x = 400 m is off the girder
            influence_lines: [{quantity: reaction, support: T3}]   | Use one of: A1, T1, T2, A2
            influence_lines: [{quantity: deflection, x: 1, side: left}] | takes no 'side'
            backstays: [{dx: 10, dz: 5}]                           | Remove backstays
            divisions: 1000000000                                  | from 1 to 1000
            traffic: [{loads: []}]                                 | loads must be from 1 to 100
            fe_check: {hanger_spacing: 8}                          | nothing to compare
            """)
    void aBadRequestIsRefusedAtItsLine(String line, String words) {
        assertRefused(MODEL + line, 12, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: hs-20                                             | lane, train, crowd, highway-I, highway-II, qi-20
            type: highway-I                                         | 2004 or 2015
            type: highway-I, edition: 1989                          | 2004 or 2015
            type: hl-93, lanes: 0                                   | from 1 to 100
            type: gua-120, lanes: 2                                 | takes no 'lanes'
            type: lm1, width: 2.9                                   | one lane of 3 m
            type: lane, load: -1                                    | zero or a positive
            type: lane, load: 1e308                                 | overflow
            type: train, vehicle: {axles: [1, 2], spacing: [4]}, gap: -1 | gap must be zero or a positive
            type: train, vehicle: {axles: [1, 2], spacing: [4, 4]}  | spacing has 2 values for 2 axles
            type: train, vehicle: {axles: [1]}, heavy: {axles: [2]} | Give gap
            type: train, vehicle: {axles: [1]}, gap: 1e-9           | over the limit
            type: train, vehicle: {axles: [1, 1], spacing: 1e12}    | over the limit
            type: train, vehicle: {axles: 5000@1, spacing: 4999@1}  | from 1 to 1000
            """)
    void badTrafficIsRefusedAtItsLine(String load, String words) {
        assertRefused(MODEL + "traffic: [{loads: [{" + load + "}]}]", 12, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            汽-20                    | qi-20
            汽车—20级                | qi-20
            汽-超20                  | qi-chao-20
            挂车－120                | gua-120
            人群荷载, width: 3       | crowd, width: 3
            公路-Ⅰ级, edition: 2015 | highway-I, edition: 2015
            公路二级, edition: 2004  | highway-II, edition: 2004
            HL93                     | hl-93
            """)
    void aTypeIsReadAsEngineersWriteIt(String written, String word) {
        String model = MODEL + "divisions: 1\ntraffic: [{loads: [{type: TYPE}]}]";

        Cable run = Cable.pipe(model.replace("TYPE", written), "solve", "-", "--json");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out())
                .isEqualTo(Cable.pipe(model.replace("TYPE", word), "solve", "-", "--json")
                        .out());
    }

    @Test
    void absurdWorkIsRefusedBeforeItStarts() {
        String train = "traffic: [{loads: [{type: train, vehicle: {axles: 900@1, spacing: 899@1}, gap: 1}]}]\n";

        assertRefused(MODEL + "divisions: 1000\n" + train, 12, "evaluations, over the limit");
        assertRefused(MODEL + "fe_check: {hanger_spacing: 1e-9}\nload_cases: [{}]", 12, "hanger panels");
    }

    @Test
    void theStarterSolvesWithItsFeCheckAndNoWarning() {
        JsonTree result = Cable.pipe(Cable.run("new", "deflection-theory").out(), "solve", "-", "--json")
                .json();

        JsonTree moment = result.at("fe_check.envelopes[0].moment_max");
        assertThat(moment.number("theory")).isEqualTo(result.number("envelopes[0].moment_max"));
        assertThat(moment.number("difference"))
                .isEqualTo(moment.number("theory") / moment.number("fe") - 1)
                .isBetween(0.0, 0.03);
        assertThat(result.list("warnings")).isEmpty();
    }

    @Test
    void compareGivesWhatEachAnchorageGivesAlone() {
        String model = MODEL + "load_cases: [{patches: [{from: 80, to: 180, load: 30}]}]\n";

        JsonTree both = Cable.pipe(model, "solve", "-", "--json", "--compare").json();
        JsonTree earth =
                Cable.pipe(model + "anchorage: earth", "solve", "-", "--json").json();

        assertThat(both.number("compare.anchorages[0].horizontal_force"))
                .isEqualTo(both.number("load_cases[0].horizontal_force"));
        assertThat(both.number("compare.anchorages[1].horizontal_force"))
                .isEqualTo(earth.number("load_cases[0].horizontal_force"));
        assertThat(both.number("compare.anchorages[1].moment_max"))
                .isLessThan(both.number("compare.anchorages[0].moment_max"));
    }

    @Test
    void doubtfulInputWarnsAtItsLine() {
        String model = MODEL.replace("modulus: 200000", "modulus: 200").replace("sag: 34", "sag: 45")
                + "traffic: [{name: old, loads: [{type: gua-120}]}]";

        Cable run = Cable.pipe(model, "solve", "-");

        assertThat(run.status()).isZero();
        assertThat(run.err())
                .contains("line 4, cable: a modulus of 200 MPa")
                .contains("line 11, span 2: the cable dips")
                .contains("line 12, traffic 'old': gua-120: no source");
    }
}
