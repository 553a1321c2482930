package dev.bridgecable.suspension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.model.Section;
import dev.bridgecable.model.Units;
import dev.bridgecable.parts.Hangers;
import dev.bridgecable.parts.Span;
import dev.bridgecable.structure.Stage;
import java.io.StringReader;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

/** Made-up bridges, with figures from an independent implementation. */
class ReferenceBridgesTest {
    private static SuspensionBridge.Builder nineHundredMetres(Saddle saddle) {
        var wire = Section.builder()
                .modulus(197e6)
                .area(0.2)
                .weight(16.1)
                .bareWeight(15.4)
                .build();
        var deck = Hangers.evenly(49)
                .withDeckLoad(87)
                .withClampWeight(15)
                .withSection(Bridges.ROPE)
                .withDeckZ(65)
                .withDeckDepth(3.5);
        Saddle onTower = saddle.withTower(Double.POSITIVE_INFINITY, 6000);
        return SuspensionBridge.builder()
                .anchor("A1", -300, 45)
                .span(Span.of(wire))
                .tower("T1", 0, 170, onTower)
                .span(Span.of(wire).withHangers(deck).withSag(100))
                .tower("T2", 900, 170, onTower)
                .span(Span.of(wire))
                .anchor("A2", 1200, 45);
    }

    private static SuspensionResult firstUnits() {
        return nineHundredMetres(Saddle.sliding(5))
                .stage(Stage.named("hangers <up>").withCatwalk(2.5).withDeckShare(2, 1, 49, 0))
                .stage(Stage.named("first units").withDeckShare(2, 19, 31, 0.75).withForce(2, 31, 31, 400))
                .build()
                .solve();
    }

    @Test
    void aFootbridgeWithOneFixedSaddle() {
        var rope = Section.builder()
                .modulus(160e6)
                .area(0.0045)
                .weight(0.3658)
                .bareWeight(0.3465)
                .build();
        var solved = SuspensionBridge.builder()
                .anchor("A1", -22, -4)
                .span(Span.of(rope))
                .tower("T1", 0, 13, Saddle.fixed(0))
                .span(Span.of(rope)
                        .withHangers(Hangers.evenly(47).withForce(9.5))
                        .withHorizontalForce(640))
                .tower("T2", 120, 17.5, Saddle.sliding(0))
                .span(Span.of(rope))
                .anchor("A2", 151, 2)
                .build()
                .solve();

        assertThat(solved.finished().spans().get(1).unstressedLength()).isCloseTo(122.956944456, within(2e-6));
        assertThat(solved.freeCable().spans().get(1).midSpanZ()).isCloseTo(3.91652504215, within(2e-6));
        assertThat(solved.freeCable().saddle("T1").unbalancedForce().orElseThrow())
                .isCloseTo(-583.972029091, within(0.01));
        assertThat(solved.freeCable().saddle("T2").offset()).isCloseTo(0.0822273027216, within(2e-6));
    }

    @Test
    void theFirstDeckUnitsUnderAGantry() {
        SpanState main = firstUnits().stages().get(1).spans().get(1);

        assertThat(main.horizontalForce()).isCloseTo(49454.7845366, within(0.01));
        assertThat(main.hangers().get(0).footZ().orElseThrow()).isCloseTo(66.7190861225, within(1e-5));
        assertThat(main.hangers().get(24).footZ().orElseThrow()).isCloseTo(62.7946731349, within(1e-5));
        assertThat(main.hangers().get(24).jointOpening().orElseThrow()).isCloseTo(0.0451149682941, within(0.002));
    }

    @Test
    void towersPulledBack() {
        var free = nineHundredMetres(Saddle.fixed(5).withPullBack())
                .build()
                .solve()
                .freeCable();

        assertThat(free.spans().get(1).midSpanZ()).isCloseTo(80.1478702186, within(1e-5));
        assertThat(free.saddle("T1").pullBackForce().orElseThrow()).isCloseTo(-9853.90875604, within(0.1));
    }

    @Test
    void everyDrawingIsWellFormedAndKeepsNamesAsText() {
        assertThat(firstUnits().drawings()).hasSizeGreaterThan(8).allSatisfy(drawing -> {
            String svg = drawing.toSvg(Units.KILONEWTON_METRE);
            var page = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(svg)));

            assertThat(page.getDocumentElement().getTextContent()).contains(drawing.title());
            assertThat(svg).doesNotContain("NaN", "Infinity", "<up>");
        });
    }
}
