package dev.bridgecable.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bridgecable.model.Dimension;
import dev.bridgecable.model.Units;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class PlotTest {
    private static final Points CORNER = Points.of(new double[] {0, 1000, 1000}, new double[] {0, 0, 50});

    @Test
    void equalScaleKeepsProportions() throws Exception {
        assertThat(stretch(Plot.of("a", "A").equalScale().line("", CORNER).build()))
                .isCloseTo(1, within(0.01));
    }

    @Test
    void theStatedExaggerationIsTheOneDrawn() throws Exception {
        Drawing drawing = Plot.of("a", "A").exaggerated().line("", CORNER).build();

        assertThat(texts(drawing, "text")).contains("z exaggerated 5 times", "x (m)", "z (m)");
        assertThat(stretch(drawing)).isCloseTo(5, within(0.02));
    }

    @Test
    void aDownwardAxisDrawsPositiveValuesBelow() throws Exception {
        assertThat(stretch(Plot.of("a", "A")
                        .downward()
                        .equalScale()
                        .line("", CORNER)
                        .build()))
                .isCloseTo(-1, within(0.01));
    }

    @Test
    void hoveringShowsTheNameAndTheValuesInShownUnits() throws Exception {
        Drawing drawing = Plot.of("a", "A")
                .x("angle", Dimension.ANGLE)
                .y("stress", Dimension.STRESS)
                .bars("Stays", Points.at(Math.PI / 6, 650e3).named(i -> "J1"))
                .build();

        assertThat(texts(drawing, "title")).containsExactly("Stays, J1\nangle = 30 deg\nstress = 650 MPa");
    }

    @Test
    void aLongSeriesStaysSmallAndKeepsItsPeak() throws Exception {
        Points cable = Points.indexed(100_000, i -> i, i -> i == 54_321 ? 7 : Math.sin(i / 9000.0));
        Points deck = Points.indexed(100_000, i -> i, i -> -2);
        Drawing drawing = Plot.of("a", "A")
                .segments("Hangers", cable, deck)
                .band("Band", deck, cable)
                .bars("Bars", cable)
                .markers("Nodes", cable)
                .line("Cable", cable)
                .build();

        assertThat(drawing.toSvg(Units.UNSTATED).length()).isLessThan(200_000);
        assertThat(texts(drawing, "title")).contains("Cable\nx = 54321 m\nz = 7 m");
        Element peak = hover(drawing, "x = 54321 m\nz = 7 m");
        List<Element> paths = elements(drawing, "path");
        assertThat(paths.get(paths.size() - 1).getAttribute("d"))
                .contains("L" + peak.getAttribute("cx") + " " + peak.getAttribute("cy"));
    }

    @Test
    void namesStayText() throws Exception {
        String name = "<script>&\"'";
        Drawing drawing = Plot.of("a", name + (char) 1 + (char) 0xD800)
                .line(name, CORNER.named(i -> name))
                .label(name, 500, 25)
                .patch(name, 0, 100)
                .arrow(name, 50)
                .build();

        assertThat(elements(drawing, "script")).isEmpty();
        assertThat(texts(drawing, "text")).filteredOn(name::equals).hasSize(3);
    }

    @Test
    void emptyFlatAndZeroDataStillDraw() throws Exception {
        for (Points points : List.of(Points.indexed(0, i -> 0, i -> 0), Points.at(0, 0), Points.between(1, 5, 2, 5))) {
            for (Plot plot :
                    List.of(Plot.of("a", "A").logarithmic(), Plot.of("a", "A").exaggerated())) {
                Drawing drawing = plot.line("a", points)
                        .bars("b", points)
                        .band("c", points, points)
                        .build();

                assertThat(drawing.toSvg(Units.UNSTATED)).doesNotContain("NaN", "Infinity");
                assertThat(elements(drawing, "circle")).hasSize(points.count());
            }
        }
    }

    /** Measures on the page how much more a metre of height is than a metre of length. */
    private static double stretch(Drawing drawing) throws Exception {
        Element start = hover(drawing, "x = 0 m\nz = 0 m");
        Element end = hover(drawing, "x = 1000 m\nz = 50 m");
        double across = Double.parseDouble(end.getAttribute("cx")) - Double.parseDouble(start.getAttribute("cx"));
        double up = Double.parseDouble(start.getAttribute("cy")) - Double.parseDouble(end.getAttribute("cy"));
        return (up / 50) / (across / 1000);
    }

    private static Element hover(Drawing drawing, String values) throws Exception {
        return elements(drawing, "circle").stream()
                .filter(circle -> circle.getTextContent().endsWith(values))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> texts(Drawing drawing, String tag) throws Exception {
        return elements(drawing, tag).stream().map(Element::getTextContent).toList();
    }

    private static List<Element> elements(Drawing drawing, String tag) throws Exception {
        NodeList nodes = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(drawing.toSvg(Units.KILONEWTON_METRE))))
                .getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }
}
