package io.regimewatch.cli.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.regimewatch.cli.Checkout;
import io.regimewatch.files.PriceReader;
import io.regimewatch.files.PriceSeries;
import io.regimewatch.files.PriceSet;
import io.regimewatch.files.PriceSource;
import io.regimewatch.files.ReadOptions;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exports of the Thrift Savings Plan, Yahoo, Stooq, Nasdaq, investing.com, FRED, Google and Chile's pension supervisor. */
class RealFilesTest {
    private static PriceSet read(String file) {
        return PriceReader.read(List.of(PriceSource.of(Checkout.realData(file))), ReadOptions.DEFAULT);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            tsp-share-prices.csv,          C Fund,                  5800,  2003-05-31, 10,          2026-08-21, 123.6762
            msci-world-usd-daily.csv,      msci-world-usd-daily,    13371, 1972-01-03, 104.300003,  2024-03-05, 3337.199951
            msci-world-eur-etf-iwda.csv,   msci-world-eur-etf-iwda, 3481,  2009-09-25, 16.99,       2023-04-28, 72.555
            euro-govt-3-5y-etf-ibgx.csv,   euro-govt-3-5y-etf-ibgx, 4394,  2008-01-02, 127.856583,  2025-02-28, 162.589996
            sp500-daily-yahoo.csv,         sp500-daily-yahoo,       24160, 1927-12-30, 17.66,       2024-03-06, 5104.759766
            wild/yahoo-old-nikkei225.csv,  yahoo-old-nikkei225,     13395, 1965-01-05, 1257.719971, 2019-06-10, 21134.419922
            wild/yfinance-3row-gspc.csv,   ^GSPC,                   2623,  2015-01-02, 2058.199951, 2025-06-06, 6000.359863
            wild/stooq-spx.csv,            stooq-spx,               39546, 1789-05-01, 0.51,        2025-10-07, 6714.06
            wild/nasdaq-aapl.csv,          nasdaq-aapl,             2518,  2010-03-01, 29.8557,     2020-02-28, 273.36
            wild/investing-es.csv,         investing-es,            3864,  2010-02-15, 10293.6,     2025-03-13, 12855.99
            wild/fred-dots-nikkei225.csv,  NIKKEI225,               1709,  2010-07-14, 9795.24,     2017-06-30, 20033.43
            wild/fred-empty-vix.csv,       VIXCLS,                  6751,  1999-01-04, 26.17,       2025-09-25, 16.74
            wild/googlefinance-sp500.xlsx, googlefinance-sp500,     6543,  2000-01-03, 1455.17,     2025-12-31, 6845.5
            wild/chile-spensiones-vcfA.csv, HABITAT,                7904,  2002-08-01, 10000,       2024-03-21, 73044.05
            wild/tsp-gov-spaces.csv,       C,                       4298,  2003-06-02, 10.03,       2020-08-12, 49.993
            wild/tsp-scraped-noheader.csv, column 9,                2684,  2003-06-02, 10.03,       2014-02-28, 24.1075
            """)
    void readsWithoutAFlagOrAProblem(
            String file, String instrument, int size, LocalDate from, double first, LocalDate to, double last) {
        PriceSet prices = read(file);
        PriceSeries series = prices.get(instrument);
        assertThat(prices.problems()).isEmpty();
        assertThat(List.of(series.size(), series.dates().get(0), series.dates().get(series.size() - 1)))
                .containsExactly(size, from, to);
        assertThat(series.prices()[0]).isCloseTo(first, withinPercentage(1e-6));
        assertThat(series.prices()[size - 1]).isCloseTo(last, withinPercentage(1e-6));
    }

    @Test
    void twoOfTheDatesThatStandTwiceAreReportedFirstAndLeftOut() {
        PriceSet prices = read("wild/tsp-excel-resaved.csv");
        assertThat(prices.get("C Fund").size()).isEqualTo(5122 - 2);
        assertThat(prices.problems().get(0).cause()).startsWith("2020-06-22 stands twice");
        assertThat(prices.problems().get(1).cause()).startsWith("2020-06-23 stands twice");
    }

    @ParameterizedTest
    @ValueSource(strings = {"damodaran-annual.xls", "us-annual-returns.csv"})
    void annualReturnsAreNoDailyPrices(String file) {
        Checkout.realData(file);
        assertThatThrownBy(() -> read(file)).hasMessageContaining("holds no daily prices");
    }
}
