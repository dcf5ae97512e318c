package dev.kiln.processor.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The setting that won, for each key that has one. */
public final class Configuration {
  private final Map<String, Setting> byKey = new TreeMap<>();

  private Configuration() {}

  /**
   * Reads the files, and lays {@code overrides} over them; in each list the later wins.
   *
   * @throws IllegalArgumentException with the file and line, for a bad key or value
   */
  public static Configuration read(List<ConfigFiles.Place> places, List<Setting> overrides) {
    List<Setting> all = new ArrayList<>();
    for (ConfigFiles.Place place : places) {
      all.addAll(PropertiesFile.read(place.file(), place.layer()));
    }
    all.addAll(overrides);
    Configuration configuration = new Configuration();
    for (Setting setting : all) {
      configuration.byKey.put(setting.key(), setting);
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
