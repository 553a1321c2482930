package dev.bridgecable.selfanchored.deflection;

import dev.bridgecable.traffic.ModelUnits;

/** The units of force and length in which a model is given. Code traffic is converted into them. */
public enum UnitSystem {
    /** kN and m, with moduli in kN/m². */
    KILONEWTON_METRE,
    /** N and m, with moduli in Pa. */
    NEWTON_METRE,
    /** N and mm, with moduli in MPa. */
    NEWTON_MILLIMETRE,
    /** kip and ft, with moduli in kip/ft². */
    KIP_FOOT,
    /** kip and in, with moduli in ksi. */
    KIP_INCH;

    ModelUnits general() {
        return ModelUnits.valueOf(name());
    }
}
