package dev.permsat.tests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Headless Chromium, in a narrow window, driven over its DevTools protocol on loopback. */
final class Browser implements AutoCloseable, WebSocket.Listener {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Process process;
    private final Queue<JsonNode> received = new ConcurrentLinkedQueue<>();
    private final StringBuilder partial = new StringBuilder();
    private WebSocket socket;
    private String session;
    private int lastId;

    private Browser(Process process) {
        this.process = process;
    }

    /** Skips the calling test if there is no Chromium on PATH. */
    static Browser launch(Path profile) throws Exception {
        Optional<Path> chromium = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(chromium.isPresent(), "Chromium is not installed");
        List<String> command = new ArrayList<>(List.of(
                chromium.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=500,900",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile,
                "about:blank"));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        Browser browser = new Browser(new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start());
        Path address = profile.resolve("DevToolsActivePort");
        Program.await(() -> Program.lines(address) >= 1);
        browser.socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(URI.create("ws://127.0.0.1:" + String.join("", Files.readAllLines(address))), browser)
                .join();
        return browser;
    }

    void open(Path page) throws Exception {
        String target = call("Target.createTarget", Map.of("url", "about:blank"))
                .path("targetId")
                .asText();
        session = call("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
                .path("sessionId")
                .asText();
        for (String domain : List.of("Network", "Log", "Runtime", "Page")) {
            call(domain + ".enable", Map.of());
        }
        call("Page.navigate", Map.of("url", page.toUri().toString()));
        Program.await(() -> evaluate("location.protocol + document.readyState").equals("file:complete"));
    }

    String evaluate(String expression) throws Exception {
        return call("Runtime.evaluate", Map.of("expression", expression))
                .at("/result/value")
                .asText();
    }

    List<JsonNode> complaints() {
        return events("Log.entryAdded", "Runtime.exceptionThrown", "Runtime.consoleAPICalled")
                .toList();
    }

    List<String> requests() {
        return events("Network.requestWillBeSent")
                .map(event -> event.at("/params/request/url").asText())
                .filter(url -> !url.startsWith("data:"))
                .toList();
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
        partial.append(text);
        if (last) {
            try {
                received.add(JSON.readTree(partial.toString()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            partial.setLength(0);
        }
        from.request(1);
        return null;
    }

    @Override
    public void close() {
        List<ProcessHandle> family = Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                .toList();
        family.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    private Stream<JsonNode> events(String... methods) {
        return received.stream()
                .filter(message ->
                        List.of(methods).contains(message.path("method").asText()));
    }

    private JsonNode call(String method, Map<String, Object> parameters) throws Exception {
        int id = ++lastId;
        Map<String, Object> message = new HashMap<>(Map.of("id", id, "method", method, "params", parameters));
        if (session != null) {
            message.put("sessionId", session);
        }
        socket.sendText(JSON.writeValueAsString(message), true).join();
        Program.await(() -> received.stream().anyMatch(reply -> reply.path("id").asInt() == id));
        return received.stream()
                .filter(reply -> reply.path("id").asInt() == id)
                .findFirst()
                .orElseThrow()
                .path("result");
    }
}
