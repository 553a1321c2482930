package dev.bridgecable.stayed;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.FREQUENCY;
import static dev.bridgecable.model.Dimension.NONE;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.drawing.Plot;
import dev.bridgecable.drawing.Points;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The tensions beside the design's, and each spectrum with its numbered peaks. */
final class SurveyDrawings {
    private record Mark(int mode, double frequency) {}

    private SurveyDrawings() {}

    static List<Drawing> of(List<MeasuredTension> cables) {
        List<Drawing> drawings = new ArrayList<>();
        for (int i = 0; i < cables.size(); i++) {
            MeasuredTension cable = cables.get(i);
            String name = "spectrum_" + (i + 1);
            cable.cable()
                    .spectrum()
                    .ifPresent(spectrum -> drawings.add(spectrum(
                            Plot.of(name, cable.name().isEmpty() ? "Spectrum" : "Spectrum of " + cable.name()),
                            spectrum,
                            cable.modes().stream()
                                    .map(mode -> new Mark(mode.mode(), mode.measured()))
                                    .toList())));
        }
        drawings.add(cables.size() == 1 ? drawings.size() : 0, tensions(cables));
        return List.copyOf(drawings);
    }

    static Drawing of(Spectrum spectrum) {
        return spectrum(
                Plot.of("spectrum", "Spectrum"),
                spectrum,
                spectrum.peaks().stream()
                        .flatMap(peak -> peak.mode().stream().mapToObj(mode -> new Mark(mode, peak.frequency())))
                        .toList());
    }

    private static Drawing tensions(List<MeasuredTension> cables) {
        List<Integer> designed = IntStream.range(0, cables.size())
                .filter(i -> cables.get(i).deviation().isPresent())
                .boxed()
                .toList();
        Plot plot = Plot.of(
                        "tensions", designed.isEmpty() ? "Measured tensions" : "Measured tensions beside the design's")
                .xCount("cable, in the sheet's order")
                .y("tension", FORCE)
                .bars(
                        "Measured",
                        Points.indexed(
                                        cables.size(),
                                        i -> i + 1,
                                        i -> cables.get(i).tension())
                                .named(i -> cables.get(i).name()));
        if (!designed.isEmpty()) {
            plot.bars(
                    "Design",
                    Points.of(
                                    designed,
                                    i -> i + 1,
                                    i -> cables.get(i).cable().designTension().orElseThrow())
                            .named(i -> cables.get(designed.get(i)).name()));
        }
        IntStream.range(0, Math.min(cables.size(), 60)).forEach(i -> {
            MeasuredTension cable = cables.get(i);
            plot.label(
                    cable.name(),
                    i + 1,
                    Math.max(cable.tension(), cable.cable().designTension().orElse(0)));
        });
        return plot.build();
    }

    /** It ends a little past the last mode, since a logger's range may be many times the cable's. */
    private static Drawing spectrum(Plot plot, Spectrum spectrum, List<Mark> marks) {
        List<Double> frequencies = spectrum.frequencies();
        List<Double> densities = spectrum.densities();
        int shown = marks.isEmpty()
                ? frequencies.size()
                : cell(frequencies, 1.3 * marks.get(marks.size() - 1).frequency) + 1;
        plot.x("frequency", FREQUENCY)
                .y("power spectral density", NONE)
                .logarithmic()
                .line("Record", Points.indexed(shown, frequencies::get, densities::get));
        if (!marks.isEmpty()) {
            plot.markers(
                    "Mode",
                    Points.of(marks, Mark::frequency, mark -> top(spectrum, mark))
                            .named(i -> "mode " + marks.get(i).mode));
            marks.forEach(mark -> plot.label(String.valueOf(mark.mode), mark.frequency, top(spectrum, mark)));
        }
        return plot.build();
    }

    private static double top(Spectrum spectrum, Mark mark) {
        int above = cell(spectrum.frequencies(), mark.frequency);
        return Math.max(spectrum.densities().get(above), spectrum.densities().get(Math.max(0, above - 1)));
    }

    /** Returns the first cell at or above a frequency, or the last. */
    private static int cell(List<Double> frequencies, double frequency) {
        int found = Collections.binarySearch(frequencies, frequency);
        return Math.min(found < 0 ? -found - 1 : found, frequencies.size() - 1);
    }
}
