package dev.taut.engine.store;

/** What a result keeps of a plug-in's function that its problem calls. */
public record UsedFunction(String id, String plugin, String version) {}
