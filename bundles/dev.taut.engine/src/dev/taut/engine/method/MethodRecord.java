package dev.taut.engine.method;

import java.util.Map;

/** What a result keeps of an algorithm or handler, which serves even without its plug-in. */
public record MethodRecord(
    String id, String name, String plugin, String version, Map<String, String> settings) {}
