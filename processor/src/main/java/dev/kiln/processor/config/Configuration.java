package dev.kiln.processor.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The setting that won, for each key that has one. */
public final class Configuration {
  private final Map<String, Setting> byKey = new TreeMap<>();
  private final List<Setting> all = new ArrayList<>();

  private Configuration() {}

  /**
   * Reads the files, and adds {@code others}. The later layer wins, and within one the later
   * setting.
   *
   * @throws IllegalArgumentException with the file and line, for a bad key or value
   */
  public static Configuration read(List<ConfigFiles.Place> places, List<Setting> others) {
    Configuration configuration = new Configuration();
    for (ConfigFiles.Place place : places) {
      configuration.all.addAll(PropertiesFile.read(place.file(), place.layer()));
    }
    configuration.all.addAll(others);
    for (Setting setting : configuration.all) {
      Setting old = configuration.byKey.get(setting.key());
      if (old == null || old.layer().compareTo(setting.layer()) <= 0) {
        configuration.byKey.put(setting.key(), setting);
      }
    }
    return configuration;
  }

  /** Returns the setting of a key as files spell it, unless it is left to its default. */
  public Optional<Setting> find(String key) {
    return Optional.ofNullable(byKey.get(key));
  }

  /** Returns a key's value, or its default. */
  public String value(Key key) {
    Setting setting = byKey.get(key.text());
    return setting == null ? key.fallback() : setting.value();
  }

  /** What is left without the files that depend on where a source is. */
  Configuration common() {
    List<Setting> common = new ArrayList<>();
    for (Setting setting : all) {
      if (setting.layer() != Layer.PARENT && setting.layer() != Layer.PROJECT) {
        common.add(setting);
      }
    }
    return read(List.of(), common);
  }

  /** Returns the settings of defines, by name. */
  public List<Setting> defines() {
    List<Setting> defines = new ArrayList<>();
    for (Setting setting : byKey.values()) {
      if (setting.isDefine()) {
        defines.add(setting);
      }
    }
    return defines;
  }
}
