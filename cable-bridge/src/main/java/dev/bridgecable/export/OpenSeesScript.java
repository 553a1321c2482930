package dev.bridgecable.export;

import java.util.stream.Stream;

/** The two languages of OpenSees. They take the same commands, but for a beam's sections. */
abstract sealed class OpenSeesScript {
    final Lines out;

    private OpenSeesScript(Lines out) {
        this.out = out;
    }

    void comment(String text) {
        out.line("# " + text);
    }

    void heading(String text) {
        out.line("");
        comment(text);
    }

    /** Returns some arguments followed by a list of others. */
    static Object[] arguments(Object[] last, Object... first) {
        return Stream.concat(Stream.of(first), Stream.of(last)).toArray();
    }

    abstract void begin();

    abstract void command(String name, Object... arguments);

    /** Writes a displacement-based beam with a consistent mass, and sections 2 tag - 1 and 2 tag at its Gauss points. */
    abstract void beam(int tag, int start, int end, int axes, double massPerLength);

    /** Opens the dead load, which takes the {@code load} commands up to {@link #analyse}. */
    abstract void beginLoads();

    /** Runs one load step, and prints {@code max_displacement VALUE} only if it converged. */
    abstract void analyse();

    void chooseSolver() {
        heading("The whole load in one step: the initial forces are there in full from the start, so do not ramp it.");
        command("constraints", "Transformation");
        command("numberer", "RCM");
        command("system", "UmfPack");
        command("test", "NormDispIncr", 1e-7, 100);
        command("algorithm", "Newton");
        command("integrator", "LoadControl", 1.0);
        command("analysis", "Static");
    }

    static final class Tcl extends OpenSeesScript {
        Tcl(Lines out) {
            super(out);
        }

        @Override
        void begin() {
            comment("Run it with: OpenSees FILE.tcl");
            command("wipe");
        }

        @Override
        void command(String name, Object... arguments) {
            out.line((name + " " + Lines.joined(" ", arguments)).strip());
        }

        @Override
        void beam(int tag, int start, int end, int axes, double massPerLength) {
            command(
                    "element dispBeamColumn",
                    tag,
                    start,
                    end,
                    2,
                    "-sections",
                    2 * tag - 1,
                    2 * tag,
                    axes,
                    "-mass",
                    massPerLength,
                    "-cMass");
        }

        @Override
        void beginLoads() {
            out.line("pattern Plain 1 1 {");
        }

        @Override
        void analyse() {
            out.line("}");
            chooseSolver();
            out.line("""
                    if {[analyze 1] != 0} {
                        puts "The analysis did not converge."
                        exit 1
                    }
                    set largest 0.0
                    foreach tag [getNodeTags] {
                        set moved [expr {hypot(hypot([nodeDisp $tag 1], [nodeDisp $tag 2]), [nodeDisp $tag 3])}]
                        if {$moved > $largest} {set largest $moved}
                    }
                    puts "max_displacement $largest\"""");
        }
    }

    static final class Python extends OpenSeesScript {
        Python(Lines out) {
            super(out);
        }

        @Override
        void begin() {
            out.line("""
                    # Run it with: python FILE.py
                    import math
                    import sys

                    try:
                        import openseespy.opensees as ops
                    except (ImportError, RuntimeError):  # the second where its binary does not load
                        import opensees as ops
                    """);
            command("wipe");
        }

        @Override
        void command(String name, Object... arguments) {
            Object[] quoted = Stream.of(arguments)
                    .map(argument -> argument instanceof String word ? "'" + word + "'" : argument)
                    .toArray();
            out.line("ops." + name + "(" + Lines.joined(", ", quoted) + ")");
        }

        @Override
        void beam(int tag, int start, int end, int axes, double massPerLength) {
            command("beamIntegration", "Legendre", tag, 2, 2 * tag - 1, 2 * tag);
            command("element", "dispBeamColumn", tag, start, end, axes, tag, "-mass", massPerLength, "-cMass");
        }

        @Override
        void beginLoads() {
            command("pattern", "Plain", 1, 1);
        }

        @Override
        void analyse() {
            chooseSolver();
            out.line("""
                    if ops.analyze(1) != 0:
                        sys.exit("The analysis did not converge.")
                    print("max_displacement", max(math.hypot(*ops.nodeDisp(tag)[:3]) for tag in ops.getNodeTags()))""");
        }
    }
}
