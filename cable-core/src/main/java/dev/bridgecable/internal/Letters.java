package dev.bridgecable.internal;

/** How much room a text takes. */
public final class Letters {
    private Letters() {}

    /** Chinese, Japanese and Korean characters take two cells. */
    public static int width(String text) {
        int width = text.length();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60)) {
                width++;
            }
        }
        return width;
    }
}
