package dev.bridgecable.traffic;

/** The units of force and length in which a model is given. Code traffic is converted into them. */
public enum ModelUnits {
    /** kN and m, with moduli in kN/m². */
    KILONEWTON_METRE(1, 1),
    /** N and m, with moduli in Pa. */
    NEWTON_METRE(1000, 1),
    /** N and mm, with moduli in MPa. */
    NEWTON_MILLIMETRE(1000, 1000),
    /** kip and ft, with moduli in kip/ft². */
    KIP_FOOT(1 / 4.4482216152605, 1 / 0.3048),
    /** kip and in, with moduli in ksi. */
    KIP_INCH(1 / 4.4482216152605, 1 / 0.0254);

    private final double kilonewton;
    private final double metre;

    ModelUnits(double kilonewton, double metre) {
        this.kilonewton = kilonewton;
        this.metre = metre;
    }

    /** Returns one kN in this unit of force. */
    public double kilonewton() {
        return kilonewton;
    }

    /** Returns one m in this unit of length. */
    public double metre() {
        return metre;
    }
}
