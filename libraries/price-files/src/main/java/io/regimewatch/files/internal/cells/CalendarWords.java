package io.regimewatch.files.internal.cells;

import io.regimewatch.files.Era;
import java.text.DateFormatSymbols;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names of months and weekdays. English is at hand; other languages are loaded when a file needs them. */
final class CalendarWords {
    /** A word that may stand in a date and says nothing about it, such as a weekday. */
    static final int FILLER = 0;

    static final int UNKNOWN = -1;

    private static final Pattern THAI_POINT = Pattern.compile("(?<=\\p{IsThai})\\.");
    private static final Map<String, Integer> ENGLISH = english();

    private CalendarWords() {}

    /** A word's month from 1, or {@link #FILLER} or {@link #UNKNOWN}. */
    static int meaning(String text) {
        if (isThai(text.charAt(0)) && Others.THAI_MONTHS.containsKey(text)) {
            return Others.THAI_MONTHS.get(text);
        }
        String word = Text.word(text);
        Integer meaning = ENGLISH.get(word);
        return meaning != null ? meaning : Others.WORDS.getOrDefault(word, UNKNOWN);
    }

    /** Thai shortens months and its era with points inside the word: ก.พ. and พ.ศ. */
    static String withoutThaiPoints(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (isThai(text.charAt(i))) {
                return THAI_POINT.matcher(text).replaceAll("");
            }
        }
        return text;
    }

    private static boolean isThai(char c) {
        return c >= 'ก' && c <= '๛';
    }

    /** The era that a word in a date speaks for. */
    static Optional<Era> era(String word) {
        return isThai(word.charAt(0))
                ? Optional.of(Era.BUDDHIST)
                : word.endsWith("民國") || word.endsWith("民国") ? Optional.of(Era.TAIWANESE) : Optional.empty();
    }

    private static Map<String, Integer> english() {
        Map<String, Integer> words = new HashMap<>();
        for (java.time.Month month : java.time.Month.values()) {
            putWithShortForms(words, month.name(), month.getValue());
        }
        for (DayOfWeek day : DayOfWeek.values()) {
            putWithShortForms(words, day.name(), FILLER);
        }
        Stream.of(
                        "st", "nd", "rd", "th", "of", "the", "de", "del", "er", "den", "г", "р", "r", "m", "d", "民國",
                        "民国", "中華民國", "พศ", "年", "月", "日", "년", "월", "일")
                .forEach(word -> words.put(Text.word(word), FILLER));
        return Map.copyOf(words);
    }

    private static void putWithShortForms(Map<String, Integer> words, String name, int meaning) {
        String word = Text.word(name);
        for (int length = Math.min(3, word.length()); length <= word.length(); length++) {
            words.merge(word.substring(0, length), meaning, (one, other) -> one.equals(other) ? one : UNKNOWN);
        }
    }

    private static final class Others {
        /** Croatian is left out: its months bear the names of other months in Polish and Czech. */
        private static final List<String> LANGUAGES = List.of(
                "de", "de-AT", "fr", "es", "it", "pt", "nl", "sv", "da", "nb", "fi", "pl", "cs", "sk", "hu", "ro", "tr",
                "el", "ru", "uk", "bg", "lt", "lv", "et", "id", "ja");

        static final Map<String, Integer> WORDS = load();
        /** Kept with their vowel marks, which alone tell March from other months. */
        static final Map<String, Integer> THAI_MONTHS = thaiMonths();

        private Others() {}

        private static Map<String, Integer> thaiMonths() {
            DateFormatSymbols thai = DateFormatSymbols.getInstance(Locale.forLanguageTag("th"));
            Map<String, Integer> months = new HashMap<>();
            for (int month = 1; month <= 12; month++) {
                months.put(thai.getMonths()[month - 1], month);
                months.put(withoutThaiPoints(thai.getShortMonths()[month - 1]), month);
            }
            return Map.copyOf(months);
        }

        private static Map<String, Integer> load() {
            Map<String, Integer> words = new HashMap<>();
            List<DateFormatSymbols> languages = LANGUAGES.stream()
                    .map(Locale::forLanguageTag)
                    .map(DateFormatSymbols::getInstance)
                    .toList();
            for (DateFormatSymbols language : languages) {
                for (int month = 1; month <= 12; month++) {
                    putWithShortForms(words, language.getMonths()[month - 1], month);
                }
            }
            // A language's own abbreviation counts for more than a cut that happens to look the same.
            for (DateFormatSymbols language : languages) {
                for (int month = 1; month <= 12; month++) {
                    words.put(Text.word(language.getShortMonths()[month - 1]), month);
                }
            }
            words.put("mrz", 3);
            for (DateFormatSymbols language : languages) {
                Stream.of(language.getWeekdays(), language.getShortWeekdays())
                        .flatMap(Arrays::stream)
                        .flatMap(name -> Arrays.stream(name.split("[ -]")))
                        .forEach(name -> words.putIfAbsent(Text.word(name), FILLER));
            }
            return Map.copyOf(words);
        }
    }
}
