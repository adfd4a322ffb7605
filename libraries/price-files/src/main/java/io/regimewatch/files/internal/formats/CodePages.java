package io.regimewatch.files.internal.formats;

import io.regimewatch.files.internal.cells.Field;
import io.regimewatch.files.internal.cells.Vocabulary;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mozilla.universalchardet.UniversalDetector;

/** Infers the code page of a table, which offers far fewer letters than a statistical detector expects. */
final class CodePages {
    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final int SAMPLE = 16_384;
    private static final List<String> TRIED = List.of(
            "windows-1251",
            "windows-31j",
            "GB18030",
            "Big5",
            "x-windows-949",
            "windows-1253",
            "windows-1250",
            "windows-1254",
            "x-windows-874",
            "windows-1257",
            "x-MacRoman");
    /**
     * Characters that are common in the names of funds. The double-byte code pages accept most of each other's bytes, but
     * only the right one makes these of them.
     */
    private static final Map<String, String> COMMON = Map.of(
            "GB18030", "基金股票债券混合指数货币型养老目标稳健成长价值平衡增强收益精选优势中国华夏安易方达南嘉实博时招商工银信沪深证上海年期单位净累计日名称代码类保守进取积极全球亚洲产业回报利富发策略企一二三号组",
            "Big5", "基金股票債券型指數貨幣市場退休目標穩健成長價值平衡收益精選台臺灣元大國泰富邦群統一中信全球亞洲高科技新興單位淨日期名稱代碼類保守積極年累計配息美組合優利",
            "x-windows-949", "주식채권혼합형펀드연금퇴직증자투신탁국내해외성장안정배당가치인덱스코리아글로벌삼미래에셋한화기준일날짜명종목호적극중립단공모지수대소보험저축",
            "windows-31j", "日本国内外株式債券型投資信託年金先進新興世界安定成長積極基準価額ファンドインデックスバランスグローバルリート・");
    /** What Java calls by a name is at times a smaller code page than what Windows writes under it. */
    private static final Map<String, String> WIDER = Map.of(
            "x-IBM949",
            "x-windows-949",
            "EUC-KR",
            "x-windows-949",
            "GB2312",
            "GB18030",
            "GBK",
            "GB18030",
            "Shift_JIS",
            "windows-31j",
            "x-IBM950",
            "x-windows-950",
            "TIS-620",
            "x-windows-874",
            "x-IBM874",
            "x-windows-874");
    /** Polish and Slovak letters read as Western are signs that do not stand before a letter. */
    private static final Pattern CENTRAL_AS_WESTERN =
            Pattern.compile("\\p{L}[³¹¿¾¼]\\p{L}|[£¥¯]\\p{Ll}{2}|\\p{L}\\uFFFD");

    private CodePages() {}

    /** The first lines that are not plain ASCII. */
    static byte[] sample(byte[] bytes) {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        int start = 0;
        boolean plain = true;
        for (int i = 0; i <= bytes.length && sample.size() < SAMPLE; i++) {
            if (i == bytes.length || bytes[i] == '\n' || bytes[i] == '\r') {
                if (!plain) {
                    sample.write(bytes, start, Math.min(i - start, SAMPLE));
                    sample.write('\n');
                }
                start = i + 1;
                plain = true;
            } else if (bytes[i] < 0) {
                plain = false;
            }
        }
        return sample.toByteArray();
    }

    static byte[] everyByte() {
        byte[] all = new byte[256];
        for (int i = 0; i < all.length; i++) {
            all[i] = (byte) i;
        }
        return all;
    }

    static Charset infer(byte[] sample) {
        if (showsKnownHeading(sample, WESTERN)) {
            return WESTERN;
        }
        Optional<Charset> eastern = byCommonCharacters(sample);
        if (eastern.isPresent()) {
            return eastern.get();
        }
        for (String name : TRIED) {
            if (Charset.isSupported(name) && showsKnownHeading(sample, Charset.forName(name))) {
                return Charset.forName(name);
            }
        }
        if (isAnotherScript(sample)) {
            UniversalDetector detector = new UniversalDetector();
            detector.handleData(sample);
            detector.dataEnd();
            String name = detector.getDetectedCharset();
            if (name != null && Charset.isSupported(name)) {
                return wider(Charset.forName(name));
            }
        }
        return CENTRAL_AS_WESTERN.matcher(new String(sample, WESTERN)).find()
                ? Charset.forName("windows-1250")
                : WESTERN;
    }

    static Charset wider(Charset charset) {
        String name = WIDER.get(charset.name());
        return name != null && Charset.isSupported(name) ? Charset.forName(name) : charset;
    }

    static Optional<Charset> byCommonCharacters(byte[] sample) {
        return COMMON.keySet().stream()
                .sorted()
                .filter(name -> Charset.isSupported(name) && commonShare(sample, name) > 0.4)
                .max(Comparator.comparingDouble(name -> commonShare(sample, name)))
                .map(Charset::forName);
    }

    private static double commonShare(byte[] sample, String name) {
        int[] all = new String(sample, Charset.forName(name))
                .chars()
                .filter(c -> c > '~')
                .distinct()
                .toArray();
        long common = Arrays.stream(all)
                .filter(c -> COMMON.getOrDefault(name, "").indexOf(c) >= 0)
                .count();
        return common < 2 ? 0 : (double) common / all.length;
    }

    private static boolean showsKnownHeading(byte[] sample, Charset charset) {
        return Decoder.firstMisfit(sample, charset) < 0
                && Pattern.compile("[,;\t|\"\n]")
                        .splitAsStream(new String(sample, charset))
                        .filter(cell -> cell.chars().anyMatch(c -> c > '~' && Character.isLetter(c)))
                        .anyMatch(cell ->
                                Vocabulary.isDate(cell) || Field.of(cell).isKnown());
    }

    /** Latin scripts have an accented letter here and there; others have whole words outside ASCII. */
    private static boolean isAnotherScript(byte[] sample) {
        int high = 0;
        int following = 0;
        for (int i = 0; i < sample.length; i++) {
            high += sample[i] < 0 ? 1 : 0;
            following += i > 0 && sample[i] < 0 && sample[i - 1] < 0 ? 1 : 0;
        }
        return following >= 3 && following * 5 >= high * 2;
    }
}
