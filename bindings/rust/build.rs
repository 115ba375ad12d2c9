use std::env;

fn main() {
    let mut build = cc::Build::new();
    build
        .std("c11")
        .include("src")
        .files(["src/parser.c", "src/scanner.c"]);

    if build.get_compiler().is_like_msvc() {
        build.flag("-utf-8");
    }

    // This target has no C library, so tree-sitter supplies the headers that a scanner may use.
    if env::var("TARGET").as_deref() == Ok("wasm32-unknown-unknown") {
        let headers = env::var("DEP_TREE_SITTER_LANGUAGE_WASM_HEADERS")
            .expect("this target needs a later release of tree-sitter-language");
        build.include(headers);
    }

    // The whole folder, because most of the scanner is in its headers.
    println!("cargo:rerun-if-changed=src");
    build.compile("tree-sitter-python-ideas");
}
