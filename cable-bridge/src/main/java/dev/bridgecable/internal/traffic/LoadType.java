package dev.bridgecable.internal.traffic;

/** The kinds of load, each with its word in files and messages. */
public enum LoadType {
    LANE("lane"),
    TRAIN("train"),
    CROWD("crowd"),
    HIGHWAY_I("highway-I"),
    HIGHWAY_II("highway-II"),
    QI_20("qi-20"),
    QI_CHAO_20("qi-chao-20"),
    GUA_120("gua-120"),
    LM1("lm1"),
    HL_93("hl-93");

    private final String word;

    LoadType(String word) {
        this.word = word;
    }

    public String word() {
        return word;
    }

    /** Returns whether JTG adds an impact to it. The trailer crawls alone, and a crowd has none. */
    boolean hasJtgImpact() {
        return this == HIGHWAY_I || this == HIGHWAY_II || this == QI_20 || this == QI_CHAO_20;
    }
}
