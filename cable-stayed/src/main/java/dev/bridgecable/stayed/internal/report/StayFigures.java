package dev.bridgecable.stayed.internal.report;

import static dev.bridgecable.model.Dimension.FORCE;
import static dev.bridgecable.model.Dimension.LENGTH;
import static dev.bridgecable.model.Dimension.MOMENT;
import static dev.bridgecable.model.Dimension.STRESS;

import dev.bridgecable.deadload.SolvedTower;
import dev.bridgecable.internal.report.StructureFigures;
import dev.bridgecable.report.KeyFigure;
import dev.bridgecable.stayed.CableStayedResult;
import dev.bridgecable.stayed.CableStayedState;
import dev.bridgecable.stayed.MeasuredTension;
import dev.bridgecable.stayed.SolvedStay;
import dev.bridgecable.stayed.TensionSurvey;
import java.util.List;

/** The key figures of stays, of a cable-stayed bridge and of a survey. */
public final class StayFigures {
    private StayFigures() {}

    public static List<KeyFigure> of(List<SolvedStay> stays) {
        return sheet(stays).list();
    }

    public static List<KeyFigure> of(CableStayedResult result) {
        CableStayedState state = result.finished();
        KeyFigure.Sheet sheet = sheet(state.stays());
        StructureFigures.girder(sheet, state.balance(), true);
        StructureFigures.towers(sheet, state.towers());
        sheet.largest(
                "Largest moment on a tower's base", MOMENT, state.towers(), SolvedTower::baseMoment, SolvedTower::name);
        StructureFigures.stillness(sheet, result.zeroDisplacement());
        return sheet.list();
    }

    public static List<KeyFigure> of(TensionSurvey survey) {
        List<MeasuredTension> cables = survey.cables();
        return new KeyFigure.Sheet()
                .greatest("Largest tension", FORCE, cables, MeasuredTension::tension, MeasuredTension::name)
                .least("Least tension", FORCE, cables, MeasuredTension::tension, MeasuredTension::name)
                .list();
    }

    private static KeyFigure.Sheet sheet(List<SolvedStay> stays) {
        return new KeyFigure.Sheet()
                .greatest("Largest tension at a tower", FORCE, stays, SolvedStay::towerTension, SolvedStay::name)
                .least("Least tension at a tower", FORCE, stays, SolvedStay::towerTension, SolvedStay::name)
                .greatest(
                        "Largest stay stress",
                        STRESS,
                        stays,
                        stay -> stay.maxStress().orElse(Double.NaN),
                        SolvedStay::name)
                .greatest("Longest stay, as it hangs", LENGTH, stays, SolvedStay::stressedLength, SolvedStay::name)
                .greatest("Largest sag of a stay", LENGTH, stays, SolvedStay::sag, SolvedStay::name);
    }
}
