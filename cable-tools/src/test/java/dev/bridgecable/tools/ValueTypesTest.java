package dev.bridgecable.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bridgecable.selfanchored.Tensioning;
import dev.bridgecable.selfanchored.deflection.DeflectionBridge;
import dev.bridgecable.selfanchored.deflection.DeflectionResult;
import dev.bridgecable.stayed.Cantilever;
import dev.bridgecable.stayed.Stay;
import org.junit.jupiter.api.Test;

/** Models are values: they give back what they were given, and are equal if that is. */
class ValueTypesTest {
    @Test
    void requestsAreEqualByTheirLimits() {
        Tensioning tensioning = Tensioning.byJacks(4).withMaxForce(900);
        Cantilever cantilever = Cantilever.byCrane(90).withFalsework(0, 40);

        assertThat(Tensioning.byJacks(4).withMaxForce(900))
                .isEqualTo(tensioning)
                .hasSameHashCodeAs(tensioning)
                .isNotEqualTo(tensioning.withProps(5));
        assertThat(Cantilever.byCrane(90).withFalsework(0, 40))
                .isEqualTo(cantilever)
                .hasSameHashCodeAs(cantilever)
                .isNotEqualTo(cantilever.withMinStress(1));
    }

    @Test
    void aDeflectionBridgeEqualsItsCopy() {
        ModelFile model = ModelFile.of(Cable.run("new", "deflection-theory").out());
        DeflectionBridge bridge = model.solve().result(DeflectionResult.class).bridge();
        DeflectionBridge again = model.solve().result(DeflectionResult.class).bridge();

        assertThat(again.toBuilder().build()).isEqualTo(bridge).hasSameHashCodeAs(bridge);
        assertThat(again.toBuilder().divisions(7).build()).isNotEqualTo(bridge);
    }

    @Test
    void aStayHasOnlyItsOneGiven() {
        Stay stay = Stay.builder()
                .horizontalDistance(100)
                .height(60)
                .weight(0.4)
                .towerTension(3000)
                .build();

        assertThat(stay.towerTension()).hasValue(3000);
        assertThat(stay.sag()).isEmpty();
        assertThat(stay.toBuilder().sag(0.3).build().sag()).hasValue(0.3);
    }
}
