package com.example.json.bind;

import com.example.json.core.JsonText;

public final class JsonMapper {
  public static String write(String key, long value) {
    return "{" + JsonText.quote(key) + ":" + value + "}";
  }
}
