package io.regimewatch.schemas;

/** Record keys of two parts, such as {@code tsp/2020-02-25}. A market's name holds no slash, so they split one way. */
public final class Keys {
    private Keys() {}

    /** The key of a market's day or fund. */
    public static String of(String market, Object dateOrFund) {
        return market + '/' + dateOrFund;
    }

    /** Whether a text may be a market's name. */
    public static boolean isMarket(String text) {
        try {
            Require.market(text);
            return true;
        } catch (InvalidEventException e) {
            return false;
        }
    }

    /** The market of a key of one or two parts. */
    public static String market(String key) {
        int slash = key.indexOf('/');
        return slash < 0 ? key : key.substring(0, slash);
    }

    /** The date or fund of a key of two parts. */
    public static String detail(String key) {
        return key.substring(key.indexOf('/') + 1);
    }
}
