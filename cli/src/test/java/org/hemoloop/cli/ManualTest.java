package org.hemoloop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hemoloop.cli.internal.RootCommand;
import org.hemoloop.scenarios.Scenario;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** Keeps the manual true: its scenarios load, and its links lead somewhere. */
class ManualTest {
    private static final Path ROOT = Path.of(System.getProperty("hemoloop.root"));

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(ROOT.resolve("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")))
                    .toList();
        }
    }

    private static List<String> found(String pattern, Path page) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(page))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void everyScenarioShownLoadsWithoutAWarning() throws IOException {
        for (Path page : pages()) {
            for (String yaml : found("(?s)```yaml\n(.*?)```", page)) {
                assertThat(Scenario.fromText(page.toString(), yaml).load().warnings())
                        .isEmpty();
            }
        }
    }

    /** {@link WalkThroughTest} runs those that can be run as they stand; this takes in the ones with placeholders too. */
    @Test
    void everyCommandAndFlagShownExists() throws IOException {
        int seen = 0;
        for (Path page : pages()) {
            for (String line : found("(?m)(?:^|[`\"]|\\./|\\.jar )hemoloop ([a-z-][^`\"#\n]*)", page)) {
                CommandLine command = RootCommand.commandLine();
                String[] words = line.replaceAll("[\\[\\]]|\\.\\.\\.", "").split(" +", -1);
                for (int k = 0; k < words.length && !words[k].isEmpty(); k++) {
                    if (words[k].startsWith("--")) {
                        assertThat(command.getCommandSpec().optionsMap())
                                .as("%s in %s", line, page)
                                .containsKey(words[k]);
                    } else if (words[k].equals("SHAPE")) {
                        command = command.getSubcommands().get("tube");
                    } else if (!command.getSubcommands().isEmpty()) {
                        assertThat(command.getSubcommands())
                                .as("%s in %s", line, page)
                                .containsKey(words[k]);
                        command = command.getSubcommands().get(words[k]);
                    }
                }
                seen++;
            }
        }
        assertThat(seen).isGreaterThan(40);
    }

    /** These commands refuse to replace a file, and a reader may follow all pages in one folder. */
    @Test
    void noTwoCommandsWriteTheSameFile() throws IOException {
        List<String> written = new ArrayList<>();
        for (Path page : pages().subList(1, pages().size())) {
            String.join("", found("(?s)```sh\n(.*?)```", page))
                    .lines()
                    .map(line -> line.replaceFirst("^hemoloop new (\\w+)$", "--out $1.yaml")
                            .replaceFirst("^hemoloop compare \\S+ \\S+$", "--out comparison.html"))
                    .filter(line -> line.matches(".*--out \\S+\\.\\w+.*"))
                    .forEach(line -> written.add(line.replaceFirst(".*--out (\\S+).*", "$1")));
        }
        assertThat(written).contains("patient.yaml", "comparison.html").doesNotHaveDuplicates();
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        for (Path page : pages()) {
            for (String link : found("]\\((?!https?:)([^) ]+)\\)", page)) {
                String[] parts = link.split("#", -1);
                Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
                assertThat(target).as("%s in %s", link, page).exists();
                if (parts.length > 1) {
                    assertThat(found("(?m)^#+ (.*)", target))
                            .map(heading -> heading.toLowerCase(Locale.ROOT)
                                    .replaceAll("[^\\p{L}\\d _-]", "")
                                    .replace(' ', '-'))
                            .as("%s in %s", link, page)
                            .contains(parts[1]);
                }
            }
        }
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        for (Path page : pages().subList(1, pages().size())) {
            assertThat(ROOT.resolve("README.md")).content().contains("(docs/" + page.getFileName() + ")");
        }
    }
}
