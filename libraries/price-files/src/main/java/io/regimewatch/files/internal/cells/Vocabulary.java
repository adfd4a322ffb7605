package io.regimewatch.files.internal.cells;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The headings and labels that tables use, in the languages of the larger pension markets. */
public final class Vocabulary {
    private static final Pattern BRACKETS = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

    private static final Pattern CODE = Pattern.compile(
            "(code|kod|kodas|kods|kood|kodu|koodi|codigo|codice|isin|nummer|number|nr|\\bid|\\brun|apir|ticker|symbol|код)\\b|代码|代碼");

    /** Words that make a heading one of dates wherever they stand in it. */
    private static final Set<String> DATE_WORDS = Set.copyOf(words("""
            date, dates, datum, fecha, dato, päivämäärä, päivä, pvm, tarih, tanggal, kuupäev, datums, дата, ημερομηνία,
            datetime, timestamp, stichtag, kursdatum, handelstag, bewertungstag, koersdatum, tradedate, navdate,
            日付, 年月日, 基準日, 日期, 净值日期, 交易日期, 淨值日期, 資料日期, 날짜, 일자, 기준일, 기준일자, วันที่, dátum, dagsetning, תאריך, التاريخ"""));

    private static final Set<String> DATE_HEADINGS = Set.copyOf(words("""
            data, day, dag, dia, tag, jour, den, giorno, time, zeit, time period, period, periode, periodo, as of, as at, dt, d, t, ds,
            trading day, data wyceny, data notowania, data cota, data valore, dt comptc, caldt, datadate"""));
    private static final Set<String> OTHER_DATES = Set.copyOf(words("""
            ex, record, pay, payable, payment, settle, settlement, inception, launch, maturity, expiry, update, updated,
            modified, created, published, publication, release, download, export, previous, prev, dividend, start, end, realtime"""));
    private static final Set<String> STARTS = Set.copyOf(words("""
            from, start, begin, beginning, von, beginn, desde, inicio, début, dal, inizio, van, vanaf, från, fra, alkaen, nuo, od,
            開始日, 开始日期, 起始日期, 시작일"""));
    /** The best first. */
    private static final List<String> INSTRUMENTS = words("""
            instrument, instrument name, ticker, symbol, fund, fund name, security, security name, name, scheme name, series name,
            series, fonds, fondsname, fondo, fundo, fond, fundusz, bezeichnung, wertpapier, nom, libellé, nombre, nome, naam, namn,
            navn, fondnamn, fondsnavn, fondsnaam, fondo pavadinimas, nombre fondo, nome fundo, nom du fonds, rahasto,
            nazwa funduszu, fon adı, 基金名稱, 基金简称, 펀드명, 종목명, ชื่อกองทุน, nazwa, название, тикер, 銘柄, 銘柄名, ファンド名, 名称, 基金名称, title, titulo, asset, product, portfolio, share class,
            stock, index name, variable, ric, secid, isin, cusip, sedol, wkn, valor nr, fund code, fund id, scheme code, ts code,
            code, series id, series code, instrument id, security id, permno, isin code, fund number, fund no, fondnr, fondnummer,
            基金代码, 基金代碼, 펀드코드, 종목코드, ファンドコード, cnpj fundo, コード, 代码, key, id""");

    private static final Set<String> SUMMARIES = Set.copyOf(words("""
            total, totals, subtotal, grand, sum, average, avg, mean, median, min, max, minimum, maximum, highest, lowest, count, rows,
            records, std, stdev, summe, gesamt, mittelwert, durchschnitt, somme, moyenne, totale, media, promedio, suma, totaal,
            summa, razem, celkem, итого, всего, 合計, 合计"""));
    private static final Set<String> REMARKS = Set.copyOf(words("""
            source, sources, note, notes, unit, units, currency, frequency, multiplier, unit multiplier, decimals, type, period,
            comment, comments, status, exported, generated, quelle, fuente, fonte, einheit, währung, devise, moneda"""));
    private static final Set<String> CURRENCIES = Set.copyOf(words("""
            currency, ccy, curr, crncy, währung, waehrung, fondswährung, devise, moneda, divisa, moeda, valuta, valūta, valiuta,
            valuuta, valuutta, waluta, měna, mena, pénznem, devizanem, monedă, валюта, νόμισμα, 通貨, 货币, 币种, 幣別, 통화"""));
    private static final List<Set<String>> DATE_PARTS = List.of(
            Set.copyOf(words("year, yr, yyyy, jahr, année, año, anno, ano, jaar, rok, год, 年")),
            Set.copyOf(words("month, mon, mm, monat, mois, mes, mese, maand, месяц, 月")),
            Set.copyOf(words("day, dd, tag, jour, dia, giorno, dag, день, 日")));

    private Vocabulary() {}

    /** The words of a list with commas, as {@link Text#word} gives them. */
    static List<String> words(String list) {
        return Arrays.stream(list.split(",", -1)).map(Text::word).toList();
    }

    /** The words of a heading, also where it is written as {@code navDate} or {@code NAV_DATE}. */
    public static List<String> tokens(String heading) {
        return heading.length() > FileLimits.NAME_LENGTH
                ? List.of()
                : BETWEEN_WORDS
                        .splitAsStream(heading)
                        .filter(token -> !token.isEmpty())
                        .toList();
    }

    /** A heading as a word, without what it says in brackets, such as its unit. */
    public static String bare(String heading) {
        if (heading.length() > FileLimits.NAME_LENGTH) {
            return "";
        }
        String word = Text.word(BRACKETS.matcher(Text.plain(heading)).replaceAll(" "));
        return word.isEmpty() ? Text.word(heading) : word;
    }

    public static boolean isDate(String heading) {
        String word = bare(heading);
        if (DATE_WORDS.contains(word) || DATE_HEADINGS.contains(word)) {
            return true;
        }
        List<String> tokens = tokens(heading);
        return tokens.size() <= 5 && tokens.stream().map(Text::word).anyMatch(DATE_WORDS::contains);
    }

    /** Whether a heading is of dates that do not date the row, such as an ex-dividend date. */
    public static boolean isOtherDate(String heading) {
        return tokens(heading).stream().map(Text::word).anyMatch(OTHER_DATES::contains);
    }

    /** Whether a heading is of instruments' names and could not be of fields' names, as "variable" could. */
    public static boolean namesOnlyInstruments(String heading) {
        return instrumentRank(heading) >= 0
                && !Set.of("variable", "series", "key").contains(bare(heading));
    }

    /** Whether a heading is of a code or number that stays when a fund's name changes. */
    public static boolean isCodeHeading(String heading) {
        return instrumentRank(heading) >= instrumentRank("ric")
                || CODE.matcher(tokens(heading).stream().map(Text::word).collect(Collectors.joining(" ")))
                        .find();
    }

    /** Whether a heading starts or ends with the words of a name, and has more. */
    public static boolean isHeadingOf(String heading, String name) {
        List<String> words = tokens(heading);
        List<String> own = tokens(name);
        return !own.isEmpty()
                && words.size() > own.size()
                && (words.subList(0, own.size()).equals(own)
                        || words.subList(words.size() - own.size(), words.size())
                                .equals(own));
    }

    /** Whether a heading is of the first days of periods. */
    public static boolean isStart(String heading) {
        List<String> tokens = tokens(heading);
        return tokens.size() <= 3 && tokens.stream().map(Text::word).anyMatch(STARTS::contains);
    }

    public static boolean isExDate(String heading) {
        return tokens(heading).stream()
                .map(Text::word)
                .anyMatch(word -> word.equals("ex") || word.equals("exdate") || word.equals("xd"));
    }

    public static boolean isCurrencyHeading(String heading) {
        return tokens(heading).stream().map(Text::word).anyMatch(CURRENCIES::contains);
    }

    /** How surely a heading is of instruments' names: 0 at best, and -1 if not at all. */
    public static int instrumentRank(String heading) {
        return INSTRUMENTS.indexOf(bare(heading));
    }

    /** Whether a label starts with a word such as "Total". */
    public static boolean isSummary(String label) {
        List<String> tokens = tokens(label);
        return !tokens.isEmpty() && SUMMARIES.contains(Text.word(tokens.get(0)));
    }

    /** Whether a label says "Total" or the like and no more, unlike a fund called "Total Return". */
    public static boolean isOnlySummary(String label) {
        return isSummary(label)
                && tokens(label).stream()
                        .map(Text::word)
                        .allMatch(word -> SUMMARIES.contains(word) || word.equals("portfolio"));
    }

    /** Whether a label is of something said about the data, such as its source or unit. */
    public static boolean isRemark(String label) {
        int colon = label.indexOf(':');
        return REMARKS.contains(bare(colon < 0 ? label : label.substring(0, colon)));
    }

    public static boolean isComment(Row row) {
        return row.text(0).startsWith("//")
                || (row.text(0).startsWith("#") && !row.text(0).matches("#+|#[A-Z/0]+[!?]?"));
    }

    /** Whether a cell under or over a heading only gives its unit. */
    public static boolean isUnit(String cell) {
        return cell.equals("%")
                || BRACKETS.matcher(Text.plain(cell)).matches()
                || NumberText.isCurrency(cell)
                || isRemark(cell)
                || cell.matches("(?i)in \\S+|[ymd./-]{8,10}");
    }

    /** 0, 1 or 2 if a heading is of years, months or days, and otherwise -1. */
    public static int datePart(String heading) {
        String word = bare(heading);
        return IntStream.range(0, DATE_PARTS.size())
                .filter(part -> DATE_PARTS.get(part).contains(word))
                .findFirst()
                .orElse(-1);
    }
}
