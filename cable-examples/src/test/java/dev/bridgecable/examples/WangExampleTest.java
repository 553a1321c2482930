package dev.bridgecable.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.selfanchored.CableSolver;
import dev.bridgecable.selfanchored.SelfAnchoredBridge;
import java.util.List;
import org.junit.jupiter.api.Test;

class WangExampleTest {
    private final List<Figure> figures = WangExample.figures();

    @Test
    void theFittedAndGivenFiguresAreMet() {
        assertThat(having(Figure.Standing.FITTED, Figure.Standing.GIVEN))
                .hasSize(5)
                .allSatisfy(figure -> assertThat(figure.ours()).isCloseTo(figure.paper(), withinPercentage(0.01)));
    }

    @Test
    void thePredictedFiguresAreWithinWhatTheDocsSay() {
        assertThat(having(Figure.Standing.PREDICTED)).hasSize(6).allSatisfy(figure -> {
            double share = figure.name().contains("tower") ? 0.06 : 0.004;
            assertThat(figure.ours())
                    .as(figure.name())
                    .isCloseTo(figure.paper(), within(1e-4 + share * figure.paper()));
        });
    }

    @Test
    void steffensenAndNewtonGiveTheSameAnswer() {
        SelfAnchoredBridge bridge = WangExample.bridge().build();

        SpanState newton = bridge.solve(CableSolver.NEWTON).finished().spans().get(1);
        SpanState steffensen =
                bridge.solve(CableSolver.STEFFENSEN).finished().spans().get(1);

        assertThat(steffensen.horizontalForce()).isCloseTo(newton.horizontalForce(), within(1e-6));
    }

    private List<Figure> having(Figure.Standing... standings) {
        return figures.stream()
                .filter(figure -> List.of(standings).contains(figure.standing()))
                .toList();
    }
}
