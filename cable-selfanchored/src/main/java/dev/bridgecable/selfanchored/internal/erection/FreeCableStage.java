package dev.bridgecable.selfanchored.internal.erection;

import dev.bridgecable.internal.staging.BuiltStage;
import dev.bridgecable.internal.staging.Erector;
import dev.bridgecable.internal.structure.BridgeMesh;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.Place;
import dev.bridgecable.structure.Loads;
import dev.bridgecable.structure.Stage;
import java.util.List;

/** The stage of the free cable: the bare girder on props, the bare cables, and free saddles. */
public final class FreeCableStage {
    private FreeCableStage() {}

    /** Returns the x of every hanger. */
    public static List<Double> props(BridgeMesh bridge) {
        return bridge.ropes().stream()
                .map(hanger -> bridge.girder().grid().x(hanger.girderPlace()))
                .distinct()
                .toList();
    }

    /** The cables alone take the change of temperature. */
    public static BuiltStage solve(Erector erector, List<Double> props, double temperatureChange) {
        Stage order = Stage.named("free cable")
                .withGirder()
                .withProps(props.stream().mapToDouble(Double::doubleValue).toArray())
                .withCables()
                .withLoads(Loads.named("").withCableTemperatureChange(temperatureChange));
        return Diagnostic.within(new Place("the free cable", ""), () -> erector.next(erector.start(), order));
    }
}
