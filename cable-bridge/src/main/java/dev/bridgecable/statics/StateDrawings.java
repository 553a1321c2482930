package dev.bridgecable.statics;

import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;

import dev.bridgecable.drawing.Drawing;
import dev.bridgecable.drawing.Plot;
import dev.bridgecable.drawing.Points;
import dev.bridgecable.internal.fe.solve.Solution;
import dev.bridgecable.internal.report.GirderMarks;
import dev.bridgecable.internal.report.MeshPicture;
import dev.bridgecable.internal.service.Loaded;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.statics.LoadedState.GirderStation;
import dev.bridgecable.structure.Loads;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Load cases as drawings: each one's deflected shape, and all together along the girder. */
final class StateDrawings {
    /** More cases than this get tables alone. */
    private static final int MOST_DRAWN = 12;

    private StateDrawings() {}

    static List<Drawing> of(List<LoadedState> all) {
        List<LoadedState> states = all.subList(0, Math.min(MOST_DRAWN, all.size()));
        String which =
                all.size() > MOST_DRAWN ? ", in the first " + MOST_DRAWN + " of " + all.size() + " load cases" : "";
        List<Drawing> drawings = new ArrayList<>();
        for (LoadedState state : states) {
            drawings.add(shape("load_case_" + (drawings.size() + 1), state.loaded()));
        }
        if (states.stream().anyMatch(state -> !state.stations().isEmpty())) {
            drawings.add(along(
                    Plot.of("load_case_dz", "The girder's change of level" + which)
                            .y("dz", LENGTH),
                    states,
                    station -> station.displacement().dz()));
            drawings.add(along(
                    Plot.of("load_case_moment", "The girder's moment, with dead load" + which)
                            .y("sagging moment", MOMENT)
                            .downward(),
                    states,
                    GirderStation::moment));
        }
        return drawings;
    }

    /** Returns a state's deflected shape: in an elevation, or obliquely if it leaves its plane. */
    static Drawing shape(String name, Loaded state) {
        Solution solution = state.solution();
        Loads loads = state.loads();
        boolean inSpace = state.bridge().findGirder().isEmpty()
                || state.bridge().isOwn()
                || !state.bridge().girder().isStraight()
                || loads.pushesSideways()
                || loads.lanes().anyMatch(y -> y != 0);
        MeshPicture picture = inSpace ? MeshPicture.oblique(solution.mesh()) : MeshPicture.elevation(solution.mesh());
        double factor =
                picture.magnification(IntStream.range(0, solution.mesh().nodes().size())
                        .mapToDouble(node -> state.moved(node).length())
                        .max()
                        .orElse(0));
        Plot plot = Plot.of(
                        name,
                        loads.name() + ", with movements drawn " + Numbers.significant(factor, 1) + " times their size")
                .equalScale();
        if (inSpace) {
            plot.withoutAxes();
        } else {
            GirderMarks.loads(plot, "loads", loads);
        }
        return picture.ghost(plot)
                .moved(plot, node -> state.moved(node).times(factor))
                .build();
    }

    private static Drawing along(Plot plot, List<LoadedState> states, ToDoubleFunction<GirderStation> value) {
        states.forEach(state -> plot.line(state.loads().name(), Points.of(state.stations(), GirderStation::x, value)));
        return plot.build();
    }
}
