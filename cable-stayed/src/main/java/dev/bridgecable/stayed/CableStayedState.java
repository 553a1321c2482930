package dev.bridgecable.stayed;

import dev.bridgecable.bridge.FinishedState;
import dev.bridgecable.internal.cables.FoundForm;
import dev.bridgecable.model.Units;
import java.util.List;

/** A cable-stayed bridge's finished state, with its stays. Immutable. */
public final class CableStayedState extends FinishedState {
    private final SolvedStays stays = cables(SolvedStays.class);

    CableStayedState(FoundForm form, Units units) {
        super(form, units);
    }

    /** Returns the stays on the +y side: the fans in order, each from the tower outward. */
    public List<SolvedStay> stays() {
        return stays.stays();
    }

    /** Returns the stay of a name, such as B3. */
    public SolvedStay stay(String name) {
        return stays.stay(name);
    }
}
