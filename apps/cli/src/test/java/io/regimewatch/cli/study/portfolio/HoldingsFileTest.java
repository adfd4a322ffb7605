package io.regimewatch.cli.study.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.regimewatch.files.PriceReader;
import io.regimewatch.files.PriceSet;
import io.regimewatch.files.PriceSource;
import io.regimewatch.files.ReadOptions;
import io.regimewatch.files.UnreadableFileException;
import io.regimewatch.studies.portfolio.Portfolio;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HoldingsFileTest {
    private static final PriceSet PRICES =
            PriceReader.read(List.of(PriceSource.of(Studies.PRICES)), ReadOptions.DEFAULT);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            Ticker,Name,Market Value/Stocks,World tracker,"600,000.00"/Bonds,Bond tracker,"400,000.00" ; Stocks Stocks 60, Bonds Bonds 40
            Name,ISIN,Value/World tracker,Stocks,6/Cash,,1/Bonds,XS0000000001,3                        ; Stocks Stocks 60, Cash Cash 10, Bonds Bonds 30
            Class,Fund,Value/E,Stocks,5/E,Emerging,2/Subtotal E,,7/F,Bonds,3/Subtotal F,,3/Grand Total,,10 ; Stocks E 50, Emerging E 20, Bonds F 30
            Class,Fund,Value/E,Stocks,5/,Emerging,2/E Total,,7/F,Bonds,3/F Total,,3                    ; Stocks E 50, Emerging E 20, Bonds F 30
            Class,Fund,Value/E,,7/,Stocks,5/,Emerging,2/F,,3/,Bonds,3                                  ; Stocks E 50, Emerging E 20, Bonds F 30
            Class,Fund,Value/E,,/,Stocks,5/,Emerging,2/F,,/,Bonds,3                                    ; Stocks E 50, Emerging E 20, Bonds F 30
            Fund,Value/Equity,7/Stocks,5/Emerging,2/Debt,3/Bonds,3/Total,10                            ; Stocks Equity 50, Emerging Equity 20, Bonds Debt 30
            Fund,Value/Equity,7/Stocks,5/Emerging,2/Bonds,3/Credit,3                                   ; Stocks Equity 50, Emerging Equity 20, Credit Bonds 30
            Fund,Class,Value/Stocks,E,5/Bonds,F,3/Emerging,E,2/Total E,,7/Total F,,3                   ; Stocks E 50, Bonds F 30, Emerging E 20
            Fund,Class,Weight/Total,,100/Stocks,E,90/Deposit,Cash,10/Total cash,Cash,10                ; Stocks E 90, Deposit Cash 10
            Fund,Value/Stocks,2/Emerging,1/Gold,1/Bonds,3/Credit,3                                     ; Stocks Stocks 20, Emerging Emerging 10, Gold Gold 10, Bonds Bonds 30, Credit Credit 30
            """)
    void findsTheHoldingsAmongNamesAndTotals(String lines, String expected) {
        assertThat(read(lines).holdings().stream()
                        .map(one -> one.instrument() + " " + one.assetClass() + " " + Math.round(100 * one.weight()))
                        .collect(Collectors.joining(", ")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Fund,Value/Oil,5/Stocks,3/Bonds,2                         ; line 2: the holding "Oil" has no prices
            Fund,Value/Oil,1/Stocks,1/Gas,1/Bonds,1                   ; line 2: the holding "Oil" has no prices
            Fund,Value/Stocks,5/Total Bond Market,4/Gold,2            ; line 3: the holding "Total Bond Market" has no prices
            Fund,Value/Stocks,5/Total Bond Market,5/Gold,2            ; line 3: the holding "Total Bond Market" has no prices
            Class,Fund,Value/E,Stocks,5/Subtotal E,,9/F,Bonds,3       ; line 3: the row is called a total, but no rows add up to it
            Class,Fund,Value/E,Stocks,5/Loans,,5/F,Bonds,3            ; line 3: the instrument is missing
            """)
    void aRowThatMayBeAHoldingIsNeverPassedOver(String lines, String message) {
        assertThatThrownBy(() -> read(lines))
                .isInstanceOf(UnreadableFileException.class)
                .hasMessageContaining(message);
    }

    private Portfolio read(String lines) {
        Path file = Studies.write(folder, "holdings.csv", lines.replace('/', '\n'));
        return HoldingsFile.read(file, PRICES, ReadOptions.DEFAULT, note -> {}).portfolio();
    }
}
