package dev.bridgecable.export;

import dev.bridgecable.internal.fe.Mesh;
import dev.bridgecable.model.Units;
import java.io.StringWriter;
import java.util.List;

/** Exports any mesh, such as one with a load case on it. */
public final class MeshExport {
    private MeshExport() {}

    public static String tcl(Mesh mesh) {
        StringWriter text = new StringWriter();
        ExportFormat.OPENSEES_TCL.write("Mesh", new FinishedBridge(mesh, List.of(), Units.GRAVITY, List::of), text);
        return text.toString();
    }
}
