{
  "targets": [
    {
      "target_name": "tree_sitter_python_ideas_binding",
      "include_dirs": ["src"],
      "sources": ["bindings/node/binding.cc", "src/parser.c", "src/scanner.c"],
      "defines": ["NAPI_VERSION=8", "NDEBUG"],
      "cflags_c": ["-std=c11"],
      "xcode_settings": {"GCC_C_LANGUAGE_STANDARD": "c11"},
      "msvs_settings": {"VCCLCompilerTool": {"AdditionalOptions": ["/std:c11", "/utf-8"]}},
    }
  ]
}
