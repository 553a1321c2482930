package dev.bridgecable.internal.report;

import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.drawing.Plot;
import dev.bridgecable.drawing.Points;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.staging.StageReading;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.structure.ErectionResult;
import dev.bridgecable.structure.LoadedState;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.StagedState;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The drawings of stages of erection. */
public final class ErectionDrawings {
    private ErectionDrawings() {}

    /** Returns one for each stage, and then the girder's moments over them all. */
    public static List<Drawing> of(ErectionResult result) {
        List<Drawing> drawings = new ArrayList<>();
        for (StagedState stage : result.stages()) {
            int number = drawings.size() + 1;
            drawings.add(stage(
                    "stage_" + number, "Stage " + number + ", " + stage.stage().name(), StageReading.of(stage)));
        }
        Map<Double, DoubleSummaryStatistics> moments = result.stages().stream()
                .flatMap(stage -> stage.state().stations().stream())
                .collect(Collectors.groupingBy(
                        LoadedState.GirderStation::x,
                        TreeMap::new,
                        Collectors.summarizingDouble(LoadedState.GirderStation::moment)));
        List<Map.Entry<Double, DoubleSummaryStatistics>> along = List.copyOf(moments.entrySet());
        if (!along.isEmpty()) {
            drawings.add(Plot.of("stage_moments", "The girder's moment over all stages")
                    .y("sagging moment", MOMENT)
                    .downward()
                    .band(
                            "least to greatest",
                            Points.of(
                                    along,
                                    Map.Entry::getKey,
                                    station -> station.getValue().getMin()),
                            Points.of(
                                    along,
                                    Map.Entry::getKey,
                                    station -> station.getValue().getMax()))
                    .build());
        }
        return drawings;
    }

    /** Returns what stands in a stage, to scale, over the finished bridge in grey. */
    public static Drawing stage(String name, String title, StageReading stage) {
        Solution solution = stage.built().solution();
        Plot plot = Plot.of(name, title).equalScale();
        Loads loads = stage.stage().loads();
        loads.patches().forEach(patch -> plot.patch("loads", patch.from(), patch.to()));
        loads.points().forEach(point -> plot.arrow("loads", point.x()));
        MeshPicture.elevation(stage.bridge().mesh()).ghost(plot);
        MeshPicture.elevation(solution.mesh()).moved(plot, solution::movement);
        props(plot, "Props", stage, prop -> prop.gap() == 0);
        if (props(plot, "Props, lifted off", stage, prop -> prop.gap() > 0)) {
            plot.dashed();
        }
        return plot.build();
    }

    private static boolean props(
            Plot plot, String label, StageReading stage, Predicate<StagedState.LoadedProp> wanted) {
        List<StagedState.LoadedProp> props =
                stage.props().stream().filter(wanted).toList();
        GirderMesh girder = stage.bridge().girder();
        Mesh mesh = stage.bridge().mesh();
        if (!props.isEmpty()) {
            plot.markers(
                    label,
                    Points.of(
                            props,
                            StagedState.LoadedProp::x,
                            prop -> mesh.position(girder.node(girder.grid().beamAt(prop.x())))
                                            .z()
                                    - 0.006 * girder.layout().length()));
        }
        return !props.isEmpty();
    }
}
