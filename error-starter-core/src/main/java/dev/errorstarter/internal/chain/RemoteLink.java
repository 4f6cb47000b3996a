package dev.errorstarter.internal.chain;

/** Marks an error whose code, info and causes are not this app's to send. */
public interface RemoteLink {}
