package dev.bridgecable.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.model.Units;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReadmeDrawingTest {
    @Test
    void theReadmeShowsTheElevationAsItIsDrawnToday() {
        Drawing elevation = ModelFile.read(Cable.model("dai-2023.yaml"))
                .solve()
                .result()
                .drawings()
                .get(0);

        // A value on hover may differ in its last digit from one platform to another.
        assertThat(Cable.ROOT.resolve("docs/images/dai-2023.svg"))
                .content(StandardCharsets.UTF_8)
                .withFailMessage("Run ./cable solve cable-examples/models/dai-2023.yaml --out DIR, and copy DIR/"
                        + elevation.name() + ".svg to docs/images/dai-2023.svg.")
                .matches(svg -> seen(svg).equals(seen(elevation.toSvg(Units.KILONEWTON_METRE))));
    }

    private static List<String> seen(String svg) {
        return svg.lines().filter(line -> !line.startsWith("<circle")).toList();
    }
}
