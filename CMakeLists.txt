# Builds and installs the C library. Everything else is built by `npm run build`.
cmake_minimum_required(VERSION 3.20)

project(
  tree-sitter-python-ideas
  VERSION "0.1.0"
  DESCRIPTION
    "A tree-sitter grammar for Python with except-expressions, with-except and the !d conversion"
  LANGUAGES C
)
include(GNUInstallDirs)

option(BUILD_SHARED_LIBS "Build a shared library, and not a static one" ON)
option(TREE_SITTER_REUSE_ALLOCATOR "Allocate with the functions given to ts_set_allocator" OFF)

# Without a build type, CMake would compile the lexer and the scanner unoptimised.
if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

# As with other grammars, the library's version is the parser's ABI and the package's major version.
file(STRINGS src/parser.c abi_line REGEX "^#define LANGUAGE_VERSION " LIMIT_COUNT 1)
string(REGEX MATCH "[0-9]+" abi "${abi_line}")

add_library(${PROJECT_NAME} src/parser.c src/scanner.c)
set_target_properties(
  ${PROJECT_NAME}
  PROPERTIES C_STANDARD 11 POSITION_INDEPENDENT_CODE ON SOVERSION "${abi}.${PROJECT_VERSION_MAJOR}"
)
target_include_directories(
  ${PROJECT_NAME}
  PRIVATE src
  INTERFACE "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/bindings/c>"
)
if(TREE_SITTER_REUSE_ALLOCATOR)
  target_compile_definitions(${PROJECT_NAME} PRIVATE TREE_SITTER_REUSE_ALLOCATOR)
endif()
if(MSVC)
  target_compile_options(${PROJECT_NAME} PRIVATE /utf-8)
endif()

install(TARGETS ${PROJECT_NAME})
install(DIRECTORY bindings/c/tree_sitter TYPE INCLUDE)
file(GLOB queries queries/*.scm)
install(FILES ${queries} DESTINATION "${CMAKE_INSTALL_DATADIR}/tree-sitter/queries/python-ideas")

# A folder that was given as an absolute path replaces the prefix.
cmake_path(APPEND PC_LIBDIR "\${prefix}" "${CMAKE_INSTALL_LIBDIR}")
cmake_path(APPEND PC_INCLUDEDIR "\${prefix}" "${CMAKE_INSTALL_INCLUDEDIR}")

# The prefix is filled in by a second pass, because `cmake --install --prefix` can still change it.
set(PC_PREFIX "@CMAKE_INSTALL_PREFIX@")
set(pc_file "${PROJECT_BINARY_DIR}/${PROJECT_NAME}.pc")
configure_file(bindings/c/${PROJECT_NAME}.pc.in "${pc_file}.in" @ONLY)
install(CODE "configure_file([[${pc_file}.in]] [[${pc_file}]] @ONLY)")
install(FILES "${pc_file}" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
