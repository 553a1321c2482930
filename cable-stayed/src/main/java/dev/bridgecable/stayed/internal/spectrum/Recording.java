package dev.bridgecable.stayed.internal.spectrum;

import dev.bridgecable.model.Diagnostic;
import dev.bridgecable.stayed.internal.spectrum.Density.Peak;
import java.util.List;

/**
 * What is kept of a record.
 *
 * @param peaks those of the density that could be a cable's, as are the broad ones
 * @param remedy what to do if they give no series
 * @param doubts of the record itself, none of which moves a tension by more than a few percent
 */
public record Recording(
        Density density, List<Peak> peaks, List<Peak> broadPeaks, Diagnostic remedy, List<Diagnostic> doubts) {}
