package dev.bridgecable.erection;

import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.drawing.Plot;
import dev.bridgecable.drawing.Points;
import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.report.GirderMarks;
import dev.bridgecable.internal.report.MeshPicture;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.internal.structure.GirderMesh;
import dev.bridgecable.statics.LoadedState;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The drawings of stages of erection. */
final class ErectionDrawings {
    private ErectionDrawings() {}

    /** Returns one for each stage, and then the girder's moments over them all. */
    static List<Drawing> of(ErectionResult result) {
        List<Drawing> drawings = new ArrayList<>();
        for (StagedState stage : result.stages()) {
            int number = drawings.size() + 1;
            drawings.add(stage.drawing(
                    "stage_" + number, "Stage " + number + ", " + stage.stage().name()));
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
    static Drawing stage(String name, String title, BridgeMesh bridge, StagedState stage) {
        Solution solution = stage.built().solution();
        Plot plot = Plot.of(name, title).equalScale();
        GirderMarks.loads(plot, "loads", stage.stage().loads());
        MeshPicture.elevation(bridge.mesh()).ghost(plot);
        MeshPicture.elevation(solution.mesh()).moved(plot, solution::movement);
        props(plot, "Props", stage, prop -> prop.gap() == 0);
        if (props(plot, "Props, lifted off", stage, prop -> prop.gap() > 0)) {
            plot.dashed();
        }
        return plot.build();
    }

    private static boolean props(Plot plot, String label, StagedState stage, Predicate<StagedState.LoadedProp> wanted) {
        List<StagedState.LoadedProp> props =
                stage.props().stream().filter(wanted).toList();
        GirderMesh girder = stage.state().loaded().bridge().girder();
        Mesh mesh = stage.state().loaded().bridge().mesh();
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
