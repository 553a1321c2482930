package dev.bridgecable.stayed.internal.erection;

import dev.bridgecable.structure.Stage.GirderLength;
import java.util.List;

/** What a cantilever plan has and must keep. The stresses are 0 and infinity where no limit applies. */
public record CantileverLimits(double crane, List<GirderLength> falsework, double least, double most) {}
