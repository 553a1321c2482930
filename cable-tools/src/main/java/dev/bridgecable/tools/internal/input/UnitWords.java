package dev.bridgecable.tools.internal.input;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Units that are spelled out. A "ton" is not among them: it has three sizes. */
final class UnitWords {
    private static final Map<String, String> SYMBOLS = symbols("""
            m: metre meter 延米
            km: kilometre kilometer 千米 公里
            cm: centimetre centimeter
            mm: millimetre millimeter
            ft: foot feet 英尺
            in: inch inches 英寸
            in2: 平方英寸
            ft2: 平方英尺
            N: newton 牛顿
            decanewton: dan dekanewton
            kN: kilonewton 千牛顿
            MN: meganewton 兆牛
            t: tonne tonf 公吨 吨力
            kg: kilogram kilogramme
            lb: pound 磅
            kip: 千磅
            kPa: kilopascal 千帕
            MPa: megapascal
            GPa: gigapascal 吉帕
            deg: degree
            rad: radian 弧度
            degC: celsius 摄氏度
            Hz: hertz
            """);

    private static final Pattern WORD = Pattern.compile("(\\p{L}++)(?:\\.(?![\\p{L}\\d]))?");
    private static final Pattern PER = Pattern.compile("(?i) per |每");
    private static final Pattern SQUARE = Pattern.compile("(?i)\\b(?:sq\\.? ?|square )(?=[a-z])([a-z]++)");

    private UnitWords() {}

    /** Returns {@code pounds per sq. in.} as {@code lb/in2}. */
    static String abbreviated(String unit) {
        String squared = SQUARE.matcher(
                        PER.matcher(unit.replaceAll("\\.(?=$|/)", "")).replaceAll("/"))
                .replaceAll("$1^2");
        return WORD.matcher(squared)
                .replaceAll(word -> SYMBOLS.getOrDefault(word.group(1).toLowerCase(Locale.ROOT), word.group(1)));
    }

    private static Map<String, String> symbols(String table) {
        Map<String, String> symbols = new HashMap<>();
        table.lines().map(line -> line.split(":? ", -1)).forEach(words -> {
            for (int i = 1; i < words.length; i++) {
                symbols.put(words[i], words[0]);
                symbols.put(words[i] + "s", words[0]);
            }
        });
        return symbols;
    }
}
