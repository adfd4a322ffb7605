package io.regimewatch.files.internal.cells;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What a heading says that its column holds.
 *
 * @param rank its place among all known headings; of several prices the lowest is read
 */
public record Field(Kind kind, int rank) {
    public static final Field UNKNOWN = new Field(Kind.UNKNOWN, Integer.MAX_VALUE);

    private static final int LONGEST_IN_WORDS = 4;
    /** Words for the value of one unit that some use for that of the whole fund. */
    private static final String OF_FUND_OR_UNIT = """
            nav, net asset value, fund net asset val, nettoinventarwert, inventarwert, intrinsieke waarde, indre værdi,
            puhasväärtus, nab""";

    private static final Set<String> WHOLE_FUND = Set.copyOf(Vocabulary.words(OF_FUND_OR_UNIT));
    private static final Set<String> DAYS_RANGE = Set.of("high", "low", "max", "min");
    private static final Set<String> USUAL_NAMES = Set.copyOf(Vocabulary.words("""
            value, index, level, total return, high, mid, low, max, min, income, dividend, dividends, shares, wert, valeur, valor,
            valore, waarde, värde, arvo"""));
    private static final Map<String, Field> KNOWN = known();

    /** Funds are called Value, High or Dividend, so some words mean a field only in the company of others. */
    public enum Kind {
        /** A price with its payouts reinvested. */
        TOTAL_RETURN,
        PRICE,
        PERHAPS_PRICE,
        PERHAPS_OTHER,
        OTHER,
        UNKNOWN
    }

    /** A heading such as {@code SPY.Close}, taken apart. */
    public record Compound(String name, Field field) {}

    private static Map<String, Field> known() {
        Map<String, Field> known = new HashMap<>();
        add(known, Kind.TOTAL_RETURN, """
                adj nav, adjusted nav, nav adj, nav adjusted, nav reinvested, reinvested nav, total return nav, nav total return,
                total return price, total return unit price, adjusted unit price, 分配金再投資基準価額, 复权净值, 复权单位净值, 수정기준가,
                adj close, adjusted close, adjusted, close adj, close adjusted, adj close price, adjusted close price,
                adjusted closing price, adjusted price, adj price, cierre ajustado, fechamento ajustado,
                clôture ajustée, chiusura aggiustata, bereinigter schlusskurs, adj schluss, 調整後終値, 终值调整, 수정종가,
                tot return index gross dvds, tot return index net dvds, total return index, total returns index""");
        add(known, Kind.PRICE, """
                nav per share, nav per unit, nav share, nav unit, nav price, net asset value per share, net asset value per unit,
                unit price, unit value, unit nav, price per unit, value per unit, fund price, anteilspreis, anteilswert, anteilwert,
                fondspreis, rücknahmepreis, valeur liquidative, vl, valeur de la part, valeur de part, valor liquidativo, valor cuota,
                valor de la cuota, valor de cuota, valor cuotaparte, valor de la unidad, valor unidad, valor da cota, valor da unidade,
                vl quota, cota, valore quota, valore della quota, valore unitario, nav kurs, andelskurs, andelsvärde, andelsverdi,
                osuuden arvo, gengi, wartość jednostki, wartość jednostki rozrachunkowej, wartość jednostki uczestnictwa, wycena,
                vieneto vertė, apskaitos vieneto vertė, daļas vērtība, osaku puhasväärtus, hodnota jednotky, hodnota podílu,
                hodnota dôchodkovej jednotky, vrijednost udjela, vrijednost obračunske jedinice, vuan, valoarea unitară,
                egy jegyre jutó nettó eszközérték, birim fiyat, birim pay değeri, стоимость пая, стойност на един дял, τιμή μεριδίου,
                nab unit, nab per unit, 基準価額, 基準価格, 单位净值, 份额净值, 單位淨值, 淨值, 净值, 기준가, 기준가격, มูลค่าหน่วยลงทุน,
                """ + OF_FUND_OR_UNIT + """
                , close, closing price, close price, closing, close last, closing value, official close, px last, last price, last,
                schlusskurs, schluss, zuletzt, letzter, clôture, cours de clôture, dernier, cierre, precio de cierre, último,
                chiusura, fechamento, slotkoers, slot, laatste, stängningskurs, slutkurs, senaste, sluttkurs, lukkekurs, siste,
                päätöskurssi, viimeisin, zamknięcie, ostatnio, kurs zamknięcia, záróár, kapanış, şimdi, son, terakhir, закрытие,
                цена закрытия, τελευταία, 終値, 收盘, 收盘价, 收盤價, 收市, 종가, ราคาปิด,
                share price, price, prc, kurs, preis, cours, prix, precio, prezzo, preço, cotação, cotización, koers, prijs, pris, hinta,
                cena, kurz, árfolyam, fiyat, kaina, цена, курс, 価格, 价格, 價格, 가격, obs value, index level, index value,
                settlement price, settle, market price, mkt price, börsenkurs, marktpreis, cours de bourse, precio de mercado,
                prezzo di mercato, beurskoers, börskurs, 市場価格, 取引所価格, 市价, 市價, 시장가격""");
        add(known, Kind.PERHAPS_PRICE, """
                total return, value, values, level, index, mid, mid price, px mid, rate, quote, wert, valeur, valor, valore, waarde,
                värde, arvo, vertė, vērtība, dato, значение, bid, bid price, px bid, redemption price, exit price, sell price, sell,
                withdrawal price, repurchase price, säljkurs, inlösenkurs, salgskurs, innløsningskurs, indløsningskurs, myyntihinta,
                lunastushinta, geldkurs, verkaufspreis, verkoopkoers, prix de rachat, precio de reembolso, precio de venta,
                prezzo di rimborso, preço de resgate, cena odkupienia, išpirkimo kaina, satış fiyatı, 解約価額, 赎回价, 贖回價, ราคารับซื้อคืน""");
        add(known, Kind.PERHAPS_OTHER, """
                open, high, low, ask, offer, dividend, dividends, yield, return, returns, income, distribution, capital gains,
                apertura, máximo, mínimo, eröffnung, erster, hoch, tief, ouverture, haut, bas, massimo, minimo, abertura, máxima, mínima,
                hoog, laag, otwarcie, max, min, 始値, 高値, 安値, 开盘, 最高, 最低, 시가, 고가, 저가""");
        add(known, Kind.OTHER, """
                open price, high price, low price, opening price, px open, px high, px low, adj open, adj high, adj low, prev close,
                previous close, ask price, px ask, offer price, entry price, buy price, buy, application price, purchase price, sale price, köpkurs,
                teckningskurs, kjøpskurs, tegningskurs, købskurs, emissionskurs, ostohinta, merkintähinta, briefkurs, kaufpreis,
                aankoopkoers, prix de souscription, precio de suscripción, precio de compra, prezzo di sottoscrizione, cena nabycia,
                alış fiyatı, 申购价, 申購價, ราคาขาย, ausgabepreis, eröffnungskurs, tageshoch, tagestief,
                plus haut, plus bas, najwyższy, najniższy, vwap, open int, open interest,
                volume, vol, adj volume, px volume, volumen, volumi, wolumen, omsättning, umsatz, stücke, turnover, trades, объём, 出来高,
                成交量, 거래량, change, chg, pct change, change percent, percent change, nav change, daily change, daily return, log return,
                var, variation, variación, variazione, veränderung, zmiana, 前日比, 涨跌幅, 分配金,
                stock splits, splits, split coefficient, split ratio, split factor, dividend amount, div cash, ex dividend, ex dividends,
                aum, net assets, total net assets, fund size, market cap, shares outstanding, shares, units, quantity, amount, weight,
                fondsvolumen, fondsvermögen, valor patrimonio, patrimonio, 純資産総額,
                id, no, nr, row, row number, unnamed 0, year, month, day, week, weekday, quarter, time, timestamp,
                timezone, tz, currency, währung, devise, moneda, valuta, status, obs status, flag, flags, source, comment, comments, note, notes, unit, decimals, unit mult""");
        return Map.copyOf(known);
    }

    private static void add(Map<String, Field> known, Kind kind, String headings) {
        Vocabulary.words(headings).forEach(word -> known.putIfAbsent(word, new Field(kind, known.size())));
    }

    /** Reads past units, currencies and numbering: {@code NAV (EUR)}, {@code Kurs in CHF}, {@code 4. close}. */
    public static Field of(String heading) {
        String word = Vocabulary.bare(heading);
        Field field = word.isEmpty() ? null : KNOWN.getOrDefault(Text.word(heading), KNOWN.get(word));
        if (field != null || word.isEmpty()) {
            return field == null ? UNKNOWN : field;
        }
        List<String> tokens = new ArrayList<>(Vocabulary.tokens(heading.replaceFirst("^\\d\\w?\\. ", "")));
        if (tokens.size() > 1 && NumberText.isCurrency(tokens.get(tokens.size() - 1))) {
            tokens.remove(tokens.size() - 1);
            tokens.removeAll(List.of("in", "en"));
        }
        return exactly(tokens);
    }

    private static Field exactly(List<String> tokens) {
        return KNOWN.getOrDefault(Text.word(String.join("", tokens)), UNKNOWN);
    }

    /** The heading as a name with a field after or before it, if it can be read so. */
    public static Optional<Compound> compound(String heading) {
        List<String> tokens = Vocabulary.tokens(heading);
        for (int length = Math.min(LONGEST_IN_WORDS, tokens.size() - 1); length > 0; length--) {
            int start = heading.length();
            int end = 0;
            for (int i = 0; i < length; i++) {
                start = heading.lastIndexOf(tokens.get(tokens.size() - 1 - i), start - 1);
                end = heading.indexOf(tokens.get(i), end) + tokens.get(i).length();
            }
            Field last = exactly(tokens.subList(tokens.size() - length, tokens.size()));
            Field first = exactly(tokens.subList(0, length));
            if (last.isKnown() || first.isKnown()) {
                String name = last.isKnown() ? heading.substring(0, start) : heading.substring(end);
                return Optional.of(new Compound(
                        name.replaceAll("^[\\s._:,('-]+|[\\s._:,)('-]+$", ""), last.isKnown() ? last : first));
            }
        }
        return Optional.empty();
    }

    public boolean isKnown() {
        return kind != Kind.UNKNOWN;
    }

    public boolean isPrice() {
        return isSurePrice() || kind == Kind.PERHAPS_PRICE;
    }

    public boolean isSurePrice() {
        return kind == Kind.TOTAL_RETURN || kind == Kind.PRICE;
    }

    /** Whether a heading such as "Net asset value" may be of the whole fund as well as of one unit. */
    public static boolean mayBeWholeFund(String heading) {
        return WHOLE_FUND.contains(Vocabulary.bare(heading)) || Subject.of(heading) == Subject.SIZE;
    }

    /** Whether a field's word is also a common name for a fund. */
    public static boolean isUsualName(String heading) {
        return USUAL_NAMES.contains(Vocabulary.bare(heading));
    }

    public static boolean isDaysRange(String heading) {
        return DAYS_RANGE.contains(Vocabulary.bare(heading));
    }
}
