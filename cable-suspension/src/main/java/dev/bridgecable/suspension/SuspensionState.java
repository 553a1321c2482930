package dev.bridgecable.suspension;

import dev.bridgecable.deadload.SpanState;
import dev.bridgecable.internal.ComputedList;
import dev.bridgecable.internal.Lazy;
import dev.bridgecable.model.Closure;
import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.model.History;
import dev.bridgecable.model.Numbers;
import dev.bridgecable.suspension.internal.setting.HungCable;
import dev.bridgecable.suspension.internal.setting.HungSpan;
import dev.bridgecable.suspension.internal.setting.SpanCable;
import java.util.List;
import java.util.function.Supplier;

/** The cable in one equilibrium: finished, free, or in an erection stage. Immutable. */
public final class SuspensionState {
    final HungCable equilibrium;
    final boolean moves;
    private final String name;
    private final List<HungSpan> shapes;
    private final Supplier<List<SpanState>> spans;
    private final List<SaddleState> saddles;

    /** In the design nothing moves, so its saddles report no lock. */
    SuspensionState(String name, HungCable equilibrium, List<HungSpan> shapes, double friction, boolean moves) {
        this.name = name;
        this.equilibrium = equilibrium;
        this.moves = moves;
        this.shapes = shapes;
        spans = new Lazy<>(() -> shapes.stream()
                .map(shape -> SpanReading.of(equilibrium, shape, moves))
                .toList());
        saddles = new ComputedList<>(shapes.size() - 1, i -> new SaddleState(equilibrium, i + 1, friction, moves));
    }

    /** Returns {@code finished}, {@code free cable}, {@code as built} or the stage's name. */
    public String name() {
        return name;
    }

    /** Returns the names of all supports from the left, the anchors' included. */
    public List<String> supportNames() {
        SpanCable[] cables = equilibrium.setting.cables;
        return new ComputedList<>(
                cables.length + 1, i -> (i == 0 ? cables[0].span.left() : cables[i - 1].span.right()).name());
    }

    /** Returns the spans from the left. */
    public List<SpanState> spans() {
        return spans.get();
    }

    /** Returns the saddles from the left; the anchors have none. */
    public List<SaddleState> saddles() {
        return saddles;
    }

    /** Returns every support's reaction from the left, the anchors' included. */
    public List<SupportReaction> reactions() {
        List<String> names = supportNames();
        return new ComputedList<>(
                names.size(),
                i -> new SupportReaction(
                        names.get(i),
                        -equilibrium.shear(i),
                        equilibrium.wholeLoad(i),
                        Numbers.when(shapes.get(0).cable.span.spatial(), -equilibrium.lateralShear(i))));
    }

    /** Returns the saddle of the support with a name. */
    public SaddleState saddle(String support) {
        return saddles.stream()
                .filter(saddle -> saddle.name().equals(support))
                .findFirst()
                .orElseThrow(() -> Diagnostic.of(
                                "there is no saddle {}. The saddles are {}.",
                                support,
                                saddles.stream().map(SaddleState::name).toList())
                        .about("name")
                        .invalid());
    }

    /** Returns the iteration that found this state. Its estimates are a horizontal force, the first span's if exact. */
    public History history() {
        return equilibrium.history;
    }

    /**
     * Hangs every segment again as an exact catenary, and returns the largest force left at a node or a free saddle and
     * the largest gap at a segment's end. For an approximate method this measures the approximation.
     */
    public Closure closure() {
        double force = 0;
        double position = 0;
        for (int i = 0; i < shapes.size(); i++) {
            Closure span = shapes.get(i).closure();
            boolean balances = i > 0 && !(moves && equilibrium.setting.isLocked(i));
            force = Math.max(force, Math.max(span.force(), balances ? Math.abs(equilibrium.unbalancedForce(i)) : 0));
            position = Math.max(position, span.position());
        }
        return new Closure(force, position);
    }

    @Override
    public String toString() {
        return SuspensionTables.text(this);
    }
}
