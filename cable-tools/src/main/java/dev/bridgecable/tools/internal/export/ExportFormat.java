package dev.bridgecable.tools.internal.export;

import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.internal.fe.Unfolded;
import java.io.Writer;

/** The files that {@code cable export} writes, all in kN and m. */
public enum ExportFormat {
    OPENSEES_TCL,
    OPENSEES_PY,
    CALCULIX,
    ABAQUS,
    MCT,
    DXF;

    /** Writes a bridge. The writer's failures are thrown unchecked. */
    public void write(String name, FinishedBridge bridge, Writer writer) {
        Mesh mesh = new Unfolded(bridge.mesh()).mesh();
        Lines out = new Lines(writer);
        switch (this) {
            case OPENSEES_TCL -> new OpenSeesModel(mesh, new OpenSeesScript.Tcl(out)).write(name);
            case OPENSEES_PY -> new OpenSeesModel(mesh, new OpenSeesScript.Python(out)).write(name);
            case CALCULIX -> new InputDeck(mesh, InputDeck.Dialect.CALCULIX, out).write(name);
            case ABAQUS -> new InputDeck(mesh, InputDeck.Dialect.ABAQUS, out).write(name);
            case MCT -> new MidasText(mesh, out).write(name);
            case DXF -> new DxfDrawing(mesh, bridge.saddles(), out).write(name);
        }
    }
}
