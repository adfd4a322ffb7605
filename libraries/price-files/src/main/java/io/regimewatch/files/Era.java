package io.regimewatch.files;

/** What the years in a file count from. */
public enum Era {
    COMMON,
    /** As in Thailand: 2566 is 2023. */
    BUDDHIST,
    /** Years of the Republic of China: 112 is 2023. */
    TAIWANESE
}
