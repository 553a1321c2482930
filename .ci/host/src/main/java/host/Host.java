package host;

import dev.bridgecable.parts.Hangers;
import dev.bridgecable.model.Section;
import dev.bridgecable.suspension.Saddle;
import dev.bridgecable.parts.Span;
import dev.bridgecable.suspension.SuspensionBridge;

/** Solves a bridge with cable-suspension alone, and prints the module that did it and a saddle's offset in mm. */
public final class Host {
    private Host() {}

    public static void main(String[] arguments) {
        var wire = Section.builder().modulus(197e6).area(0.175).weight(14.1).bareWeight(13.5).build();
        var side = Span.of(wire).withHangers(Hangers.evenly(14).withForce(1600));
        var main = Span.of(wire).withHangers(Hangers.evenly(49).withForce(1570)).withSag(100);
        var bridge = SuspensionBridge.builder()
                .anchor("A1", 0, 45)
                .span(side)
                .tower("T1", 300, 170, Saddle.sliding(5.5))
                .span(main)
                .tower("T2", 1200, 170, Saddle.sliding(5.5))
                .span(side)
                .anchor("A2", 1500, 45)
                .build();
        double offset = bridge.solve().freeCable().saddle("T1").offset();
        System.out.println(bridge.getClass().getModule().getName() + " " + Math.round(1000 * offset));
    }
}
