package io.regimewatch.files.internal.cells;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * What some part of a heading speaks of. A fund may be called "Dividend Growth" or "Total Return Bond", so this is a
 * hint that the column's numbers or its neighbours have to bear out. The first subject that fits holds.
 */
public enum Subject {
    /** Something that a fund is compared with. */
    BENCHMARK("""
            benchmark, bench, bmk, bm, comparator, reference index, category average, peer group, vergleichsindex, referenzindex,
            indice de référence, indicateur de référence, índice de referencia, índice de referência, indice di riferimento,
            referentie index, jämförelseindex, jämförindex, referanseindeks, sammenligningsindeks, vertailuindeksi, lyginamasis,
            lyginamojo, võrdlusindeks, salīdzinošais, indeks odniesienia, wzorzec, referenční, referenciaindex, karşılaştırma,
            бенчмарк, ベンチマーク, 参考指数, 业绩比较基准, 比较基准, 基准指数, 基準指數, 벤치마크, 비교지수"""),
    /** A price that says that it leaves payouts out, or at which they buy units. */
    PLAIN_PRICE("""
            not reinvested, non reinvested, without reinvest, no reinvest, non réinvesti, ohne wiederanlage, reinvestment price,
            reinvest price, reinvestment nav, reinvest nav, dividend price, distribution price, dividend nav, distribution nav,
            excluding, 不复权, 未复权"""),
    TOTAL_RETURN("""
            reinvest, total return, tr, tri, dividend adjusted, distribution adjusted, adjusted for, including dividend,
            including distribution, incl dividend, incl distribution, wiederanlage, wiederangelegt, ausschüttungsbereinigt,
            performanceindex, gesamtrendite, bvi, dividendes inclus, rendement total, reinvertid, rentabilidad total,
            retorno total, ajustad, rettificat, herbeleg, återinvest, utdelningsjusterad, totalavkastning, geninvest,
            udbyttekorrigeret, totalafkast, utbyttejustert, kokonaistuotto, reinwest, реинвест, 再投資, 再投资, 复权, 還原, 含息,
            수정기준, 재투자"""),
    /** China's unit value with all payouts so far added to it, which is not the same as reinvested. */
    PRICE_PLUS_PAYOUTS("累计净值, 累计单位净值, 累計淨值, 累计份额净值, 份额累计净值, accumulated nav, cumulative nav, accum nav, acc nav"),
    PAYOUT("""
            dividend, distribution, payout, capital gain, div, divs, dvd, dist, distr, cpu, coupon, idcw, ausschüttung,
            ausschuettung, distribución, distribuição, distribuzione, cedola, provent, reparto, rendimento distribu, uitkering,
            utdelning, utbytte, udbytte, udlodning, osinko, tuotonjako, tuotto osuus, išmok, väljamakse, izmaksa, dywidend,
            wypłata, výplata, osztalék, hozamfizetés, temettü, dividen, дивиденд, выплат, μέρισμα, 分配金, 配当, 分红, 派息, 配息,
            股利, 분배금, 배당, ปันผล"""),
    RISK_FREE("""
            rf, rfr, risk free, riskless, t bill, tbill, treasury bill, risikofrei, risikolos, sans risque, libre de riesgo,
            livre de risco, riskfri, risicovrij, 無リスク, 安全資産, 无风险, 무위험"""),
    /** A whole fund's value or its number of units. */
    SIZE("""
            net asset, total asset, fund asset, assets, fund size, fund value, total nav, aum, fum, tna, under management,
            market cap, units, shares, outstanding, in issue, on issue, members, participants, investors, vermögen, volumen,
            umlauf, anteile, actif net, encours, nombre de parts, patrimoni, patrim, participaciones, partícipes, cuotas,
            cotistas, numero quote, vermogen, participaties, förmögenhet, andelar, formue, andeler, rahaston koko, pääoma,
            aktyvų, vienetų skaičius, dalyvių, aktīv, daļu skaits, maht, osakute, aktywa, aktywów, liczba jednostek, majetek,
            eszközérték, activ net, toplam değer, pay sayısı, сча, чистых активов, 純資産, 口数, 资产净值, 規模, 规模, 总份额, 순자산, 설정액,
            좌수, ทรัพย์สินสุทธิ"""),
    NONE("");

    private static final int SHORTEST_PART = 5;
    private static final List<String> NO_AMOUNTS = Vocabulary.words("""
            yield, rendite, rendement, ratio, percent, pct, factor, accru, cumul, ytd, ttm, trailing, frequency, tax, franking,
            imputation, 利回り, 累計, 累计, 率, 율""");
    private static final List<String> LARGE_UNITS = Vocabulary.words("""
            million, billion, thousand, milion, millones, milhões, miljoen, miljon, mn, mln, mio, mill, bn, mrd, mdkr, mkr, msek,
            meur, teur, tsd, tys, crore, lakh, млн, тыс, 百万, 百萬, 億, 亿, 万元, 千円, 千元, 백만, 억원""");
    private static final Pattern SHORT_LARGE_UNIT = Pattern.compile("[(\\[\\p{Sc} ]'?(m|000s?)[)\\]]|\\p{Sc}m$");
    private static final List<String> CENTS =
            Vocabulary.words("cent, cents, cpu, cps, c, pence, p, ppu, gbx, øre, öre");

    // The list cannot be changed.
    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> parts;

    Subject(String parts) {
        this.parts = parts.isEmpty() ? List.of() : Vocabulary.words(parts);
    }

    public static Subject of(String heading) {
        if (Vocabulary.bare(heading).equals("income")) {
            return PAYOUT;
        }
        Predicate<String> has = partsOf(heading);
        return Arrays.stream(values())
                .filter(subject -> subject.parts.stream().anyMatch(has))
                .findFirst()
                .orElse(NONE);
    }

    /** Whether a heading about payouts is of a yield, a sum or a tax, and so not of what a unit was paid that day. */
    public static boolean isNoAmount(String heading) {
        return heading.contains("%") || NO_AMOUNTS.stream().anyMatch(partsOf(heading));
    }

    /** Whether a heading counts in thousands or millions, as no price does. */
    public static boolean isInLargeUnits(String heading) {
        return LARGE_UNITS.stream().anyMatch(partsOf(heading))
                || SHORT_LARGE_UNIT.matcher(heading).find();
    }

    public static boolean isInCents(String heading) {
        return Vocabulary.tokens(heading).stream().map(Text::word).anyMatch(CENTS::contains);
    }

    /** A short part must be a whole word, except in scripts that put no spaces between words. */
    private static Predicate<String> partsOf(String heading) {
        List<String> words = Vocabulary.tokens(heading).stream().map(Text::word).toList();
        String joined = String.join("", words);
        return part -> (part.length() >= SHORTEST_PART || part.charAt(0) >= 'ก')
                ? joined.contains(part)
                : words.contains(part);
    }
}
