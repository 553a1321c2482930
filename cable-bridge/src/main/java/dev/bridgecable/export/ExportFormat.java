package dev.bridgecable.export;

import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.model.Diagnostic;
import java.io.Writer;
import java.util.List;

/** The files that {@code cable export} writes, all in kN and m. */
public enum ExportFormat {
    OPENSEES_TCL,
    OPENSEES_PY,
    CALCULIX,
    ABAQUS,
    MCT,
    DXF,
    VTK;

    /** Their names in commands. */
    public static final String NAMES = "opensees-tcl, opensees-py, calculix, abaqus, mct, dxf, vtk";

    /** Returns the format of a name, which the user gave under this key. */
    public static ExportFormat named(String key, String name) {
        int index = List.of(NAMES.split(", ", -1)).indexOf(name);
        if (index < 0) {
            throw Diagnostic.of("{} cannot be '{}'. Use one of: {}.", key, name, NAMES)
                    .about(key)
                    .invalid();
        }
        return values()[index];
    }

    /** Writes a bridge. The writer's failures are thrown unchecked. */
    void write(String name, FinishedBridge bridge, Writer writer) {
        Bodies bodies = new Bodies(bridge.mesh());
        Mesh mesh = bodies.mesh();
        Lines out = new Lines(writer);
        switch (this) {
            case OPENSEES_TCL -> new OpenSeesModel(bodies, bridge.gravity(), new OpenSeesScript.Tcl(out)).write(name);
            case OPENSEES_PY -> new OpenSeesModel(bodies, bridge.gravity(), new OpenSeesScript.Python(out)).write(name);
            case CALCULIX -> new InputDeck(mesh, InputDeck.Dialect.CALCULIX, out).write(name);
            case ABAQUS -> new InputDeck(mesh, InputDeck.Dialect.ABAQUS, out).write(name);
            case MCT -> new MidasText(bodies).write(name, bridge.gravity(), out);
            case VTK ->
                new VtkGrid(bridge.mesh(), out).write(name, bridge.fields().get());
            case DXF -> new DxfDrawing(bodies, bridge, out).write(name);
        }
    }
}
