package dev.pincer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pincer.check.evidence.ChoicesTest;
import dev.pincer.check.evidence.DerivationCheckTest;
import dev.pincer.check.evidence.InferencesTest;
import dev.pincer.exact.learning.FlexibleRefutationTest;
import dev.pincer.exact.learning.RefutationTest;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Plants each fault of planted-faults.csv in a copy of the engine or the checker, and requires the
 * public tests of that part to fail on it.
 */
class PlantedFaultsTest {
  @TempDir Path folder;

  @ParameterizedTest(name = "{0}: {2}")
  @CsvFileSource(resources = "/planted-faults.csv", numLinesToSkip = 1, delimiter = '#')
  void testsCatch(String type, String right, String wrong) throws Exception {
    compileWith(type, right, wrong);
    try (URLClassLoader loader = new OwnCopies(folder)) {
      boolean caught = false;
      for (Class<?> suite : suitesOf(type)) {
        caught = caught || anyFails(loader.loadClass(suite.getName()));
      }
      assertThat(caught).isTrue();
    }
  }

  private static List<Class<?>> suitesOf(String type) {
    if (type.matches(".*/(Choices|Way|Lag|Account)")) {
      return List.of(ChoicesTest.class);
    } else if (type.startsWith("check")) {
      return List.of(InferencesTest.class, DerivationCheckTest.class, ChoicesTest.class);
    }
    return type.matches(".*/(Spans|Ties|Crowding|ModeTimetable|.*Spending|Cycles)")
        ? List.of(FlexibleRefutationTest.class)
        : List.of(RefutationTest.class);
  }

  private void compileWith(String type, String right, String wrong) throws IOException {
    Path original = Path.of("src/main/java/dev/pincer", type + ".java");
    String anyLayout = Pattern.quote(right).replace(" ", "\\E\\s+\\Q");
    Matcher place = Pattern.compile(anyLayout).matcher(Files.readString(original));
    assertThat(place.find()).as("%s still has %s", type, right).isTrue();
    Path source =
        Files.writeString(
            folder.resolve(original.getFileName()),
            place.replaceFirst(Matcher.quoteReplacement(wrong)));
    String path = location(Pincer.class) + File.pathSeparator + location(Nullable.class);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    path,
                    "-d",
                    folder.toString(),
                    source.toString()))
        .isZero();
  }

  private static Path location(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  private static boolean anyFails(Class<?> suite) throws ReflectiveOperationException {
    Method[] methods = suite.getMethods();
    Arrays.sort(methods, Comparator.comparing(Method::getName));
    for (Method method : methods) {
      try {
        if (method.isAnnotationPresent(Test.class)) {
          method.invoke(suite.getConstructor().newInstance());
        }
      } catch (InvocationTargetException e) {
        assertThat(e.getCause()).isNotInstanceOf(LinkageError.class);
        return true;
      }
    }
    return false;
  }

  /** Loads the project's classes anew, the faulty ones first. */
  private static final class OwnCopies extends URLClassLoader {
    OwnCopies(Path faulty) throws IOException {
      super(
          new URL[] {
            faulty.toUri().toURL(),
            location(Pincer.class).toUri().toURL(),
            location(OwnCopies.class).toUri().toURL()
          },
          OwnCopies.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (!name.startsWith("dev.pincer.")) {
        return super.loadClass(name, resolve);
      }
      synchronized (getClassLoadingLock(name)) {
        Class<?> loaded = findLoadedClass(name);
        return loaded == null ? findClass(name) : loaded;
      }
    }
  }
}
