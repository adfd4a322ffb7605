package io.regimewatch.system.console;

import io.regimewatch.system.Programs;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Headless Chromium. */
final class Browser implements AutoCloseable {
    private final ChromeDriver driver;

    Browser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Programs.find("chromium").toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-dev-shm-usage",
                        "--window-size=1280,900");
        // Chromium has no sandbox as root, nor on GitHub's Ubuntu runners. It opens only the pages under test.
        if (System.getProperty("user.name").equals("root") || System.getenv("CI") != null) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "WARNING"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Programs.find("chromedriver").toFile())
                        .build(),
                options);
    }

    void open(String address) {
        driver.get(address);
    }

    String text() {
        return (String) driver.executeScript("return document.body.innerText");
    }

    /** For each chart, whether a fair share of its pixels is painted. */
    List<Object> chartsDrawn() {
        return List.copyOf((List<?>) driver.executeScript("""
            return [...document.querySelectorAll('[data-chart]')].map(figure => {
              echarts.getInstanceByDom(figure.querySelector('.plot')).getZr().flush();
              const canvas = figure.querySelector('canvas');
              const pixels = new Uint32Array(canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.buffer);
              return pixels.reduce((painted, pixel) => painted + (pixel ? 1 : 0), 0) > pixels.length / 100;
            })\
            """));
    }

    boolean overflowsAPhone() {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 390, "height", 800, "deviceScaleFactor", 1, "mobile", false));
        try {
            return (Boolean)
                    driver.executeScript("drawCharts(); return document.documentElement.scrollWidth > innerWidth");
        } finally {
            driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }

    void type(String field, String value) {
        driver.findElement(By.name(field)).sendKeys(Keys.chord(Keys.CONTROL, "a"), value);
    }

    /** Leaves a mark that a reload would wipe. */
    void mark() {
        driver.executeScript("window.marked = true");
    }

    boolean marked() {
        return (Boolean) driver.executeScript("return window.marked === true");
    }

    List<String> errors() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(entry -> entry.getMessage())
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
