package dev.errorstarter.internal.pipeline.fill;

/**
 * A template that was left out of the problem with this code, since one placeholder had no value.
 */
public record UnfilledText(String code, String placeholder, String template) {}
