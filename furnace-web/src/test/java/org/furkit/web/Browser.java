package org.furkit.web;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** The built page, opened from disk in the Chromium that is on the PATH. */
record Browser(ChromeDriver driver, Path downloads) implements AutoCloseable {
  static final String PAGE = Path.of("target/furkit.html").toAbsolutePath().toUri().toString();

  private static final Duration PATIENCE = Duration.ofMinutes(1);
  private static final Pattern URL = Pattern.compile("\"url\":\"([^\"]*)\"");

  /** Starts the browser, or skips the tests where there is none. */
  static Browser start(Path downloads) {
    Optional<File> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> chromedriver = onPath("chromedriver");
    assumeTrue(chromium.isPresent() && chromedriver.isPresent(), "needs chromium and chromedriver");
    ChromeOptions options = new ChromeOptions().setBinary(chromium.get());
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--host-resolver-rules=MAP * ~NOTFOUND");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    logs.enable(LogType.BROWSER, Level.WARNING);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    ChromeDriver driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver.get()).build(),
            options);
    driver.manage().timeouts().implicitlyWait(PATIENCE);
    driver.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", downloads.toString()));
    return new Browser(driver, downloads);
  }

  private static Optional<File> onPath(String... names) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(folder -> Arrays.stream(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  /** Loads the page anew, on a screen of some width and in the scheme "light" or "dark". */
  void open(int width, String scheme) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 1400, "deviceScaleFactor", 1, "mobile", false));
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    driver.get(PAGE);
  }

  /** Chooses files, and waits until the page has read them. */
  void choose(Path... files) {
    int cards = count(".card") + files.length;
    find("#files")
        .sendKeys(
            Arrays.stream(files)
                .map(file -> file.toAbsolutePath().normalize().toString())
                .collect(Collectors.joining("\n")));
    await("the cards", () -> count(".card") == cards && count("progress") == 0);
  }

  /** Waits for an element. */
  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  int count(String selector) {
    Object count = run("return document.querySelectorAll(arguments[0]).length", selector);
    return ((Number) count).intValue();
  }

  Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  WebElement button(String within, String label) {
    return find(within).findElement(By.xpath(".//button[.='" + label + "']"));
  }

  /** Waits for a download, and takes it out of the folder. */
  byte[] take(String name) {
    Path file = downloads.resolve(name);
    await(name, () -> file.toFile().length() > 0);
    try {
      byte[] bytes = Files.readAllBytes(file);
      Files.delete(file);
      return bytes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void await(String what, BooleanSupplier isReady) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!isReady.getAsBoolean()) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError("no sign of " + what + " in:\n" + find("main").getText());
      }
      driver.executeAsyncScript("setTimeout(arguments[0], 50)");
    }
  }

  /** Returns what the page has asked for since the last call. */
  List<String> requests() {
    List<String> urls = new ArrayList<>();
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      if (entry.getMessage().contains("\"Network.requestWillBeSent\"")) {
        for (Matcher url = URL.matcher(entry.getMessage()); url.find(); ) {
          urls.add(url.group(1));
        }
      }
    }
    return urls;
  }

  /** Returns the console's errors since the last call. A request that is refused is one. */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().equals(Level.SEVERE))
        .map(LogEntry::getMessage)
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
